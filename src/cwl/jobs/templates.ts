import { groupBy } from '../../base/collections.js';
import { numeral } from '../../base/words.js';
import { type Node, pointAt, type Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Analysis } from '../../references/analysis.js';
import { absentFolderOf } from '../../references/missed.js';
import { folderOf } from '../../sources/paths.js';
import { type DataObject, objectsIn } from '../model/data.js';
import { isDeclared, type Job } from '../model/job.js';

/**
 * What stands where a user is to put a value: the paths that `cwltool --make-template` writes (main.py,
 * generate_example_input), `path/to/x`, `_NAME_`, `<name>`, `{{ name }}` and `@NAME@`.
 */
const PLACEHOLDER = /^a\/(file|directory)\/path$|(^|\/)path\/to\/|^_+[A-Z][A-Z\d_]*_$|<[\w ./-]+>|\{\{|^@\w+@$/;

const isPlaceholder = (text: string): boolean => text === '' || PLACEHOLDER.test(text.slice(0, 256));

/** Gives a notice in the place of `missing-data` where a job shows that its data was never meant to be here. */
export function markTemplates(analysis: Analysis, jobs: Job[], objects: Map<Node, DataObject>): void {
  // A team that makes this an error keeps its data in the repository.
  if (analysis.settings.rules['missing-data'] === 'error') return;
  const absences = groupBy(
    analysis.faults.filter(({ rule }) => rule === 'missing-data'),
    ({ at }): Span => at,
  );
  for (const job of absences.size > 0 ? jobs : []) {
    const data = objectsIn(analysis, job.node).flatMap((object) => objects.get(object) ?? []);
    // Data that is remote or outside the repository may well be there.
    const references = data.flatMap(({ reference }) => (reference && absences.has(reference.at) ? reference : []));
    const count = new Set(references.map(({ address }) => address.name)).size;
    // Dockstore's test files are examples for users, and nothing runs them from a checkout.
    const isExample = !isDeclared(job) || job.evidence === 'dockstore';
    let why: string | undefined;
    if (count >= 2 && !data.some(({ reference, present }) => reference && present)) {
      why = `it names ${numeral(count)} files or folders that are missing, and none that is here`;
    } else if (isExample && references.some(({ at }) => isPlaceholder(at.value))) {
      why = 'a placeholder stands where a path belongs';
    }
    const notice = why === undefined ? undefined : templateNotice(job, why);
    for (const { at } of references) {
      for (const fault of at.doc === job.node.doc ? (absences.get(at) ?? []) : []) {
        fault.standIn = notice ?? (isExample ? absentTreeNotice(analysis, fault) : undefined);
      }
    }
  }
}

const templateNotice = ({ node }: Job, why: string): Fault => ({
  rule: 'unchecked',
  reason: 'template',
  at: pointAt(node.doc, node.start),
  detail: 'template',
  message: `This job is taken for a template: ${why}`,
});

/** One missing folder may be misspelt or renamed. A missing tree of folders is a data set that is fetched separately. */
function absentTreeNotice({ repository }: Analysis, { at, target, sought }: Fault): Fault | undefined {
  const tree = sought && absentFolderOf(repository, sought.name);
  if (!sought || tree === undefined || tree === folderOf(sought.name)) return undefined;
  const message = `The job names ${target}, which is taken to be kept elsewhere, since all of ${tree}/ is absent`;
  return { rule: 'unchecked', reason: 'outside-data', at, target, message };
}
