import { compareText, uniqueBy } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import { processOfSubject, type RenameSubject } from '../cwl/model/rename.js';
import { spanOfUse } from '../cwl/renames/use.js';
import { usesOf } from '../cwl/renames/uses.js';
import type { Span } from '../documents/nodes.js';
import type { Edge } from '../references/analysis.js';
import { declarationOf, type Referent, mentionAt, mentionsIn, unquotedSpan } from './mentions.js';
import { isSamePlace } from './fixes/proposal.js';
import type { Session } from './session.js';

export function subjectOf(referent: Referent): RenameSubject | undefined {
  if (referent.kind === 'step') return { side: 'steps', member: referent.step };
  if (referent.kind !== 'parameter') return undefined;
  const { parameter: member } = referent;
  return { side: member.process.outputs.includes(member) ? 'outputs' : 'inputs', member };
}

/** Finds the same input, output or step in another model of the same texts. */
export function subjectIn(model: Model, subject: RenameSubject): RenameSubject | undefined {
  const owner = processOfSubject(subject);
  const process = model.reached.processes.find(({ node }) => isSamePlace(node, owner.node));
  const member = process?.[subject.side].find(({ name }) => name === subject.member.name);
  return member && ({ side: subject.side, member } as RenameSubject);
}

/** The references to the name or path at an offset or, if the offset is on neither, to the file itself. */
export async function referencesAt(
  session: Session,
  name: string,
  offset: number,
  withDeclaration: boolean,
): Promise<Span[]> {
  const fileModel = await session.modelFor(name);
  const referent = mentionAt(fileModel, name, offset)?.referent;
  // A model holds all dependents of the files that it was built for, but not the dependents of their dependencies.
  const modelOf = async (file: string): Promise<Model> =>
    file === name ? fileModel : session.modelAround([name, file]);
  let spans: Span[];
  if (!referent || referent.kind === 'path') {
    const edge = referent?.edges[0];
    spans = pathsTo(await modelOf(edge?.target ?? name), edge ?? { target: name });
  } else {
    const declaration = declarationOf(referent);
    const model = await modelOf(declaration.doc.name);
    const original = subjectOf(referent);
    const subject = original && subjectIn(model, original);
    const uses = subject ? usesOf(model, subject).map(spanOfUse) : mentionsOf(model, declaration);
    spans = [...(withDeclaration ? [declaration] : []), ...uses.filter((at) => !isSamePlace(at, declaration))];
  }
  const local = spans.filter(({ doc }) => !doc.remote);
  return uniqueBy(local, ({ doc, start }) => `${start} ${doc.name}`).sort(
    (a, b) => compareText(a.doc.name, b.doc.name) || a.start - b.start,
  );
}

/** The paths that resolve to a target. If the target is a fragment, only the paths to that fragment count. */
function pathsTo({ view }: Model, { target, to }: Pick<Edge, 'target' | 'to'>): Span[] {
  const fragment = to === to?.doc.root ? undefined : to;
  return view.edges
    .filter(
      (edge) =>
        edge.target === target && (fragment ? edge.to && isSamePlace(edge.to, fragment) : edge.at.doc.name !== target),
    )
    .map(({ at }) => unquotedSpan(at));
}

const mentionsOf = (model: Model, declaration: Span): Span[] =>
  mentionsIn(model)
    .filter(({ referent }) => referent.kind !== 'path' && isSamePlace(declarationOf(referent), declaration))
    .map(({ at }) => at);
