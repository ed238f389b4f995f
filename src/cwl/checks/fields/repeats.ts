import { asText, type Node } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { afterHash } from '../../../salad/fragments.js';
import { field } from '../../../salad/view.js';
import { assignability } from '../../model/assignable.js';
import type { Model } from '../../model/model.js';
import { idText, type Parameter, spanOf, writtenId } from '../../model/process.js';
import { hasPlainInterface } from '../../model/structure.js';
import { takesNull } from '../../model/types.js';
import { quote } from '../shared.js';
import { invalid } from './wording.js';

/** Each member that has the key of an earlier one, with the first that has it. */
export function repeatsIn<Member>(
  members: Member[],
  keyOf: (member: Member) => string | undefined,
): [Member, Member][] {
  const firsts = new Map<string, Member>();
  const repeats: [Member, Member][] = [];
  for (const member of members) {
    const key = keyOf(member);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first) repeats.push([member, first]);
    else firsts.set(key, member);
  }
  return repeats;
}

export function checkGraphIds(view: View, graph: Node[]): Fault[] {
  const ids = graph.flatMap((member) => asText(field(view, member, 'id')) ?? []);
  return repeatsIn(ids, ({ value }) => afterHash(value)).map(([id, first]) =>
    invalid(id, 'repeated', `Two members of $graph have the id ${quote(id.value)}; give each its own`, {
      related: [{ at: first, message: 'it is first given here' }],
    }),
  );
}

/** Both parameters get the one value. cwltool goes on with a warning, unless no value can be of both types. */
export function checkParameterIds({ processes, typeOf }: Model): Fault[] {
  const { fits } = assignability();
  const mayAgree = (one: Parameter, other: Parameter): boolean =>
    fits(typeOf(one), typeOf(other)) || (takesNull(typeOf(one)) && takesNull(typeOf(other)));
  return checkEach(processes.filter(hasPlainInterface), (process) =>
    (['inputs', 'outputs'] as const).flatMap((side) =>
      repeatsIn(process[side], (one) => writtenId(one) || undefined).map(([parameter, first]): Fault => {
        const isCertain = !mayAgree(parameter, first);
        const why = isCertain ? 'and no value is of both their types' : 'so they share one value';
        return {
          rule: isCertain ? 'invalid-tool' : 'suspect-tool',
          at: idText(parameter),
          detail: 'repeated',
          message: `Two ${side} have the id "${parameter.name}", ${why}; rename or remove one`,
          related: [{ at: spanOf(first), message: 'it is first given here' }],
        };
      }),
    ),
  );
}
