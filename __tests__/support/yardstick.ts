// One analysis of every file, with no index: what any other way of analysing must agree with.
import { diagnosesOf } from '../../src/findings/diagnosis.js';
import { severityResolver } from '../../src/findings/ignores.js';
import { createSuggester } from '../../src/references/suggestions.js';
import { configure } from '../../src/settings/configure.js';
import { RemoteCache } from '../../src/sources/network/remote.js';
import { select } from '../../src/sources/selection.js';
import { isolatedScope, analyse } from '../../src/workspace/analyse.js';
import { faultsOf } from '../../src/workspace/report.js';
import { indexSelection } from '../../src/workspace/index-selection.js';

export async function runIn(root, sandbox, options = {}) {
  const { repository, settings } = await configure({ offline: true, ...options }, root);
  sandbox.renew();
  return { repository, settings, parsed: new Map(), remote: new RemoteCache(settings), sandbox };
}

export const everything = ({ repository, settings }) => select(repository, [], settings.exclude).files;

export const whole = (run) => analyse(run, isolatedScope(everything(run)), { checks: true });

export const lines = (findings) =>
  findings.map((finding) => JSON.stringify({ ...finding, excerpt: undefined, identity: undefined })).sort();

const findingsOf = (diagnoses) => diagnoses.map(({ finding }) => finding);

export const shown = (faults, { settings }) => lines(findingsOf(diagnosesOf(faults, severityResolver(settings))));

/** What the command reports. Without `paths`, that is worked out from one analysis. */
export async function freshFindings(root, sandbox) {
  const run = await runIn(root, sandbox);
  if (run.settings.paths.length === 0)
    return shown((await whole(run)).faults.map(createSuggester(run.repository)), run);
  const selection = select(run.repository, run.settings.paths, run.settings.exclude);
  return shown(faultsOf(await indexSelection(run, selection, { suggestions: {} })), run);
}

export const diagnosed = async (workspace) =>
  lines(findingsOf([...(await workspace.diagnose()).files.values()].flat()));

/** The lines that only one of two lists has, marked as in a diff. */
export const difference = (actual, expected) => [
  ...expected.filter((line) => !actual.includes(line)).map((line) => `- ${line}`),
  ...actual.filter((line, n) => !expected.includes(line) || actual.indexOf(line) < n).map((line) => `+ ${line}`),
];
