import { remember } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { asJson, classOf, type Inferred, type Member, type Struct } from '../../expressions/inference/types.js';
import { wantedIn } from '../../expressions/results.js';
import type { Typed } from '../../expressions/typed.js';
import { placeOf, ruleFor, type Subject } from './wording.js';

/** A File or Directory literal that lacks something, and whether the value holds such a literal on every evaluation. */
interface Incomplete {
  literal: Struct;
  lacks: 'content' | 'name';
  isSure: boolean;
}

/** Finds a File or Directory literal that a runner cannot make (cwltool's utils.py, normalizeFilesDirs). */
export function checkLiterals(subject: Subject, { result, isWhole }: Typed): Fault[] {
  const { model, site } = subject;
  const isStaged = site.field === 'entry' || site.field === 'listing';
  const isPassedOn =
    site.field === 'expression' ||
    ((site.field === 'outputEval' || (site.field === 'valueFrom' && !!site.step)) &&
      wantedIn(model, site) !== undefined);
  if (!isWhole || !(isStaged || isPassedOn)) return [];
  const isNamed = site.field === 'entry' && entry(model.view, site.holder, 'entryname') !== undefined;
  // Under a name, anything but one File or Directory is staged as JSON.
  const values = asJson(result).map((one): Member => (isNamed && !classOf(one) ? { kind: 'unknown' } : one));
  const found = incompleteIn(values, isPassedOn, new Map());
  if (!found || (found.lacks === 'name' && isNamed)) return [];
  // Code often makes up a value for a step that is then skipped.
  if (entry(model.view, site.step?.node, 'when')) return [];

  const { literal, lacks, isSure } = found;
  const fault = { at: placeOf(subject, literal.keys?.written[0]), parts: ['incomplete literal'] };
  if (lacks === 'name') {
    const message =
      'The expression makes a Directory with a listing and no basename, which cwltool refuses; give it one';
    return [{ ...fault, rule: 'not-portable', message }];
  }
  const kind = classOf(literal);
  const message = `The expression makes a ${kind} with no location, path or ${kind === 'File' ? 'contents' : 'listing'}; give it one of them`;
  return [{ ...fault, rule: ruleFor(isSure), message }];
}

/** `inRecords` says whether the fields of an object that is no File or Directory count. */
function incompleteIn(
  type: Inferred,
  inRecords: boolean,
  known: Map<Member, Incomplete | undefined>,
): Incomplete | undefined {
  const inMember = (member: Member): Incomplete | undefined => {
    if (member.kind === 'array') {
      const each = member.hasItems && member.positions?.length ? member.positions : undefined;
      if (each) return worstOf(each);
      const found = incompleteIn(member.items(), inRecords, known);
      return found && { ...found, isSure: found.isSure && !!member.hasItems };
    }
    if (member.kind !== 'object' || member.form !== 'literal') return undefined;
    const lacks = lackOf(member);
    if (lacks) return { literal: member, lacks, isSure: true };
    const inner = classOf(member) ? ['listing', 'secondaryFiles'] : inRecords ? member.names() : [];
    return worstOf(inner.map((name) => member.property(name)).filter((one): one is Inferred => !('absent' in one)));
  };
  const worstOf = (types: Inferred[]): Incomplete | undefined => {
    const all = types.flatMap((one) => incompleteIn(one, inRecords, known) ?? []);
    return all.find(({ isSure, lacks }) => isSure && lacks === 'content') ?? all[0];
  };
  const all = type.map((member) => remember(known, member, () => inMember(member)));
  const first = all.find((one) => one?.lacks === 'content') ?? all.find(Boolean);
  return first && { ...first, isSure: all.every((one) => one?.isSure) };
}

function lackOf(literal: Struct): Incomplete['lacks'] | undefined {
  const kind = classOf(literal);
  const lacks = (name: string): boolean => 'absent' in literal.property(name);
  if (!kind || !lacks('location') || !lacks('path')) return undefined;
  if (lacks(kind === 'File' ? 'contents' : 'listing')) return 'content';
  return kind === 'Directory' && lacks('basename') ? 'name' : undefined;
}
