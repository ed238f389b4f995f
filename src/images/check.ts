import { reachableFrom, groupBy, uniqueBy } from '../base/collections.js';
import type { Fault } from '../findings/fault.js';
import { severityResolver } from '../findings/ignores.js';
import type { Rule } from '../findings/rules.js';
import { relocateRemoteFaults } from '../references/remote-faults.js';
import { type Changes, changesSince } from '../sources/changes.js';
import { otherParents } from '../sources/hooks.js';
import type { FetchResult } from '../sources/network/fetch-result.js';
import { atRevision } from '../sources/revision.js';
import { select } from '../sources/selection.js';
import { isolatedScope, analyse, type AnalysisResult } from '../workspace/analyse.js';
import { type Run, withoutFetching } from '../workspace/run.js';
import { imageFault, provesPullFails, templateFault } from './faults.js';
import { type Image, manifestUrl, ignoreTargetsOf } from './names.js';
import { type Pull, pullsIn } from './pulls.js';

const IMAGE_RULES: Rule[] = ['missing-image', 'private-image'];

/**
 * Looks up the images that the given files use, directly or indirectly. With `changes`, only newly added images are
 * looked up. The results do not depend on file content alone, so they are kept out of the workspace index, and the
 * language server never calls this function.
 */
export async function checkImages(run: Run, files: readonly string[], changes: Changes | undefined): Promise<Fault[]> {
  const { model, edges } = await analyseAllFiles(run, files);
  const pulls = pullsIn(model);
  const basePulls = changes && pulls.length > 0 ? await pullsInBases(run, files, changes) : [];
  const baseImageNames = new Set(basePulls.map(nameOf));
  const edgesFrom = groupBy(edges, ({ at }) => at.doc.name);
  const reachableFiles = reachableFrom(files, (name) => edgesFrom.get(name)?.map(({ target }) => target) ?? []);

  const severityOf = severityResolver(run.settings);
  /**
   * The faults to report for a pull: none if it is ignored. A fault in a remote document moves to the references to it.
   */
  const reportedFaults = (pull: Pull, fault: Fault): Fault[] =>
    (fault.at.doc.remote ? relocateRemoteFaults({ ...model.view, edges, missingPaths: [], faults: [fault] }) : [fault])
      .map((located) => ({ ...located, severity: fault.severity }))
      .filter(({ at }) => reachableFiles.has(at.doc.name))
      .filter((located) =>
        ignoreTargetsOf(pull.at.value, pull.image).every((target) => severityOf({ ...located, target })),
      );
  // The name of an ignored image is not sent to its registry.
  const isReportable = (pull: Pull): boolean =>
    IMAGE_RULES.some((rule) => reportedFaults(pull, { rule, at: pull.at, message: '' }).length > 0);
  const toLookUp = pulls.filter((pull) => !baseImageNames.has(nameOf(pull)) && isReportable(pull));

  // Sorted, so that the tags of one repository are asked for together, while its token is fresh.
  await run.remote.fetch(toLookUp.flatMap(({ image }) => (image ? manifestUrl(image) : [])).sort(), 'manifest');
  const resultFor = (image: Image): FetchResult => run.remote.resultOf(manifestUrl(image), 'manifest');
  const notKnownMissing = uniqueBy([...pulls, ...basePulls], nameOf).filter(
    ({ image }) => image && !provesPullFails(resultFor(image)),
  );
  const candidates = new Map(notKnownMissing.map((pull) => [nameOf(pull), pull]));
  return toLookUp.flatMap((pull) => {
    const fault = pull.image ? imageFault(pull, pull.image, resultFor(pull.image), candidates) : templateFault(pull);
    return fault ? reportedFaults(pull, fault) : [];
  });
}

const nameOf = ({ image, at }: Pull): string => image?.name ?? at.value;

/** Analyses every file, since any workflow may override an image, and any image may serve as a suggestion. */
function analyseAllFiles(run: Run, files: readonly string[]): Promise<AnalysisResult> {
  const all = new Set([...files, ...select(run.repository, [], run.settings.exclude).files]);
  const present = [...all].filter((name) => run.repository.locate(name).state === 'file');
  return analyse(withoutFetching(run), isolatedScope(present.sort()), { checks: false });
}

/** The pulls of the base commit, and of the other side of a merge that is being committed. */
async function pullsInBases(run: Run, files: readonly string[], changes: Changes): Promise<Pull[]> {
  const { root } = run.repository;
  const bases = [changes, ...otherParents(root, changes.commit).map((commit) => changesSince(root, commit))];
  let pulls: Pull[] = [];
  for (const base of bases) {
    const { model } = await analyseAllFiles({ ...run, repository: atRevision(run.repository, base) }, files);
    pulls = pulls.concat(pullsIn(model));
  }
  return pulls;
}
