// One analysis of every file, with no index: what any other way of analysing must agree with.
import { diagnosesOf } from '../../src/findings/diagnosis.js';
import { severityUnder } from '../../src/findings/ignores.js';
import { suggester } from '../../src/references/suggestions.js';
import { configure } from '../../src/settings/configure.js';
import { Remote } from '../../src/sources/network/remote.js';
import { select } from '../../src/sources/selection.js';
import { alone, analyse } from '../../src/workspace/analyse.js';

export async function runIn(root, sandbox) {
  const { repository, settings } = await configure({ offline: true }, root);
  sandbox.renew();
  return { repository, settings, parsed: new Map(), remote: new Remote(settings), sandbox };
}

export const everything = ({ repository, settings }) => select(repository, [], settings.exclude).files;

export const whole = (run) => analyse(run, alone(everything(run)), { checks: true });

const lines = (diagnoses) =>
  diagnoses.map(({ finding }) => JSON.stringify({ ...finding, excerpt: undefined, identity: undefined })).sort();

export const shown = (faults, { settings }) => lines(diagnosesOf(faults, severityUnder(settings)));

export async function freshFindings(root, sandbox) {
  const run = await runIn(root, sandbox);
  return shown((await whole(run)).faults.map(suggester(run.repository)), run);
}

export const diagnosed = async (workspace) => lines([...(await workspace.diagnose()).files.values()].flat());
