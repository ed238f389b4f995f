import { groupBy, reachableFrom } from '../../base/collections.js';
import { type Document, pointAt } from '../../documents/nodes.js';
import { strayTabIn } from '../../documents/tabs.js';
import type { Fault } from '../../findings/fault.js';
import type { Model } from '../model/model.js';

/** Checks for tabs in each document that cwltool would read: processes, jobs, and the documents that they import. */
export function checkTabs({ view, processes, jobs }: Model): Fault[] {
  const imports = groupBy(
    view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin'),
    ({ at }) => at.doc,
  );
  const roots = [...processes, ...jobs].map(({ node }) => node.doc);
  return [...reachableFrom(roots, (doc) => imports.get(doc)?.flatMap(({ to }) => to?.doc ?? []) ?? [])].flatMap(
    checkTabsIn,
  );
}

/** Reports the first tab outside quotes in a document. Later tabs are not reported separately. */
export function checkTabsIn(doc: Document): Fault[] {
  const offset = doc.parseError || doc.remote ? undefined : strayTabIn(doc);
  if (offset === undefined) return [];
  const format = doc.syntax === 'yaml' ? 'YAML' : 'JSON';
  const message = `${doc.name} has a tab outside quotes, which ${format} allows and cwltool can refuse; use spaces`;
  return [{ rule: 'not-portable', at: pointAt(doc, offset), message, detail: 'tab' }];
}
