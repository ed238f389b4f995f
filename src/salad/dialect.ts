import { append, reach, remember, uniqueBy } from '../base/collections.js';
import { type Document, entryOf, type Span } from '../documents/nodes.js';
import type { Analysis, Edge } from '../references/analysis.js';
import { isCwlFile, isJsonWithComments } from '../references/candidates.js';

// Other programs have an $import too, with rules of their own. Held to Salad's, every use of it would be an error.

/** A root field that only CWL and Schema Salad documents have. */
const HALLMARKS = ['cwlVersion', 'saladVersion', '$graph', '$namespaces', '$schemas', 'cwl:tool'];

export const isPlainlySalad = (doc: Document): boolean =>
  isCwlFile(doc.name) || HALLMARKS.some((key) => entryOf(doc.root, key));

const isDirective = ({ kind }: Edge): boolean => kind === 'import' || kind === 'include' || kind === 'mixin';

/** What gives a file away, and where. */
interface Tell {
  at: Span;
  why: string;
}

/**
 * Takes back all that was said of the directives of files that follow another program's rules, and gives each one
 * notice. A file that CWL or Salad leads to is never one of them, so this waits until every reference is followed.
 */
export function setAsideOtherDialects(analysis: Analysis): void {
  const salad = saladFiles(analysis);
  const doubtful = analysis.edges.filter((edge) => isDirective(edge) && !salad.has(edge.at.doc.name));
  analysis.doubtful = doubtful;
  const tells = tellsIn(analysis, doubtful);
  if (tells.size === 0) return;

  // Files that import one another, or the same file, are read by the same program.
  const linked = new Map<string, string[]>();
  for (const { at, target } of doubtful.filter((edge) => edge.kind !== 'include' && !salad.has(edge.target))) {
    append(linked, at.doc.name, target);
    append(linked, target, at.doc.name);
  }
  const foreign = reach(tells.keys(), (name) => linked.get(name) ?? []);
  const withdrawn = doubtful.filter(({ at }) => foreign.has(at.doc.name));
  const values = new Set<Span>(withdrawn.map(({ at }) => at));

  analysis.edges = analysis.edges.filter((edge) => !(isDirective(edge) && values.has(edge.at)));
  analysis.faults = analysis.faults.filter(({ at }) => !values.has(at));
  const stillRead = new Set(analysis.edges.flatMap(({ at, to }) => [at.doc, to?.doc]));
  for (const doc of analysis.documents) {
    if (foreign.has(doc.name) && !stillRead.has(doc)) analysis.documents.delete(doc);
  }
  for (const first of uniqueBy(withdrawn, ({ at }) => at.doc.name)) {
    const { name } = first.at.doc;
    const { at, why } = tells.get(name) ?? { at: first.at, why: 'it shares files with some that plainly are' };
    const message = `The directives of ${name} were not checked, being another program's: ${why}`;
    analysis.faults.push({ rule: 'unchecked', reason: 'dialect', at, message });
  }
}

/** The names of the files that are CWL or Salad by their look or their use, and of all that they import. */
function saladFiles({ queue, edges }: Analysis): Set<string> {
  const known = queue.filter(isPlainlySalad).map(({ name }) => name);
  const imports = new Map<string, string[]>();
  for (const edge of edges) {
    if (isDirective(edge)) append(imports, edge.at.doc.name, edge.target);
    else if (edge.kind !== 'json-include') known.push(edge.at.doc.name, edge.target);
  }
  return reach(known, (name) => imports.get(name) ?? []);
}

function tellsIn({ opened }: Analysis, directives: Edge[]): Map<string, Tell> {
  const commented = new Map<string, boolean>();
  const hasComments = (name: string): boolean =>
    remember(commented, name, () => isJsonWithComments(opened.get(`json ${name}`) ?? opened.get(`yaml ${name}`)));

  function whyForeign({ at, target, kind, state }: Edge): string | undefined {
    if (hasComments(at.doc.name)) return 'it is JSON with comments';
    if (state !== 'ok' && at.value.startsWith('~/')) return 'this path starts with ~/';
    if (kind === 'include') return undefined;
    if (hasComments(target)) return `${target} is JSON with comments`;
    const key = state === 'ok' ? undefined : /#\/?([^/]+)/.exec(at.value)?.[1];
    const isKey = key !== undefined && ['yaml', 'json'].some((as) => entryOf(opened.get(`${as} ${target}`)?.root, key));
    return isKey ? `this fragment names a key of ${target}, not an id` : undefined;
  }

  const tells = new Map<string, Tell>();
  for (const edge of directives) {
    const why = tells.has(edge.at.doc.name) ? undefined : whyForeign(edge);
    if (why !== undefined) tells.set(edge.at.doc.name, { at: edge.at, why });
  }
  return tells;
}
