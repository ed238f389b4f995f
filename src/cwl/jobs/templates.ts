import { groupBy } from '../../base/collections.js';
import { formatNumber } from '../../base/words.js';
import { type Node, pointAt, type Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Analysis } from '../../references/analysis.js';
import { absentFolderOf } from '../../references/missing-paths.js';
import type { Reference } from '../../references/reference.js';
import { folderOf } from '../../sources/paths.js';
import { type DataObject, objectsIn } from '../model/data.js';
import { isDeclared, type Job } from '../model/job.js';
import { hasTemplateName } from './names.js';

/**
 * Placeholders for a path: the paths that `cwltool --make-template` writes (main.py, generate_example_input),
 * `path/to/x`, `path_to_x`, `_NAME_`, `<name>`, `{{ name }}` and `@NAME@`.
 */
const PLACEHOLDER = /^a\/(file|directory)\/path$|(^|\/)path[/_-]to[/_-]|^_+[A-Z][A-Z\d_]*_$|<[\w ./-]+>|\{\{|^@\w+@$/;

const isPlaceholder = (text: string): boolean => text === '' || PLACEHOLDER.test(text.slice(0, 256));

/**
 * Gives a `missing-data` fault a fallback notice where a job or a default shows that its data is not meant to be in the
 * repository.
 */
export function markTemplates(analysis: Analysis, jobs: Job[], objects: Map<Node, DataObject>): void {
  // A team that makes `missing-data` an error keeps its data in the repository.
  if (analysis.settings.rules['missing-data'] === 'error') return;
  const absences = groupBy(
    analysis.faults.filter(({ rule }) => rule === 'missing-data'),
    ({ at }): Span => at,
  );
  if (absences.size === 0) return;
  for (const { isDefault, reference } of objects.values()) {
    const faults = isDefault && reference ? absences.get(reference.at) : undefined;
    for (const fault of faults ?? []) fault.fallbackNotice = defaultNotice(analysis, fault);
  }
  for (const job of jobs) {
    const data = objectsIn(analysis, job.node).flatMap((object) => objects.get(object) ?? []);
    // Only missing data counts: data that is remote or outside the repository may exist.
    const references = data.flatMap(({ reference }) => (reference && absences.has(reference.at) ? reference : []));
    // Dockstore's test files are examples for users, and nothing runs them from a checkout.
    const isExample = !isDeclared(job) || job.evidence === 'dockstore';
    const reason = templateReason(job, data, references, isExample);
    const notice = reason === undefined ? undefined : templateNotice(job, reason);
    const absentCount = countNames(data.flatMap(({ reference, present }) => (present ? [] : (reference ?? []))));
    for (const { at } of references) {
      for (const fault of at.doc === job.node.doc ? (absences.get(at) ?? []) : []) {
        fault.fallbackNotice = notice ?? (isExample ? dataSetNotice(analysis, fault, absentCount) : undefined);
      }
    }
  }
}

const countNames = (references: Reference[]): number => new Set(references.map(({ address }) => address.name)).size;

function templateReason(
  { node }: Job,
  data: DataObject[],
  missing: Reference[],
  isExample: boolean,
): string | undefined {
  const count = countNames(missing);
  if (count >= 2 && !data.some(({ reference, present }) => reference && present)) {
    return `it names ${formatNumber(count)} files or folders that are missing, and none that is here`;
  }
  if (!isExample) return undefined;
  if (missing.some(({ at }) => isPlaceholder(at.value))) return 'a placeholder stands where a path belongs';
  return hasTemplateName(node.doc.name) ? 'its name says so, and some of its data is missing' : undefined;
}

const templateNotice = ({ node }: Job, reason: string): Fault => ({
  rule: 'unchecked',
  reason: 'template',
  at: pointAt(node.doc, node.start),
  detail: 'template',
  message: `This job is taken for a template: ${reason}`,
});

/**
 * One missing file may be misspelt or moved. Several, or a whole tree of folders, are a data set that is fetched
 * separately. `absentCount` counts the job's data that is missing, remote or outside the repository.
 */
function dataSetNotice(
  { repository }: Analysis,
  { at, target, missingPath }: Fault,
  absentCount: number,
): Fault | undefined {
  if (!missingPath) return undefined;
  const reason =
    absentTreeReason(repository, missingPath.name) ?? (absentCount >= 2 && 'other data of this job is not here either');
  if (!reason) return undefined;
  const message = `The job names ${target}, which is taken to be kept elsewhere, since ${reason}`;
  return { rule: 'unchecked', reason: 'outside-data', at, target, message };
}

/** The reason for a notice, if at least two of the folders above a path are absent. */
function absentTreeReason(repository: Analysis['repository'], name: string): string | undefined {
  const folder = absentFolderOf(repository, name);
  return folder !== undefined && folder !== folderOf(name) ? `all of ${folder}/ is absent` : undefined;
}

/**
 * A missing default does not fail a run that overrides the default, so a default is judged like the data of an example
 * job. An absent Directory is no sign of a mistake either: git does not record an empty folder, such as one for output
 * or scratch files.
 */
function defaultNotice({ repository }: Analysis, { at, target, missingPath }: Fault): Fault | undefined {
  if (!missingPath) return undefined;
  const notice = { rule: 'unchecked', at, target } as const;
  if (isPlaceholder(missingPath.reference.value)) {
    return { ...notice, reason: 'template', message: `The default names ${target}, which is taken for a placeholder` };
  }
  const reason =
    missingPath.expectedKind === 'directory'
      ? 'git records no empty folder'
      : absentTreeReason(repository, missingPath.name);
  if (!reason) return undefined;
  const message = `The default names ${target}, which is taken to be made or fetched before a run, since ${reason}`;
  return { ...notice, reason: 'outside-data', message };
}
