import { compareText } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatCount, closestMatch } from '../../../base/words.js';
import { asText, keyText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry, field } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import type { InForce } from '../../model/requirements.js';
import { stringsOf } from '../../model/strings.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { mayContainPath, normalizeRelativePath } from '../../tools/interpolated-string.js';
import {
  isInterpreted,
  type WorkDirListing,
  listingOf,
  bindingPrefixOf,
  type Tool,
  type CommandWord,
} from '../../tools/tool.js';
import { headSpan, quote } from '../shared.js';
import { toolFault, comparisonLimitNotice, unlessClassProvided, unlessProvided } from './faults.js';

/**
 * Checks a tool's command line, and compares it with the staged files. No fault here is an error, since an image's
 * ENTRYPOINT may make the command work.
 */
export function checkCommand(model: Model, tool: Tool): Fault[] {
  return [
    ...checkProgram(model, tool),
    ...checkStagedUses(model, tool),
    ...checkOperators(model, tool),
    ...checkSeparate(model, tool),
  ];
}

function checkProgram(model: Model, { process, words, baseCommandLength, wordsComplete }: Tool): Fault[] {
  const { view } = model;
  if (baseCommandLength === 0) {
    const isOption = (word: CommandWord): boolean =>
      /^-/.test(bindingPrefixOf(view, word) ?? word.text?.literalParts[0] ?? '');
    const firstRequired = words.findIndex(({ isAlwaysPresent }) => isAlwaysPresent);
    const mayBeFirst = firstRequired < 0 ? words : words.slice(0, firstRequired + 1);
    const hasRecordInputs = process.inputs.some((input) => model.tables.leavesOf(input).records.length > 0);
    if (!wordsComplete || hasRecordInputs || !mayBeFirst.every(isOption)) return [];
    const at = asText(field(view, process.node, 'class')) ?? headSpan(process.node);
    const message = 'This tool names no program and no image; add a "baseCommand"';
    return unlessClassProvided(model, process, 'DockerRequirement', toolFault(false, at, 'no command', message));
  }
  const program = words[0]?.text;
  const parts = program?.at.value.trim().split(/,?\s+/) ?? [];
  // An absolute path may have a space in the name of a folder.
  if (!program || parts.length < 2 || /^\/\S* [^\s/-]\S*\//.test(program.at.value)) return [];
  const advice = parts.length <= 6 && !/["'|&;<>,]/.test(parts.join('')) ? `, as in [${parts.join(', ')}]` : '';
  const message = `${quote(program.at.value)} is taken for the name of one program; make each word an item of baseCommand${advice}`;
  return [toolFault(false, program.at, 'space', message, { idiom: 'implicit-shell' })];
}

/** A placeholder that a build step substitutes, such as SCRIPT_PATH. */
const PLACEHOLDER = /^[A-Z\d_-]+$/;

/** The script or program that a command runs from the working directory. */
function scriptOf({ view }: Model, tool: Tool): Text | undefined {
  const { words, baseCommandLength, wordsComplete } = tool;
  const leading = wordsComplete ? words : words.slice(0, baseCommandLength);
  const [program, ...rest] = leading.map((word) =>
    word.isAlwaysPresent && !bindingPrefixOf(view, word) && word.text?.literal ? word.text.at : undefined,
  );
  if (program && /^\.\/\S+$/.test(program.value)) return program;
  const optionCount = rest.findIndex((word) => !word || !/^-(?![cm]$)/.test(word.value));
  const script = rest[optionCount];
  if (!program || !isInterpreted(tool) || !script || !/^[\w.][\w./+-]*$/.test(script.value)) return undefined;
  if (PLACEHOLDER.test(script.value)) return undefined;
  // A word after an option may be that option's value, so it counts as a script only if it has a script's extension.
  return optionCount === 0 || /\.(py|sh|pl|R|rb|jl)$/.test(script.value) ? script : undefined;
}

function checkStagedUses(model: Model, tool: Tool): Fault[] {
  const { process } = tool;
  const listingIn = (inForce: InForce): WorkDirListing =>
    'node' in inForce ? listingOf(model, inForce.node) : { staged: [], complete: inForce.state === 'absent' };
  const script = scriptOf(model, tool);
  const files = tool.words.flatMap(({ text }) =>
    text?.literal && text.at !== script && /^[\w./-]+\.\w+$/.test(text.literal) ? text.at : [],
  );
  if (!script && files.length === 0) return [];
  const ownListing = listingIn(model.requirements.standalone('InitialWorkDirRequirement', process));
  const names = ownListing.staged.flatMap(({ name }) => (name?.literal ? normalizeRelativePath(name.literal) : []));
  const faults = checkMisspeltStagedNames(model, process, ownListing, files);
  if (!script) return faults;

  // A shell also searches PATH for a script, and the tool's image may have installed the script there.
  const searchesPath =
    /sh$/.test(tool.words[0]?.text?.literal ?? '') && !script.value.includes('/') && names.length === 0;

  const path = normalizeRelativePath(script.value);
  const suggestion = closestMatch(path, names.slice(0, LIMITS.spellingCandidates));
  // An entry without an `entryname` may be the script, unless the script's name is a misspelling of a staged name.
  const mayStage = (inForce: InForce): boolean => {
    const { staged, complete } = listingIn(inForce);
    return !complete || staged.some(({ name }) => (name ? mayContainPath(name, path) : !suggestion));
  };
  const provides = ([listing, image]: InForce[]): boolean =>
    (!!listing && mayStage(listing)) || (searchesPath && image?.state !== 'absent');
  const stagedNames = names.length > 0 && !suggestion ? `; it stages ${names.slice(0, 3).map(quote).join(', ')}` : '';
  const advice =
    names.length > 0 ? stagedNames : '; list it in InitialWorkDirRequirement, or give its path in the image';
  const message = `The command runs ${quote(script.value)} from the working folder, but the tool does not stage it${advice}`;
  const fault = toolFault(false, script, 'not staged', message, { suggestion });
  return [
    ...faults,
    ...unlessProvided(model, process, ['InitialWorkDirRequirement', 'DockerRequirement'], fault, provides),
  ];
}

/**
 * Reports an argument that seems to misspell the name of a staged file, if no other string of the tool mentions either
 * name.
 */
function checkMisspeltStagedNames(model: Model, process: Process, { staged }: WorkDirListing, words: Text[]): Fault[] {
  if (!words[0] || staged.length === 0) return [];
  if (staged.length + words.length > LIMITS.spellingCandidates) {
    return [comparisonLimitNotice(words[0], 'staged files and arguments')];
  }
  const names = staged.flatMap(({ name }) => (name?.literal ? name.at : []));
  const isOnlyMention = (at: Text): boolean =>
    !stringsOf(model, process).some((other) => other !== at && other.value.includes(normalizeRelativePath(at.value)));
  return words.flatMap((word): Fault | [] => {
    const path = normalizeRelativePath(word.value);
    const similar = names.find(({ value }) => closestMatch(path, [normalizeRelativePath(value)]));
    if (!similar || staged.some(({ name }) => name && mayContainPath(name, path))) return [];
    if (!isOnlyMention(similar) || !isOnlyMention(word)) return [];
    const message = `The command names ${quote(word.value)}, but the file is staged as ${quote(similar.value)}`;
    const related = [{ at: similar, message: 'it is staged here' }];
    return toolFault(false, word, 'not staged', message, { suggestion: similar.value, related });
  });
}

const OPERATOR = /(?:^|\s)(\|\|?|&&|[12&]?>>?|2>&1|<|;)(?=\s|$)/;

const isFalse = (node: Node | undefined): boolean => node?.kind === 'scalar' && node.value === false;

/**
 * Reports a shell operator in a tool without ShellCommandRequirement, which passes the operator to the program as an
 * argument.
 */
function checkOperators(model: Model, tool: Tool): Fault[] {
  const { view } = model;
  const { process, words } = tool;
  const hasShell = words.some(({ text }) => /(^|\/)(ba|da|z|k)?sh$/.test(text?.literal ?? ''));
  for (const [index, word] of words.entries()) {
    const prefix = asText(field(view, word.binding, 'prefix'));
    if (!prefix && !word.text) continue;
    const previousWord = prefix?.value ?? words[index - 1]?.text?.literal ?? '';
    // The argument after -c is a script for a shell or interpreter that the command starts.
    if (/^-\w*c$/.test(previousWord) && (hasShell || isInterpreted(tool))) return [];
    const isUnquoted = isFalse(field(view, word.binding, 'shellQuote'));
    const unquotedText = word.text?.literalParts.join('x').replace(/'[^']*'|"[^"]*"/g, 'x') ?? '';
    const [at, text] = prefix && OPERATOR.test(prefix.value) ? [prefix, prefix.value] : [word.text?.at, unquotedText];
    const operator = OPERATOR.exec(text)?.[1];
    // An operator may be a real argument, such as a separator or the end of `find -exec`. So without `shellQuote:
    // false`, only `&&` and output redirections are reported, and only if another word follows and the operator is not
    // the value of an option.
    const hasOperand = at === prefix || index < words.length - 1 || !tool.wordsComplete;
    const isLoneOperator =
      hasOperand &&
      text === operator &&
      /^(&&|[12&]?>>?)$/.test(operator) &&
      (at === prefix || !previousWord.startsWith('-'));
    if (!at || !operator || !(isUnquoted || isLoneOperator)) continue;
    const extraAdvice = isUnquoted ? '' : ' and shellQuote: false';
    const message = `"${operator}" is handed to the program, since no shell reads the command; add ShellCommandRequirement${extraAdvice}`;
    const fault = toolFault(false, at, 'operator', message, { idiom: 'implicit-shell' });
    return unlessClassProvided(model, process, 'ShellCommandRequirement', fault);
  }
  return [];
}

/**
 * Reports `separate: false` without a `prefix`, once for each tool. The specification allows the combination, but
 * cwltool rejects it (cwltool's builder.py, generate_arg).
 */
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
  const more = others.length > 0 ? `, here and in ${formatCount(others.length, 'other place')}` : '';
  const message = `cwltool stops at "separate: false" without a "prefix"${more}; remove it, since it has nothing to join`;
  const related = others.map((other) => ({ at: other, message: 'here too' }));
  return [{ rule: 'not-portable', idiom: 'separate-without-prefix', at, detail: 'separate', message, related }];
}
