import { getOrCompute } from '../base/collections.js';
import { LIMITS, mebibytes } from '../base/limits.js';
import { decode, type Decoded } from '../documents/encoding.js';
import { describeType, type Document, pointAt, type ParseError, type Syntax, typeName } from '../documents/nodes.js';
import { type Origin, parseCached } from '../documents/parse.js';
import { positionOf } from '../documents/positions.js';
import type { Analysis } from './analysis.js';
import { locateCommitted, faultForAddress, outcomeOfFetch, unreadable } from './locate.js';
import { andThen, type Outcome, type Reference, type TargetFault } from './reference.js';

/** How a file is parsed: as a CWL runner would, or as strict JSON, or as JSON with comments. */
export type ParseMode = 'salad' | 'json' | 'jsonc';

export const LFS_POINTER: TargetFault = {
  rule: 'unchecked',
  reason: 'lfs',
  description: 'is a Git LFS pointer, not the file itself',
};

export function readText({ repository }: Analysis, real: string): Outcome<Decoded> {
  const content = repository.read(real);
  if (content.state === 'read') return { found: decode(content.bytes) };
  if (content.state === 'unreadable') return { fault: unreadable(content.cause) };
  const description = `is past the limit of ${mebibytes(LIMITS.fileBytes)} for a file`;
  return { fault: { rule: 'invalid-target', description, actual: 'too large' } };
}

/** A target that exists. Its text is read only on demand, since most targets are parsed already. */
export interface TargetSource extends Origin {
  read: () => Outcome<Decoded>;
}

export const localSource = (analysis: Analysis, name: string, real: string): TargetSource => ({
  name,
  remote: false,
  read: () => readText(analysis, real),
});

/** Finds the file or URL that a reference names. URLs must have been prefetched. */
export function findSource(analysis: Analysis, reference: Reference): Outcome<TargetSource> {
  const { address } = reference;
  if (address.kind === 'local') {
    return andThen(locateCommitted(analysis, reference, address, 'file'), ({ name, real }) => ({
      found: localSource(analysis, name, real),
    }));
  }
  if (address.kind !== 'remote') return { fault: faultForAddress(address) };
  return andThen(outcomeOfFetch(analysis.remote.resultOf(address.name, 'content')), (bytes) => ({
    found: { name: address.name, remote: true, read: () => ({ found: decode(bytes) }) },
  }));
}

/**
 * Parses a source, or returns the document that this analysis has already parsed. The document may have a parse error.
 */
export function open(analysis: Analysis, source: TargetSource, mode: ParseMode): Outcome<Document> {
  const parseAs = (syntax: Syntax): Outcome<Document> => {
    const key = `${syntax} ${source.name}`;
    const cached = analysis.opened.get(key);
    if (cached) return { found: cached };
    return andThen(source.read(), (decoded) => ({
      found: getOrCompute(analysis.opened, key, () => {
        const doc = parseCached(analysis.parsed, source, decoded, syntax);
        analysis.queue.push(doc);
        return doc;
      }),
    }));
  };
  if (mode === 'salad' && !/\.json$/i.test(source.name)) return parseAs('yaml');
  // Strict JSON has the same meaning in every mode, so all modes share that parse. Other text is parsed a second time.
  const strict = parseAs('json');
  const cause = strict.found?.parseError?.cause;
  if (mode === 'salad' && (cause === 'syntax' || cause === 'repeated-key')) return parseAs('yaml');
  return mode === 'jsonc' && cause === 'syntax' ? parseAs('jsonc') : strict;
}

/**
 * The parse error that makes a document unusable. A duplicate key is an error only in YAML, as cwltool rejects it; JSON
 * parsers keep the last value.
 */
export function parseErrorOf({ parseError, syntax }: Document): ParseError | undefined {
  return parseError?.cause === 'repeated-key' && syntax !== 'yaml' ? undefined : parseError;
}

/** Opens a source that must hold an object or an array. */
export function openStructured(analysis: Analysis, source: TargetSource, mode: ParseMode): Outcome<Document> {
  return andThen(open(analysis, source, mode), (doc) => {
    const fault = faultIfUnusable(doc);
    if (!fault || doc.root?.kind === 'map') analysis.documents.add(doc);
    return fault ? { fault } : { found: doc };
  });
}

/** Follows a reference to a YAML or JSON document, as a CWL runner would. */
export function openTarget(analysis: Analysis, reference: Reference): Outcome<Document> {
  return andThen(findSource(analysis, reference), (source) => openStructured(analysis, source, 'salad'));
}

function faultIfUnusable(doc: Document): TargetFault | undefined {
  const parseError = parseErrorOf(doc);
  switch (parseError?.cause) {
    case undefined: {
      if (doc.root?.kind !== 'scalar') return undefined;
      const description = `holds ${describeType(doc.root)}, not an object or array`;
      return { rule: 'invalid-target', description, actual: typeName(doc.root) };
    }
    case 'empty':
      return { rule: 'empty-target', description: parseError.description };
    case 'lfs':
      return LFS_POINTER;
    case 'template':
      return { rule: 'unchecked', reason: 'template', description: `${parseError.description}, and was not checked` };
    case 'html': {
      const hint = doc.remote ? '; the URL must be that of the raw file' : '';
      return { rule: 'invalid-target', description: parseError.description + hint, actual: 'HTML' };
    }
    default:
      return {
        rule: 'invalid-target',
        description: `${parseError?.description} (line ${positionOf(doc, parseError?.offset ?? 0).line})`,
        actual: parseError?.cause === 'limit' ? 'too large' : 'not JSON',
        related: [{ at: pointAt(doc, parseError?.offset ?? 0), message: 'the fault is here' }],
      };
  }
}
