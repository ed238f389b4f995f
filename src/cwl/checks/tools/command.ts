import { compareText } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { counted, nearest } from '../../../base/words.js';
import { asText, keyText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry, field } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import type { InForce } from '../../model/requirements.js';
import { stringsOf } from '../../model/strings.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { mayLeadTo, plainPath } from '../../tools/names.js';
import { isInterpreted, type Listing, listingOf, prefixOf, type Tool, type Word } from '../../tools/tool.js';
import { headOf, quote } from '../shared.js';
import { faultOf, tooManyToCompare, unlessGiven, unlessProvided } from './faults.js';

/** Holds a tool's command against itself and against what is staged. An image's ENTRYPOINT may make up for any of it. */
export function checkCommand(model: Model, tool: Tool): Fault[] {
  return [
    ...checkProgram(model, tool),
    ...checkStagedUses(model, tool),
    ...checkOperators(model, tool),
    ...checkSeparate(model, tool),
  ];
}

function checkProgram(model: Model, { process, words, base, wordsWhole }: Tool): Fault[] {
  const { view } = model;
  if (base === 0) {
    const isOption = (word: Word): boolean => /^-/.test(prefixOf(view, word) ?? word.text?.fixed[0] ?? '');
    const always = words.findIndex(({ isAlways }) => isAlways);
    const mayBeFirst = always < 0 ? words : words.slice(0, always + 1);
    const hasNamedTypes = process.inputs.some((input) => model.tables.leavesOf(input).records.length > 0);
    if (!wordsWhole || hasNamedTypes || !mayBeFirst.every(isOption)) return [];
    const at = asText(field(view, process.node, 'class')) ?? headOf(process.node);
    const message = 'This tool names no program and no image; add a "baseCommand"';
    return unlessGiven(model, process, 'DockerRequirement', faultOf(false, at, 'no command', message));
  }
  const program = words[0]?.text;
  const parts = program?.at.value.trim().split(/,?\s+/) ?? [];
  // A folder's name may hold a space.
  if (!program || parts.length < 2 || /^\/\S* [^\s/-]\S*\//.test(program.at.value)) return [];
  const advice = parts.length <= 6 && !/["'|&;<>,]/.test(parts.join('')) ? `, as in [${parts.join(', ')}]` : '';
  const message = `${quote(program.at.value)} is taken for the name of one program; make each word an item of baseCommand${advice}`;
  return [faultOf(false, program.at, 'space', message, { idiom: 'implicit-shell' })];
}

/** A word that a build replaces, such as SCRIPT_PATH. */
const PLACEHOLDER = /^[A-Z\d_-]+$/;

/** The script or program that a command takes from its working folder. */
function scriptOf({ view }: Model, tool: Tool): Text | undefined {
  const { words, base, wordsWhole } = tool;
  const leading = wordsWhole ? words : words.slice(0, base);
  const [program, ...rest] = leading.map((word) =>
    word.isAlways && !prefixOf(view, word) && word.text?.literal ? word.text.at : undefined,
  );
  if (program && /^\.\/\S+$/.test(program.value)) return program;
  const options = rest.findIndex((word) => !word || !/^-(?![cm]$)/.test(word.value));
  const script = rest[options];
  if (!program || !isInterpreted(tool) || !script || !/^[\w.][\w./+-]*$/.test(script.value)) return undefined;
  if (PLACEHOLDER.test(script.value)) return undefined;
  // After an option, a word may be its value.
  return options === 0 || /\.(py|sh|pl|R|rb|jl)$/.test(script.value) ? script : undefined;
}

function checkStagedUses(model: Model, tool: Tool): Fault[] {
  const { process } = tool;
  const listingIn = (inForce: InForce): Listing =>
    'node' in inForce ? listingOf(model, inForce.node) : { staged: [], whole: inForce.state === 'absent' };
  const script = scriptOf(model, tool);
  const files = tool.words.flatMap(({ text }) =>
    text?.literal && text.at !== script && /^[\w./-]+\.\w+$/.test(text.literal) ? text.at : [],
  );
  if (!script && files.length === 0) return [];
  const own = listingIn(model.requirements.alone('InitialWorkDirRequirement', process));
  const names = own.staged.flatMap(({ name }) => (name?.literal ? plainPath(name.literal) : []));
  const faults = checkNearMisses(model, process, own, files);
  if (!script) return faults;

  // A shell also looks along PATH, where an image of the tool's own may have put the script.
  const isSought = /sh$/.test(tool.words[0]?.text?.literal ?? '') && !script.value.includes('/') && names.length === 0;

  const path = plainPath(script.value);
  const meant = nearest(path, names.slice(0, LIMITS.spellingCandidates));
  // What keeps its own name may be the script, unless a name that is written is nearly right.
  const mayStage = (inForce: InForce): boolean => {
    const { staged, whole } = listingIn(inForce);
    return !whole || staged.some(({ name }) => (name ? mayLeadTo(name, path) : !meant));
  };
  const provides = ([listing, image]: InForce[]): boolean =>
    (!!listing && mayStage(listing)) || (isSought && image?.state !== 'absent');
  const others = names.length > 0 && !meant ? `; it stages ${names.slice(0, 3).map(quote).join(', ')}` : '';
  const advice = names.length > 0 ? others : '; list it in InitialWorkDirRequirement, or give its path in the image';
  const message = `The command runs ${quote(script.value)} from the working folder, but the tool does not stage it${advice}`;
  const fault = faultOf(false, script, 'not staged', message, { suggestion: meant });
  return [
    ...faults,
    ...unlessProvided(model, process, ['InitialWorkDirRequirement', 'DockerRequirement'], fault, provides),
  ];
}

/** A staged file that nothing names, beside a word that nothing else names either and that is nearly the same. */
function checkNearMisses(model: Model, process: Process, { staged }: Listing, words: Text[]): Fault[] {
  if (!words[0] || staged.length === 0) return [];
  if (staged.length + words.length > LIMITS.spellingCandidates) {
    return [tooManyToCompare(words[0], 'staged files and arguments')];
  }
  const names = staged.flatMap(({ name }) => (name?.literal ? name.at : []));
  const isAlone = (at: Text): boolean =>
    !stringsOf(model, process).some((other) => other !== at && other.value.includes(plainPath(at.value)));
  return words.flatMap((word): Fault | [] => {
    const path = plainPath(word.value);
    const meant = names.find(({ value }) => nearest(path, [plainPath(value)]));
    if (!meant || staged.some(({ name }) => name && mayLeadTo(name, path))) return [];
    if (!isAlone(meant) || !isAlone(word)) return [];
    const message = `The command names ${quote(word.value)}, but the file is staged as ${quote(meant.value)}`;
    const related = [{ at: meant, message: 'it is staged here' }];
    return faultOf(false, word, 'not staged', message, { suggestion: meant.value, related });
  });
}

const OPERATOR = /(?:^|\s)(\|\|?|&&|[12&]?>>?|2>&1|<|;)(?=\s|$)/;

const isFalse = (node: Node | undefined): boolean => node?.kind === 'scalar' && node.value === false;

/** Without a shell, an operator is handed to the program like any other word. */
function checkOperators(model: Model, tool: Tool): Fault[] {
  const { view } = model;
  const { process, words } = tool;
  const hasShell = words.some(({ text }) => /(^|\/)(ba|da|z|k)?sh$/.test(text?.literal ?? ''));
  for (const [index, word] of words.entries()) {
    const prefix = asText(field(view, word.binding, 'prefix'));
    if (!prefix && !word.text) continue;
    const before = prefix?.value ?? words[index - 1]?.text?.literal ?? '';
    // What follows -c is for a shell of the tool's own.
    if (/^-\w*c$/.test(before) && (hasShell || isInterpreted(tool))) return [];
    const isUnquoted = isFalse(field(view, word.binding, 'shellQuote'));
    const inText = word.text?.fixed.join('x').replace(/'[^']*'|"[^"]*"/g, 'x') ?? '';
    const [at, text] = prefix && OPERATOR.test(prefix.value) ? [prefix, prefix.value] : [word.text?.at, inText];
    const operator = OPERATOR.exec(text)?.[1];
    // Programs take these signs too: as a separator, say, or to end a command of `find`.
    const isPlain =
      text === operator && /^(&&|[12&]?>>?)$/.test(operator) && (at === prefix || !before.startsWith('-'));
    if (!at || !operator || !(isUnquoted || isPlain)) continue;
    const also = isUnquoted ? '' : ' and shellQuote: false';
    const message = `"${operator}" is handed to the program, since no shell reads the command; add ShellCommandRequirement${also}`;
    const fault = faultOf(false, at, 'operator', message, { idiom: 'implicit-shell' });
    return unlessGiven(model, process, 'ShellCommandRequirement', fault);
  }
  return [];
}

/** The specification allows this, and cwltool stops at it (builder.py, generate_arg). One fault stands for all those of a tool. */
function checkSeparate(model: Model, { words }: Tool): Fault[] {
  const { view } = model;
  const [at, ...others] = words
    .flatMap(({ binding }) => {
      const separate = entry(view, binding, 'separate');
      const lacksPrefix = (): boolean => !entry(view, binding, 'prefix') && fieldsAreKnown(model, binding, 'prefix');
      return separate && isFalse(separate.value) && lacksPrefix() ? keyText(separate) : [];
    })
    .sort((a, b) => compareText(a.doc.name, b.doc.name) || a.start - b.start);
  if (!at) return [];
  const more = others.length > 0 ? `, here and in ${counted(others.length, 'other place')}` : '';
  const message = `cwltool stops at "separate: false" without a "prefix"${more}; remove it, since it has nothing to join`;
  const related = others.map((other) => ({ at: other, message: 'here too' }));
  return [{ rule: 'not-portable', idiom: 'separate-without-prefix', at, detail: 'separate', message, related }];
}
