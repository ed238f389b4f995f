import { compareText, uniqueBy } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import { ownerOf, type Subject } from '../cwl/model/rename.js';
import { spanOfUse } from '../cwl/renames/use.js';
import { usesOf } from '../cwl/renames/uses.js';
import type { Span } from '../documents/nodes.js';
import type { Edge } from '../references/analysis.js';
import { declarationOf, type Meaning, mentionAt, mentionsIn, unquoted } from './mentions.js';
import type { Session } from './session.js';

const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.doc.name === b.doc.name;

export function subjectOf(meaning: Meaning): Subject | undefined {
  if (meaning.kind === 'step') return { side: 'steps', member: meaning.step };
  if (meaning.kind !== 'parameter') return undefined;
  const { parameter: member } = meaning;
  return { side: member.process.outputs.includes(member) ? 'outputs' : 'inputs', member };
}

/** The same subject in another model of the same texts. */
export function subjectIn(model: Model, subject: Subject): Subject | undefined {
  const owner = ownerOf(subject);
  const process = model.reached.processes.find(({ node }) => isSame(node, owner.node));
  const member = process?.[subject.side].find(({ name }) => name === subject.member.name);
  return member && ({ side: subject.side, member } as Subject);
}

/** Every place that uses what stands at an offset. Where nothing does, every place that uses the file. */
export async function usesAt(
  session: Session,
  name: string,
  offset: number,
  withDeclaration: boolean,
): Promise<Span[]> {
  const near = await session.modelFor(name);
  const meaning = mentionAt(near, name, offset)?.meaning;
  // A model holds all the users of its own files, but not of those that they lead to.
  const modelOf = async (file: string): Promise<Model> => (file === name ? near : session.modelAround([name, file]));
  let spans: Span[];
  if (!meaning || meaning.kind === 'path') {
    const edge = meaning?.edges[0];
    spans = pathsTo(await modelOf(edge?.target ?? name), edge ?? { target: name });
  } else {
    const declaration = declarationOf(meaning);
    const model = await modelOf(declaration.doc.name);
    const given = subjectOf(meaning);
    const subject = given && subjectIn(model, given);
    const all = subject ? usesOf(model, subject).map(spanOfUse) : mentionsOf(model, declaration);
    spans = [...(withDeclaration ? [declaration] : []), ...all.filter((at) => !isSame(at, declaration))];
  }
  const local = spans.filter(({ doc }) => !doc.remote);
  return uniqueBy(local, ({ doc, start }) => `${start} ${doc.name}`).sort(
    (a, b) => compareText(a.doc.name, b.doc.name) || a.start - b.start,
  );
}

/** A path with a fragment is a use of that part alone. */
function pathsTo({ view }: Model, { target, to }: Pick<Edge, 'target' | 'to'>): Span[] {
  const part = to === to?.doc.root ? undefined : to;
  return view.edges
    .filter((edge) => edge.target === target && (part ? edge.to && isSame(edge.to, part) : edge.at.doc.name !== target))
    .map(({ at }) => unquoted(at));
}

const mentionsOf = (model: Model, declaration: Span): Span[] =>
  mentionsIn(model)
    .filter(({ meaning }) => meaning.kind !== 'path' && isSame(declarationOf(meaning), declaration))
    .map(({ at }) => at);
