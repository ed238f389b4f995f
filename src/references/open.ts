import { remember } from '../base/collections.js';
import { LIMITS, mebibytes } from '../base/limits.js';
import { decode, type Decoded } from '../documents/encoding.js';
import { describeType, type Document, pointAt, type ParseError, type Syntax, typeName } from '../documents/nodes.js';
import { type Origin, parseOnce } from '../documents/parse.js';
import { positionOf } from '../documents/positions.js';
import type { Analysis } from './analysis.js';
import { locateCommitted, obstacleIn, outcomeOf, unreadable } from './locate.js';
import { andThen, type Outcome, type Reference, type TargetFault } from './reference.js';

/** How a file is to be understood: as a CWL runner reads it, or as a server reads JSON without or with comments. */
export type Reading = 'salad' | 'json' | 'jsonc';

export const LFS_POINTER: TargetFault = {
  rule: 'unchecked',
  reason: 'lfs',
  why: 'is a Git LFS pointer, not the file itself',
};

export function readText({ repository }: Analysis, real: string): Outcome<Decoded> {
  const content = repository.read(real);
  if (content.state === 'read') return { found: decode(content.bytes) };
  if (content.state === 'unreadable') return { fault: unreadable(content.cause) };
  const why = `is past the limit of ${mebibytes(LIMITS.fileBytes)} for a file`;
  return { fault: { rule: 'invalid-target', why, actual: 'too large' } };
}

/** A target that is there. Its text is read only on demand, since most targets are parsed already. */
export interface Source extends Origin {
  read: () => Outcome<Decoded>;
}

export const localSource = (analysis: Analysis, name: string, real: string): Source => ({
  name,
  remote: false,
  read: () => readText(analysis, real),
});

/** Finds the file or URL that a reference names. URLs must have been prefetched. */
export function findSource(analysis: Analysis, reference: Reference): Outcome<Source> {
  const { address } = reference;
  if (address.kind === 'local') {
    return andThen(locateCommitted(analysis, reference, address, 'file'), ({ name, real }) => ({
      found: localSource(analysis, name, real),
    }));
  }
  if (address.kind !== 'remote') return { fault: obstacleIn(address) };
  return andThen(outcomeOf(analysis.remote.answer(address.name, 'content')), (bytes) => ({
    found: { name: address.name, remote: true, read: () => ({ found: decode(bytes) }) },
  }));
}

/** Parses a source, once. The document may have a parse error. */
export function open(analysis: Analysis, source: Source, reading: Reading): Outcome<Document> {
  const as = (syntax: Syntax): Outcome<Document> => {
    const key = `${syntax} ${source.name}`;
    const known = analysis.opened.get(key);
    if (known) return { found: known };
    return andThen(source.read(), (decoded) => ({
      found: remember(analysis.opened, key, () => {
        const doc = parseOnce(analysis.parsed, source, decoded, syntax);
        analysis.queue.push(doc);
        return doc;
      }),
    }));
  };
  if (reading === 'salad' && !/\.json$/i.test(source.name)) return as('yaml');
  // Strict JSON means the same to every reader, so one parse serves them all. Only the rest needs a second.
  const strict = as('json');
  const cause = strict.found?.parseError?.cause;
  if (reading === 'salad' && (cause === 'syntax' || cause === 'repeated-key')) return as('yaml');
  return reading === 'jsonc' && cause === 'syntax' ? as('jsonc') : strict;
}

/** The parse error that makes a document unusable. JSON readers take the last of a repeated key; cwltool refuses it. */
export function parseErrorOf({ parseError, syntax }: Document): ParseError | undefined {
  return parseError?.cause === 'repeated-key' && syntax !== 'yaml' ? undefined : parseError;
}

/** Opens a source that must hold an object or an array. */
export function openStructured(analysis: Analysis, source: Source, reading: Reading): Outcome<Document> {
  return andThen(open(analysis, source, reading), (doc) => {
    const fault = whyUnusable(doc);
    if (!fault || doc.root?.kind === 'map') analysis.documents.add(doc);
    return fault ? { fault } : { found: doc };
  });
}

/** Follows a reference to a YAML or JSON document, as a CWL runner would. */
export function openTarget(analysis: Analysis, reference: Reference): Outcome<Document> {
  return andThen(findSource(analysis, reference), (source) => openStructured(analysis, source, 'salad'));
}

function whyUnusable(doc: Document): TargetFault | undefined {
  const parseError = parseErrorOf(doc);
  switch (parseError?.cause) {
    case undefined: {
      if (doc.root?.kind !== 'scalar') return undefined;
      const why = `holds ${describeType(doc.root)}, not an object or array`;
      return { rule: 'invalid-target', why, actual: typeName(doc.root) };
    }
    case 'empty':
      return { rule: 'empty-target', why: parseError.why };
    case 'lfs':
      return LFS_POINTER;
    case 'template':
      return { rule: 'unchecked', reason: 'template', why: `${parseError.why}, and was not checked` };
    case 'html': {
      const hint = doc.remote ? '; the URL must be that of the raw file' : '';
      return { rule: 'invalid-target', why: parseError.why + hint, actual: 'HTML' };
    }
    default:
      return {
        rule: 'invalid-target',
        why: `${parseError?.why} (line ${positionOf(doc, parseError?.offset ?? 0).line})`,
        actual: parseError?.cause === 'limit' ? 'too large' : 'not JSON',
        related: [{ at: pointAt(doc, parseError?.offset ?? 0), message: 'the fault is here' }],
      };
  }
}
