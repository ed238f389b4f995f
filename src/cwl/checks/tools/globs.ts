import { groupBy, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Idiom } from '../../../findings/runners.js';
import { entry, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { membersOf, printType, type Type } from '../../model/types.js';
import { inputIn, type Name, parameterIn, plainPath, startOf } from '../../tools/names.js';
import { type Collected, globsOfFields, listingOf, type Tool } from '../../tools/tool.js';
import { quote } from '../shared.js';
import { faultOf, unlessGiven } from './faults.js';

// cwltool matches a glob with Python's glob module and no shell, then validates each match against the output's type
// (command_line_tool.py, collect_output).

/** Reports the globs of a tool that cannot collect what their outputs are meant to hold. */
export function checkGlobs(model: Model, tool: Tool): Fault[] {
  const globs = tool.outputs.flatMap((output) => [...output.globs, ...globsOfFields(model, output.parameter)]);
  if (globs.length === 0) return [];
  const direct = tool.outputs.filter(({ whole, isEvaluated }) => whole && !isEvaluated);
  const known = knownEntries(model, tool);
  return [
    ...globs.flatMap((glob) => checkPlace(model, tool, glob) ?? checkSyntax(glob)),
    ...direct.flatMap((output) => output.globs.flatMap((glob) => checkClass(model, output, glob, known))),
    ...direct.flatMap((output) => checkDepth(model, output)),
    ...checkShared(model, direct),
  ];
}

/** A glob without a leading `$(runtime.outdir)`, which cwltool strips. */
const relativeText = ({ at }: Name): string => at.value.trim().replace(/^\$\(runtime\.outdir\)(?=\/|$)/, '.');

/** Where older runners put the working folder. */
const FORMER_FOLDER = '/var/spool/cwl';

function checkPlace(model: Model, { process }: Tool, glob: Name): Fault[] | undefined {
  const start = startOf(glob);
  const fixedStart = relativeText(glob).replace(/\$[({][^]*/, 'x');
  if (/^\.\.(\/|$)/.test(plainPath(fixedStart))) {
    // Without a container, cwltool does collect what a program wrote there.
    const message = `The glob ${quote(glob.at.value)} leaves the working folder, where alone outputs may be collected; have the program write inside it`;
    return [faultOf(false, glob.at, 'outside', message)];
  }
  if (!start.startsWith('/') || start.startsWith(FORMER_FOLDER)) return undefined;
  const message = `The glob ${quote(glob.at.value)} is absolute, and outputs are collected only from the working folder`;
  return unlessGiven(model, process, 'DockerRequirement', faultOf(true, glob.at, 'absolute', message), (inForce) => {
    if (!('node' in inForce)) return inForce.state === 'unknown';
    const folder = textField(model.view, inForce.node, 'dockerOutputDirectory');
    return (
      folder !== undefined && (start.startsWith(folder) || (glob.literal === undefined && folder.startsWith(start)))
    );
  });
}

const AS_LIST = 'give a list of patterns instead';

const SHELL_SYNTAX: [pattern: RegExp, advice: string, idiom?: Idiom][] = [
  [/\{[^{},]*,[^{}]*\}|\{\w+\.\.\w+\}/, `does not expand braces; ${AS_LIST}`, 'braces-in-glob'],
  [/\([^()|]*\|[^()]*\)|[@!+]\([^()]*\)|\|/, `has no alternatives or groups; ${AS_LIST}`],
  [/\*[^\s*,]*(?:,\s*|\s+)[\w./-]*\*/, `is one pattern, with any space or comma in it; ${AS_LIST}`],
  [/^~\/|\$[A-Z_]{2,}/, 'does not expand ~ or shell variables; give a path from the working folder'],
  [/\[\^/, 'takes ^ in brackets for a character; write [! to exclude'],
];

/** A warning, since a program may write a file with such a name. */
function checkSyntax({ at, fixed }: Name): Fault[] {
  const text = fixed.join('x');
  // No path is this long, and the patterns take quadratic time.
  if (text.length > LIMITS.pathLength) return [];
  const [, advice, idiom] = SHELL_SYNTAX.find(([pattern]) => pattern.test(text)) ?? [];
  return advice
    ? [faultOf(false, at, 'shell syntax', `${quote(at.value)} is written for a shell, but a glob ${advice}`, { idiom })]
    : [];
}

/** `**` does match one level, which is enough for a single file. An array loses its deeper members in silence. */
function checkDepth({ typeOf }: Model, { parameter, globs }: Collected): Fault[] {
  if (!membersOf(typeOf(parameter)).some(({ kind }) => kind === 'array')) return [];
  return globs.flatMap(({ at, fixed }) => {
    const message = `A glob takes ** for *, so ${quote(at.value)} matches at one depth only; give a pattern for each depth`;
    return /(?:^|\/)\*\*\//.test(fixed.join('x')) ? faultOf(false, at, 'depth', message) : [];
  });
}

type DataClass = 'File' | 'Directory';

/** Something that is in the working folder before the program starts. */
interface KnownEntry {
  class: DataClass;
  /** Completes "the glob names …". */
  is: string;
  /** Whether no program would replace it with something of the other class. */
  isCertain: boolean;
}

const keyOf = (name: Name): string => {
  const input = inputIn(name.at, 'basename');
  return input === undefined ? plainPath(relativeText(name)) : `$(inputs.${input}.basename)`;
};

function knownEntries(model: Model, { process, streams }: Tool): Map<string, KnownEntry> {
  const known = new Map<string, KnownEntry>();
  const own = model.requirements.declaredBy('InitialWorkDirRequirement', process);
  for (const { name, content } of own.state === 'requirements' ? listingOf(model, own.node).staged : []) {
    const input = content && parameterIn(model, process, content.at);
    const staged = input ? classOf(model.typeOf(input)) : content?.literal === undefined ? undefined : 'File';
    const key = name ? keyOf(name) : input && `$(inputs.${input.name}.basename)`;
    if (staged && key) known.set(key, { class: staged, is: `a ${staged} that the tool stages`, isCertain: false });
  }
  for (const { stream, name } of streams) {
    known.set(keyOf(name), {
      class: 'File',
      is: `the file that ${stream} goes to`,
      isCertain: name.literal !== undefined,
    });
  }
  return known.set('.', { class: 'Directory', is: 'the working folder itself', isCertain: true });
}

/** The one class of data that a type holds, by itself or in an array. */
function classOf(type: Type): DataClass | undefined {
  const leaves = membersOf(type).flatMap((member) => (member.kind === 'array' ? membersOf(member.items) : member));
  const kind = sole([...new Set(leaves.map(({ kind }) => kind))].filter((one) => one !== 'null'));
  return kind === 'File' || kind === 'Directory' ? kind : undefined;
}

function checkClass(
  model: Model,
  { parameter, globs }: Collected,
  glob: Name,
  known: Map<string, KnownEntry>,
): Fault[] {
  const type = model.typeOf(parameter);
  const wanted = classOf(type);
  const endsInSlash = /\/\.?$/.test(glob.fixed.at(-1) ?? '');
  // An optional output or an array is valid for as long as such a pattern matches nothing.
  const onlyFolders = { class: 'Directory', is: 'only folders', isCertain: type.kind === 'File' && globs.length === 1 };
  const match = known.get(keyOf(glob)) ?? (endsInSlash ? onlyFolders : undefined);
  if (!wanted || !match || match.class === wanted || glob.at.value.trim() === '') return [];
  const message = `The output "${parameter.name}" is ${printType(type)}, but its glob names ${match.is}; change the glob, or make the type ${match.class}`;
  return [faultOf(match.isCertain, glob.at, 'wrong class', message)];
}

/**
 * Two required File outputs with one glob get the same file, which is mostly a copy that was not edited. It is a design
 * when they are optional alternatives, when only one has secondary files, or when more than two names share the file.
 */
function checkShared({ view, typeOf }: Model, outputs: Collected[]): Fault[] {
  const singles = outputs.flatMap(({ parameter, globs }) => {
    const glob = sole(globs);
    return glob && typeOf(parameter).kind === 'File' ? { parameter, glob } : [];
  });
  const groups = groupBy(
    singles,
    ({ parameter, glob }) => `${!!entry(view, parameter.node, 'secondaryFiles')} ${keyOf(glob)}`,
  );
  return [...groups.values()].flatMap(([first, second, third]) => {
    if (!first || !second || third) return [];
    const message = `The outputs "${first.parameter.name}" and "${second.parameter.name}" have the same glob, so they get the same file; give each its own`;
    const related = [{ at: first.glob.at, message: 'the other glob' }];
    return faultOf(false, second.glob.at, 'shared glob', message, { related });
  });
}
