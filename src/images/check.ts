import { reach, groupBy, uniqueBy } from '../base/collections.js';
import type { Fault } from '../findings/fault.js';
import { severityUnder } from '../findings/ignores.js';
import type { Rule } from '../findings/rules.js';
import { bringHome } from '../references/remote-faults.js';
import { type Changes, changesSince } from '../sources/changes.js';
import { basesBeside } from '../sources/hooks.js';
import type { Answer } from '../sources/network/answers.js';
import { atRevision } from '../sources/revision.js';
import { select } from '../sources/selection.js';
import { alone, analyse, type Analysed } from '../workspace/analyse.js';
import { type Run, withoutFetching } from '../workspace/run.js';
import { faultOf, refutes, templateFault } from './faults.js';
import { type Image, manifestUrl, targetsOf } from './names.js';
import { type Pull, pullsIn } from './pulls.js';

const IMAGE_RULES: Rule[] = ['missing-image', 'private-image'];

/**
 * Asks the registries about the images that some files lead to: given changes, only about those that the changes add.
 * A registry's answer is no fact of a file, so this stands apart from the index, and an editor never calls it.
 */
export async function checkImages(run: Run, files: readonly string[], changes: Changes | undefined): Promise<Fault[]> {
  const { model, edges } = await readAll(run, files);
  const pulls = pullsIn(model);
  const former = changes && pulls.length > 0 ? await pullsBefore(run, files, changes) : [];
  const old = new Set(former.map(nameOf));
  const edgesFrom = groupBy(edges, ({ at }) => at.doc.name);
  const selected = reach(files, (name) => edgesFrom.get(name)?.map(({ target }) => target) ?? []);

  const severityOf = severityUnder(run.settings);
  /** Where a fault on a pull is shown: nowhere if it is ignored, and for a remote document on the references to it. */
  const shown = (pull: Pull, fault: Fault): Fault[] =>
    (fault.at.doc.remote ? bringHome({ ...model.view, edges, missed: [], faults: [fault] }) : [fault])
      .map((placed) => ({ ...placed, severity: fault.severity }))
      .filter(({ at }) => selected.has(at.doc.name))
      .filter((placed) => targetsOf(pull.at.value, pull.image).every((target) => severityOf({ ...placed, target })));
  // The name of an ignored image is not sent to its registry.
  const isWanted = (pull: Pull): boolean =>
    IMAGE_RULES.some((rule) => shown(pull, { rule, at: pull.at, message: '' }).length > 0);
  const wanted = pulls.filter((pull) => !old.has(nameOf(pull)) && isWanted(pull));

  // Sorted, so that the tags of one repository are asked for together, while its token is fresh.
  await run.remote.fetch(wanted.flatMap(({ image }) => (image ? manifestUrl(image) : [])).sort(), 'manifest');
  const answerFor = (image: Image): Answer => run.remote.answer(manifestUrl(image), 'manifest');
  const plausible = uniqueBy([...pulls, ...former], nameOf).filter(({ image }) => image && !refutes(answerFor(image)));
  const others = new Map(plausible.map((pull) => [nameOf(pull), pull]));
  return wanted.flatMap((pull) => {
    const fault = pull.image ? faultOf(pull, pull.image, answerFor(pull.image), others) : templateFault(pull);
    return fault ? shown(pull, fault) : [];
  });
}

const nameOf = ({ image, at }: Pull): string => image?.name ?? at.value;

/** Any workflow may override an image, and any image may be the one that was meant, so every file is read. */
function readAll(run: Run, files: readonly string[]): Promise<Analysed> {
  const all = new Set([...files, ...select(run.repository, [], run.settings.exclude).files]);
  const present = [...all].filter((name) => run.repository.locate(name).state === 'file');
  return analyse(withoutFetching(run), alone(present.sort()), { checks: false });
}

/** The pulls of the base commit, and of the other side of a merge that is being committed. */
async function pullsBefore(run: Run, files: readonly string[], changes: Changes): Promise<Pull[]> {
  const { root } = run.repository;
  const bases = [changes, ...basesBeside(root, changes.commit).map((commit) => changesSince(root, commit))];
  let pulls: Pull[] = [];
  for (const base of bases) {
    const { model } = await readAll({ ...run, repository: atRevision(run.repository, base) }, files);
    pulls = pulls.concat(pullsIn(model));
  }
  return pulls;
}
