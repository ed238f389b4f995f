import { groupBy } from '../../base/collections.js';
import { numeral } from '../../base/words.js';
import { type Node, pointAt, type Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Analysis } from '../../references/analysis.js';
import { absentFolderOf } from '../../references/missed.js';
import type { Reference } from '../../references/reference.js';
import { folderOf } from '../../sources/paths.js';
import { type DataObject, objectsIn } from '../model/data.js';
import { isDeclared, type Job } from '../model/job.js';
import { saysTemplate } from './names.js';

/**
 * What stands where a user is to put a value: the paths that `cwltool --make-template` writes (main.py,
 * generate_example_input), `path/to/x`, `path_to_x`, `_NAME_`, `<name>`, `{{ name }}` and `@NAME@`.
 */
const PLACEHOLDER = /^a\/(file|directory)\/path$|(^|\/)path[/_-]to[/_-]|^_+[A-Z][A-Z\d_]*_$|<[\w ./-]+>|\{\{|^@\w+@$/;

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
    const missing = [...new Set(references.map(({ address }) => address.name))];
    const present = new Set(data.flatMap(({ reference, present }) => (present && reference?.address.name) || []));
    // Dockstore's test files are examples for users, and nothing runs them from a checkout.
    const isExample = !isDeclared(job) || job.evidence === 'dockstore';
    const why =
      whyTemplate(missing.length, present.size, isExample) ?? (isExample ? markOf(job, references) : undefined);
    const notice = why === undefined ? undefined : templateNotice(job, why);
    const byFolder = groupBy(missing, (name) => absentFolderOf(analysis.repository, name));
    for (const { at } of references) {
      for (const fault of at.doc === job.node.doc ? (absences.get(at) ?? []) : []) {
        fault.standIn = notice ?? (isExample ? dataSetNotice(analysis, fault, byFolder) : undefined);
      }
    }
  }
}

function whyTemplate(missing: number, present: number, isExample: boolean): string | undefined {
  const names = `it names ${numeral(missing)} files or folders that are missing`;
  if (missing >= 2 && present === 0) return `${names}, and none that is here`;
  return isExample && missing > 2 * present && present > 0 ? `${names}, and only ${numeral(present)} here` : undefined;
}

/** What else shows that a job is there to be copied and filled in. */
function markOf({ node }: Job, missing: Reference[]): string | undefined {
  if (missing.some(({ at }) => isPlaceholder(at.value))) return 'a placeholder stands where a path belongs';
  return saysTemplate(node.doc.name) ? 'its name says so, and some of its data is missing' : undefined;
}

const templateNotice = ({ node }: Job, why: string): Fault => ({
  rule: 'unchecked',
  reason: 'template',
  at: pointAt(node.doc, node.start),
  detail: 'template',
  message: `This job is taken for a template: ${why}`,
});

/**
 * A missing folder with one file in it may be misspelt or renamed. One that should hold several files, or further
 * folders, is a data set that is fetched separately. `byFolder` has the job's missing names by their absent folder.
 */
function dataSetNotice(
  { repository }: Analysis,
  { at, target, sought }: Fault,
  byFolder: Map<string | undefined, string[]>,
): Fault | undefined {
  if (!sought) return undefined;
  const folder = byFolder.has(sought.name) ? sought.name : absentFolderOf(repository, sought.name);
  const names = folder === undefined ? [] : (byFolder.get(folder) ?? []);
  if (names.length < 2 && names.every((name) => folderOf(name) === folder)) return undefined;
  const message = `The job names ${target}, which is taken to be kept elsewhere, since all of ${folder}/ is absent`;
  return { rule: 'unchecked', reason: 'outside-data', at, target, message };
}
