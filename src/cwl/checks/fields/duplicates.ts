import { asText, type Node } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { afterHash } from '../../../salad/fragments.js';
import { field } from '../../../salad/view.js';
import { assignability } from '../../model/assignable.js';
import type { Model } from '../../model/model.js';
import { idText, type Parameter, spanOf, writtenId } from '../../model/process.js';
import { hasStandardInterface } from '../../model/structure.js';
import { takesNull } from '../../model/types.js';
import { quote } from '../shared.js';
import { invalidField } from './faults.js';

/** Pairs each member whose key is a duplicate with the first member that has that key. */
export function duplicatesIn<Member>(
  members: Member[],
  keyOf: (member: Member) => string | undefined,
): [Member, Member][] {
  const firstByKey = new Map<string, Member>();
  const duplicates: [Member, Member][] = [];
  for (const member of members) {
    const key = keyOf(member);
    if (key === undefined) continue;
    const first = firstByKey.get(key);
    if (first) duplicates.push([member, first]);
    else firstByKey.set(key, member);
  }
  return duplicates;
}

export function checkGraphIds(view: View, graph: Node[]): Fault[] {
  const ids = graph.flatMap((member) => asText(field(view, member, 'id')) ?? []);
  return duplicatesIn(ids, ({ value }) => afterHash(value)).map(([id, first]) =>
    invalidField(id, 'repeated', `Two members of $graph have the id ${quote(id.value)}; give each its own`, {
      related: [{ at: first, message: 'it is first given here' }],
    }),
  );
}

/**
 * Reports two inputs, or two outputs, with the same id. Both get the same value, so cwltool only warns, and a run is
 * certain to fail only if no value has both types.
 */
export function checkParameterIds({ processes, typeOf }: Model): Fault[] {
  const { fits } = assignability();
  const mayShareValue = (parameter: Parameter, other: Parameter): boolean =>
    fits(typeOf(parameter), typeOf(other)) || (takesNull(typeOf(parameter)) && takesNull(typeOf(other)));
  return checkEach(processes.filter(hasStandardInterface), (process) =>
    (['inputs', 'outputs'] as const).flatMap((side) =>
      duplicatesIn(process[side], (parameter) => writtenId(parameter) || undefined).map(([parameter, first]): Fault => {
        const isCertain = !mayShareValue(parameter, first);
        const consequence = isCertain ? 'and no value is of both their types' : 'so they share one value';
        return {
          rule: isCertain ? 'invalid-tool' : 'suspect-tool',
          at: idText(parameter),
          detail: 'repeated',
          message: `Two ${side} have the id "${parameter.name}", ${consequence}; rename or remove one`,
          related: [{ at: spanOf(first), message: 'it is first given here' }],
        };
      }),
    ),
  );
}
