import { globProblem, isGlob } from '../base/globs.js';
import { LIMITS } from '../base/limits.js';
import { type Document, isText, type Node, type Text, walk } from '../documents/nodes.js';
import { addressOfPath, type LocalAddress, pathTo, PATH_TOO_LONG } from '../references/address.js';
import { type Analysis, takeUnvisitedDocuments } from '../references/analysis.js';
import type { ReferenceDetector } from '../references/candidates.js';
import { type LocatedTarget, locate, locateCommitted } from '../references/locate.js';
import { localSource, openStructured } from '../references/open.js';
import {
  andThen,
  type Outcome,
  type Reference,
  recordReference,
  type TargetFault,
  type MessageFormatter,
} from '../references/reference.js';
import { structuredDocumentAt } from '../references/substitutes.js';
import { baseName, folderOf } from '../sources/paths.js';
import { filesIn, filesMatching, splitGlob, splitPaths } from './paths.js';

const PREFIX = '@include:';

const isJsonc = (name: string): boolean => /\.jsonc$/i.test(name);

export const JSON_INCLUDE_DETECTOR: ReferenceDetector = {
  matches: (text) => /"(@|\\u0040)include:/.test(text),
  parseModeFor: (name) => (isJsonc(name) ? 'jsonc' : /\.json$/i.test(name) ? 'json' : undefined),
};

/**
 * Whether a document contains `@include:` values. That syntax belongs to the JSON configuration of a server, so such a
 * document must parse.
 */
export function containsJsonIncludes({ syntax, name, text }: Document): boolean {
  return syntax === JSON_INCLUDE_DETECTOR.parseModeFor(name) && /[:[,]\s*"@include:/.test(text);
}

/** Follows `"@include:…"` in every JSON document opened so far, and transitively in the included documents. */
export function followIncludes(analysis: Analysis): void {
  for (
    let batch = takeUnvisitedDocuments(analysis, 'json');
    batch.length > 0;
    batch = takeUnvisitedDocuments(analysis, 'json')
  ) {
    for (const { root, syntax, remote, text } of batch) {
      if (!root || syntax === 'yaml' || remote || !JSON_INCLUDE_DETECTOR.matches(text)) continue;
      walk(root, (node) => {
        if (isText(node) && node.value.startsWith(PREFIX)) {
          analysis.replacements.set(node, followInclude(analysis, node));
        }
      });
    }
  }
}

/**
 * The result of including one path: the value of a file, or the values of a folder or glob. Null if the include is
 * broken.
 */
type Included = Node | null | (Node | null)[];

function followInclude(analysis: Analysis, at: Text): Node | null {
  const expression = at.value.slice(PREFIX.length);
  const paths = analysis.settings.jsonInclude === 'extended' ? splitPaths(expression) : [expression];
  const included = paths.map((path, index) =>
    followPath(analysis, {
      kind: 'json-include',
      at,
      messagePrefix: 'The include names',
      address: addressOfPath(analysis, folderOf(at.doc.name), path),
      textFor: (address, name) => PREFIX + paths.with(index, pathTo(address, name)).join(','),
      acceptsTarget: (name) => structuredDocumentAt(analysis, name, isJsonc(name) ? 'jsonc' : 'json') !== undefined,
    }),
  );
  const [only] = included;
  if (included.length === 1 && !Array.isArray(only)) return only ?? null;
  const values = included.flat();
  const items = values.filter((value) => value !== null);
  return items.length < values.length ? null : { kind: 'list', doc: at.doc, start: at.start, end: at.end, items };
}

type Include = Reference & { address: LocalAddress };

function followPath(analysis: Analysis, include: Include): Included {
  const { address } = include;
  const extended = analysis.settings.jsonInclude === 'extended';
  const glob = extended && isGlob(address.path) && analysis.repository.locate(address.name).state === 'missing';
  const description = pathProblem(address.path) ?? (glob ? globProblem(address.path) : undefined);
  if (description !== undefined) {
    const fault: TargetFault = { rule: 'invalid-reference', description, detail: address.path };
    recordReference(
      analysis,
      { ...include, address: { kind: 'malformed', name: address.path, description } },
      { fault },
    );
    return null;
  }

  const { folder, pattern } = glob ? splitGlob(address.path) : { folder: address.path, pattern: undefined };
  const start: Include = glob
    ? { ...include, address: addressOfPath(analysis, address.folder, folder), textFor: undefined }
    : include;
  const outcome = locateCommitted(analysis, start, start.address, glob || folder.endsWith('/') ? 'directory' : 'any');
  if (outcome.found?.isDirectory === false) return includeFile(analysis, start, outcome);
  recordReference(analysis, start, withDetail(outcome, start), { wording: messageFormatterFor(analysis, start) });
  if (!outcome.found) return null;

  const { repository } = analysis;
  const { name } = outcome.found;
  const files = pattern === undefined ? filesIn(repository, name, extended) : filesMatching(repository, name, pattern);
  return files.map((file) => {
    const member: Include = { ...start, address: { ...start.address, name: file }, textFor: undefined };
    return includeFile(analysis, member, locate(analysis, member, member.address, 'file'));
  });
}

function pathProblem(path: string): string | undefined {
  if (path.trim() === '') return 'is empty';
  if (path.length > LIMITS.pathLength) return PATH_TOO_LONG;
  return path.includes('${') ? 'holds an expansion; the server does not expand include paths' : undefined;
}

function includeFile(analysis: Analysis, include: Include, located: Outcome<LocatedTarget>): Node | null {
  const outcome = andThen(located, ({ name, real }) => {
    const allowsComments = analysis.settings.jsonInclude === 'extended' && isJsonc(name);
    return openStructured(analysis, localSource(analysis, name, real), allowsComments ? 'jsonc' : 'json');
  });
  const to = outcome.found?.root;
  recordReference(analysis, include, withDetail(outcome, include), {
    to,
    wording: messageFormatterFor(analysis, include),
  });
  return to ?? null;
}

/**
 * Sets the fault's `detail`, which distinguishes the faults of one include: there may be one for each path and file.
 */
function withDetail<Found>({ found, fault }: Outcome<Found>, { address }: Include): Outcome<Found> {
  return { found, fault: fault && { ...fault, detail: `${address.path} ${baseName(address.name)}` } };
}

/**
 * Formats the messages for an include. They start with the error text of the server that reads `@include:`, which its
 * operators will recognise.
 */
function messageFormatterFor({ settings }: Analysis, { address, messagePrefix }: Include): MessageFormatter {
  const looksExtended = isGlob(address.path) || address.path.includes(',') || isJsonc(address.name);
  const hint =
    settings.jsonInclude === 'classic' && looksExtended
      ? `; lists, globs and comments need ${settings.settingName('json-include')} extended`
      : '';
  // A server that reads the extended syntax may not fail at all: it then starts without that part of its configuration.
  const effect = settings.jsonInclude === 'extended' ? ' (the newest servers silently include [] instead)' : '';
  return (target, { rule, description, actual }) => {
    if (rule === 'missing-target') {
      return `Include not found: ${target}${description === 'does not exist' ? '' : ` ${description}`}${hint}${effect}`;
    }
    if (rule === 'empty-target') return `Empty include: ${target}`;
    if (rule === 'invalid-target') return `Invalid include content type (${actual}): ${target} ${description}${hint}`;
    return `${messagePrefix} ${target}, which ${description}`;
  };
}
