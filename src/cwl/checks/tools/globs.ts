import { groupBy, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Fault } from '../../../findings/fault.js';
import type { Idiom } from '../../../findings/runners.js';
import { entry, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { membersOf, printType, type Type } from '../../model/types.js';
import {
  referencedInputName,
  type InterpolatedString,
  referencedInput,
  normalizeRelativePath,
  literalPrefix,
} from '../../tools/interpolated-string.js';
import { type ToolOutput, globsOfFields, listingOf, type Tool } from '../../tools/tool.js';
import { quote } from '../shared.js';
import { toolFault, unlessClassProvided } from './faults.js';

// cwltool matches a glob with Python's glob module, without a shell, and the matches must have the output's type
// (cwltool's command_line_tool.py, collect_output and collect_output_ports).

/** Reports the globs of a tool that cannot collect what their outputs are meant to hold. */
export function checkGlobs(model: Model, tool: Tool): Fault[] {
  const globs = tool.outputs.flatMap((output) => [...output.globs, ...globsOfFields(model, output.parameter)]);
  if (globs.length === 0) return [];
  const withoutOutputEval = tool.outputs.filter(({ complete, hasOutputEval }) => complete && !hasOutputEval);
  const known = knownEntries(model, tool);
  return [
    ...globs.flatMap((glob) => checkLocation(model, tool, glob) ?? checkSyntax(glob)),
    ...withoutOutputEval.flatMap((output) => output.globs.flatMap((glob) => checkClass(model, output, glob, known))),
    ...withoutOutputEval.flatMap((output) => checkGlobstar(model, output)),
    ...checkDuplicateGlobs(model, withoutOutputEval),
  ];
}

/** The text of a glob without a leading `$(runtime.outdir)`, which cwltool's collect_output strips. */
const relativeText = ({ at }: InterpolatedString): string =>
  at.value.trim().replace(/^\$\(runtime\.outdir\)(?=\/|$)/, '.');

/** The path at which older runners mount the working directory. */
const LEGACY_OUTDIR = '/var/spool/cwl';

function checkLocation(model: Model, { process }: Tool, glob: InterpolatedString): Fault[] | undefined {
  const start = literalPrefix(glob);
  const literalStart = relativeText(glob).replace(/\$[({][^]*/, 'x');
  if (/^\.\.(\/|$)/.test(normalizeRelativePath(literalStart))) {
    // This is only a warning, since cwltool without a container does collect files from outside the working directory.
    const message = `The glob ${quote(glob.at.value)} leaves the working folder, where alone outputs may be collected; have the program write inside it`;
    return [toolFault(false, glob.at, 'outside', message)];
  }
  if (!start.startsWith('/') || start.startsWith(LEGACY_OUTDIR)) return undefined;
  const message = `The glob ${quote(glob.at.value)} is absolute, and outputs are collected only from the working folder`;
  return unlessClassProvided(
    model,
    process,
    'DockerRequirement',
    toolFault(true, glob.at, 'absolute', message),
    (inForce) => {
      if (!('node' in inForce)) return inForce.state === 'unknown';
      const folder = textField(model.view, inForce.node, 'dockerOutputDirectory');
      return (
        folder !== undefined && (start.startsWith(folder) || (glob.literal === undefined && folder.startsWith(start)))
      );
    },
  );
}

const AS_LIST = 'give a list of patterns instead';

const SHELL_SYNTAX: [pattern: RegExp, advice: string, idiom?: Idiom][] = [
  [/\{[^{},]*,[^{}]*\}|\{\w+\.\.\w+\}/, `does not expand braces; ${AS_LIST}`, 'braces-in-glob'],
  [/\([^()|]*\|[^()]*\)|[@!+]\([^()]*\)|\|/, `has no alternatives or groups; ${AS_LIST}`],
  [/\*[^\s*,]*(?:,\s*|\s+)[\w./-]*\*/, `is one pattern, with any space or comma in it; ${AS_LIST}`],
  [/^~\/|\$[A-Z_]{2,}/, 'does not expand ~ or shell variables; give a path from the working folder'],
  [/\[\^/, 'takes ^ in brackets for a character; write [! to exclude'],
];

/**
 * Reports shell syntax that globs do not support. This is a warning, since a program may write a file with such a name.
 */
function checkSyntax({ at, literalParts }: InterpolatedString): Fault[] {
  const text = literalParts.join('x');
  // The regular expressions take quadratic time, and no real path is this long.
  if (text.length > LIMITS.pathLength) return [];
  const [, advice, idiom] = SHELL_SYNTAX.find(([pattern]) => pattern.test(text)) ?? [];
  return advice
    ? [
        toolFault(false, at, 'shell syntax', `${quote(at.value)} is written for a shell, but a glob ${advice}`, {
          idiom,
        }),
      ]
    : [];
}

/**
 * Reports `**` in the glob of an array output, which silently misses deeper files because `**` matches exactly one
 * level. An output of a single file is not reported, since one level may be all that it needs.
 */
function checkGlobstar({ typeOf }: Model, { parameter, globs }: ToolOutput): Fault[] {
  if (!membersOf(typeOf(parameter)).some(({ kind }) => kind === 'array')) return [];
  return globs.flatMap(({ at, literalParts }) => {
    const message = `A glob takes ** for *, so ${quote(at.value)} matches at one depth only; give a pattern for each depth`;
    return /(?:^|\/)\*\*\//.test(literalParts.join('x')) ? toolFault(false, at, 'depth', message) : [];
  });
}

type DataClass = 'File' | 'Directory';

/** A file or directory that exists in the working directory before the program starts. */
interface KnownEntry {
  class: DataClass;
  /** Completes "the glob names …". */
  description: string;
  /**
   * Whether the entry is certain to keep its class: no program would replace the file with a directory, or the reverse.
   */
  isCertain: boolean;
}

const normalizedNameOf = (name: InterpolatedString): string => {
  const input = referencedInputName(name.at, 'basename');
  return input === undefined ? normalizeRelativePath(relativeText(name)) : `$(inputs.${input}.basename)`;
};

function knownEntries(model: Model, { process, streams }: Tool): Map<string, KnownEntry> {
  const known = new Map<string, KnownEntry>();
  const declaration = model.requirements.declaredBy('InitialWorkDirRequirement', process);
  for (const { name, content } of declaration.state === 'requirements'
    ? listingOf(model, declaration.node).staged
    : []) {
    const input = content && referencedInput(model, process, content.at);
    const staged = input ? dataClassOf(model.typeOf(input)) : content?.literal === undefined ? undefined : 'File';
    const key = name ? normalizedNameOf(name) : input && `$(inputs.${input.name}.basename)`;
    if (staged && key) {
      known.set(key, { class: staged, description: `a ${staged} that the tool stages`, isCertain: false });
    }
  }
  for (const { stream, name } of streams) {
    known.set(normalizedNameOf(name), {
      class: 'File',
      description: `the file that ${stream} goes to`,
      isCertain: name.literal !== undefined,
    });
  }
  return known.set('.', { class: 'Directory', description: 'the working folder itself', isCertain: true });
}

/** File or Directory, if a type holds only that class, directly or as the items of an array. */
function dataClassOf(type: Type): DataClass | undefined {
  const leaves = membersOf(type).flatMap((member) => (member.kind === 'array' ? membersOf(member.items) : member));
  const kind = sole([...new Set(leaves.map(({ kind }) => kind))].filter((candidate) => candidate !== 'null'));
  return kind === 'File' || kind === 'Directory' ? kind : undefined;
}

function checkClass(
  model: Model,
  { parameter, globs }: ToolOutput,
  glob: InterpolatedString,
  known: Map<string, KnownEntry>,
): Fault[] {
  const type = model.typeOf(parameter);
  const expected = dataClassOf(type);
  const endsInSlash = /\/\.?$/.test(glob.literalParts.at(-1) ?? '');
  // A glob that ends in a slash is certain to fail only for a required File: an optional output or an array is valid if
  // nothing matches.
  const onlyFolders = {
    class: 'Directory',
    description: 'only folders',
    isCertain: type.kind === 'File' && globs.length === 1,
  };
  const match = known.get(normalizedNameOf(glob)) ?? (endsInSlash ? onlyFolders : undefined);
  if (!expected || !match || match.class === expected || glob.at.value.trim() === '') return [];
  const message = `The output "${parameter.name}" is ${printType(type)}, but its glob names ${match.description}; change the glob, or make the type ${match.class}`;
  return [toolFault(match.isCertain, glob.at, 'wrong class', message)];
}

/**
 * Reports two required File outputs with the same glob, which is usually a copy that was not edited. Sharing a glob is
 * taken as deliberate when the outputs are optional, when only one has secondary files, or when more than two share it.
 */
function checkDuplicateGlobs({ view, typeOf }: Model, outputs: ToolOutput[]): Fault[] {
  const fileOutputs = outputs.flatMap(({ parameter, globs }) => {
    const glob = sole(globs);
    return glob && typeOf(parameter).kind === 'File' ? { parameter, glob } : [];
  });
  const groups = groupBy(
    fileOutputs,
    ({ parameter, glob }) => `${!!entry(view, parameter.node, 'secondaryFiles')} ${normalizedNameOf(glob)}`,
  );
  return [...groups.values()].flatMap(([first, second, third]) => {
    if (!first || !second || third) return [];
    const message = `The outputs "${first.parameter.name}" and "${second.parameter.name}" have the same glob, so they get the same file; give each its own`;
    const related = [{ at: first.glob.at, message: 'the other glob' }];
    return toolFault(false, second.glob.at, 'shared glob', message, { related });
  });
}
