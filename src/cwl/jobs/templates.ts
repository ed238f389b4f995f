import { groupBy } from '../../base/collections.js';
import { numeral } from '../../base/words.js';
import { type Node, pointAt, type Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Analysis } from '../../references/analysis.js';
import { type DataObject, objectsIn } from '../model/data.js';
import type { Job } from '../model/job.js';

/** A job that names several data files, none of them here, shows how to write one. One notice stands for them all. */
export function markTemplates(analysis: Analysis, jobs: Job[], objects: Map<Node, DataObject>): void {
  // A team that makes this an error keeps its data in the repository.
  if (analysis.settings.rules['missing-data'] === 'error') return;
  const absences = groupBy(
    analysis.faults.filter(({ rule }) => rule === 'missing-data'),
    ({ at }): Span => at,
  );
  for (const { node } of absences.size > 0 ? jobs : []) {
    const data = objectsIn(analysis, node).flatMap((object) => objects.get(object) ?? []);
    // Data that is remote or outside the repository may well be there.
    const references = data.flatMap(({ reference }) => (reference && absences.has(reference.at) ? reference : []));
    const count = new Set(references.map(({ address }) => address.name)).size;
    if (count < 2 || data.some(({ reference, present }) => reference && present)) continue;
    const notice: Fault = {
      rule: 'unchecked',
      reason: 'template',
      at: pointAt(node.doc, node.start),
      detail: 'template',
      message: `This job is taken for a template: it names ${numeral(count)} files or folders that are missing, and none that is here`,
    };
    for (const { at } of references) {
      for (const fault of at.doc === node.doc ? (absences.get(at) ?? []) : []) fault.standIn = notice;
    }
  }
}
