import type { Document } from './nodes.js';

/** Values derived from one document alone, keyed by the function that computes them. */
export interface DocumentCache {
  /** A copy of a document may have another text, so it must not use the cache of the original. */
  owner: Document;
  values: Map<unknown, unknown>;
}

/** Memoizes a function of a document for the lifetime of that document. */
export function perDocument<Value>(compute: (doc: Document) => Value): (doc: Document) => Value {
  return (doc) => {
    if (doc.cache?.owner !== doc) doc.cache = { owner: doc, values: new Map() };
    const { values } = doc.cache;
    if (!values.has(compute)) values.set(compute, compute(doc));
    return values.get(compute) as Value;
  };
}
