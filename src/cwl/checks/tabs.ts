import { type Document, pointAt } from '../../documents/nodes.js';
import { strayTabIn } from '../../documents/tabs.js';
import type { Fault } from '../../findings/fault.js';

/** For a document that cwltool would read: CWL, a job, or what either imports. One fault stands for all its tabs. */
export function checkTabs(doc: Document): Fault[] {
  const offset = doc.parseError || doc.remote ? undefined : strayTabIn(doc);
  if (offset === undefined) return [];
  const format = doc.syntax === 'yaml' ? 'YAML' : 'JSON';
  const message = `${doc.name} has a tab outside quotes, which ${format} allows and cwltool can refuse; use spaces`;
  return [{ rule: 'not-portable', at: pointAt(doc, offset), message, detail: 'tab' }];
}
