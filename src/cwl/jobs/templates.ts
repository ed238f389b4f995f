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
    // Dockstore's test files are examples for users, and nothing runs them from a checkout.
    const isExample = !isDeclared(job) || job.evidence === 'dockstore';
    const why = whyTemplate(job, data, references, isExample);
    const notice = why === undefined ? undefined : templateNotice(job, why);
    const elsewhere = countNames(data.flatMap(({ reference, present }) => (present ? [] : (reference ?? []))));
    for (const { at } of references) {
      for (const fault of at.doc === job.node.doc ? (absences.get(at) ?? []) : []) {
        fault.standIn = notice ?? (isExample ? dataSetNotice(analysis, fault, elsewhere) : undefined);
      }
    }
  }
}

const countNames = (references: Reference[]): number => new Set(references.map(({ address }) => address.name)).size;

function whyTemplate({ node }: Job, data: DataObject[], missing: Reference[], isExample: boolean): string | undefined {
  const count = countNames(missing);
  if (count >= 2 && !data.some(({ reference, present }) => reference && present)) {
    return `it names ${numeral(count)} files or folders that are missing, and none that is here`;
  }
  if (!isExample) return undefined;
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
 * One missing file may be misspelt or moved. Several, or a whole tree of folders, are a data set that is fetched
 * separately. `elsewhere` counts the job's data that is missing, remote or outside the repository.
 */
function dataSetNotice({ repository }: Analysis, { at, target, sought }: Fault, elsewhere: number): Fault | undefined {
  if (!sought) return undefined;
  const folder = absentFolderOf(repository, sought.name);
  const isInAbsentTree = folder !== undefined && folder !== folderOf(sought.name);
  if (!isInAbsentTree && elsewhere < 2) return undefined;
  const why = isInAbsentTree ? `all of ${folder}/ is absent` : 'other data of this job is not here either';
  const message = `The job names ${target}, which is taken to be kept elsewhere, since ${why}`;
  return { rule: 'unchecked', reason: 'outside-data', at, target, message };
}
