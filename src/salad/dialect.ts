import { append, reachableFrom, getOrCompute, uniqueBy } from '../base/collections.js';
import { type Document, entryOf, type Span } from '../documents/nodes.js';
import type { Analysis, Edge } from '../references/analysis.js';
import { isCwlFile, isJsonWithComments } from '../references/candidates.js';

// Programs other than CWL runners also use `$import`, with different rules. If their files were checked by Schema
// Salad's rules, every use would be an error.

/** Root fields that only CWL and Schema Salad documents have. */
const SALAD_ROOT_FIELDS = ['cwlVersion', 'saladVersion', '$graph', '$namespaces', '$schemas', 'cwl:tool'];

export const hasSaladMarkers = (doc: Document): boolean =>
  isCwlFile(doc.name) || SALAD_ROOT_FIELDS.some((key) => entryOf(doc.root, key));

const isDirective = ({ kind }: Edge): boolean => kind === 'import' || kind === 'include' || kind === 'mixin';

/** Evidence that a file belongs to another program, and its location. */
interface Evidence {
  at: Span;
  reason: string;
}

/**
 * Removes the edges and faults of directives in files that follow another program's rules, and gives one notice for
 * each such file. A file that CWL or Salad refers to is never excluded, so this must run after all references are
 * followed.
 */
export function excludeOtherDialects(analysis: Analysis): void {
  const salad = saladFiles(analysis);
  // The directives in files that are not known to be CWL or Schema Salad.
  const unconfirmed = analysis.edges.filter((edge) => isDirective(edge) && !salad.has(edge.at.doc.name));
  analysis.unconfirmedDirectives = unconfirmed;
  const evidence = findEvidence(analysis, unconfirmed);
  if (evidence.size === 0) return;

  // Files that import one another, or the same file, are read by the same program.
  const linked = new Map<string, string[]>();
  for (const { at, target } of unconfirmed.filter((edge) => edge.kind !== 'include' && !salad.has(edge.target))) {
    append(linked, at.doc.name, target);
    append(linked, target, at.doc.name);
  }
  const foreign = reachableFrom(evidence.keys(), (name) => linked.get(name) ?? []);
  const excluded = unconfirmed.filter(({ at }) => foreign.has(at.doc.name));
  const excludedValues = new Set<Span>(excluded.map(({ at }) => at));

  analysis.edges = analysis.edges.filter((edge) => !(isDirective(edge) && excludedValues.has(edge.at)));
  analysis.faults = analysis.faults.filter(({ at }) => !excludedValues.has(at));
  const stillRead = new Set(analysis.edges.flatMap(({ at, to }) => [at.doc, to?.doc]));
  for (const doc of analysis.documents) {
    if (foreign.has(doc.name) && !stillRead.has(doc)) analysis.documents.delete(doc);
  }
  for (const first of uniqueBy(excluded, ({ at }) => at.doc.name)) {
    const { name } = first.at.doc;
    const { at, reason } = evidence.get(name) ?? { at: first.at, reason: 'it shares files with some that plainly are' };
    const message = `The directives of ${name} were not checked, being another program's: ${reason}`;
    analysis.faults.push({ rule: 'unchecked', reason: 'dialect', at, message });
  }
}

/**
 * The names of the files whose content or use shows them to be CWL or Salad, and of all that they transitively import.
 */
function saladFiles({ queue, edges }: Analysis): Set<string> {
  const known = queue.filter(hasSaladMarkers).map(({ name }) => name);
  const imports = new Map<string, string[]>();
  for (const edge of edges) {
    if (isDirective(edge)) append(imports, edge.at.doc.name, edge.target);
    else if (edge.kind !== 'json-include') known.push(edge.at.doc.name, edge.target);
  }
  return reachableFrom(known, (name) => imports.get(name) ?? []);
}

function findEvidence({ opened }: Analysis, directives: Edge[]): Map<string, Evidence> {
  const hasCommentsByName = new Map<string, boolean>();
  const hasComments = (name: string): boolean =>
    getOrCompute(hasCommentsByName, name, () =>
      isJsonWithComments(opened.get(`json ${name}`) ?? opened.get(`yaml ${name}`)),
    );

  function foreignReason({ at, target, kind, state }: Edge): string | undefined {
    if (hasComments(at.doc.name)) return 'it is JSON with comments';
    if (state !== 'ok' && at.value.startsWith('~/')) return 'this path starts with ~/';
    if (kind === 'include') return undefined;
    if (hasComments(target)) return `${target} is JSON with comments`;
    const key = state === 'ok' ? undefined : /#\/?([^/]+)/.exec(at.value)?.[1];
    const isKey =
      key !== undefined && ['yaml', 'json'].some((syntax) => entryOf(opened.get(`${syntax} ${target}`)?.root, key));
    return isKey ? `this fragment names a key of ${target}, not an id` : undefined;
  }

  const evidence = new Map<string, Evidence>();
  for (const edge of directives) {
    const reason = evidence.has(edge.at.doc.name) ? undefined : foreignReason(edge);
    if (reason !== undefined) evidence.set(edge.at.doc.name, { at: edge.at, reason });
  }
  return evidence;
}
