import { reachableFrom, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { closestMatch } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { idText } from '../../model/process.js';
import { mentionsOutputJson, stringsOf } from '../../model/strings.js';
import { membersOf, printType, takesNull, type Type } from '../../model/types.js';
import { type InterpolatedString, literalPrefix } from '../../tools/interpolated-string.js';
import { type ToolOutput, isInterpreted, type Tool } from '../../tools/tool.js';
import { formerName } from '../renamed.js';
import { quote } from '../shared.js';
import { toolFault, comparisonLimitNotice, unlessClassProvided } from './faults.js';
import { checkGlobs } from './globs.js';

/**
 * Checks a tool's output bindings against the types of the outputs, and against the files that stdout and stderr are
 * redirected to.
 */
export function checkOutputs(model: Model, tool: Tool): Fault[] {
  const { process, outputs, streams } = tool;
  const bindsAny = outputs.some(({ binding, stream }) => binding ?? stream);
  const bindingFaults = [
    ...checkGlobs(model, tool),
    ...outputs.flatMap((output) => (output.complete ? checkBinding(model, tool, output, bindsAny) : [])),
    ...checkStreamCollected(model, tool),
  ];
  return [
    ...streams.flatMap(checkStreamName),
    ...(bindingFaults.length > 0 && !mentionsOutputJson(model, process) ? bindingFaults : []),
  ];
}

/**
 * cwltool rejects a stream's file name that is absolute or contains ".." anywhere (cwltool's command_line_tool.py,
 * CommandLineTool.job).
 */
function checkStreamName({ stream, name }: Tool['streams'][number]): Fault[] {
  const written = quote(name.at.value);
  if (/^(\.\.)?\//.test(literalPrefix(name))) {
    const message = `${stream} must name a file in the working folder, and ${written} is outside it`;
    return [toolFault(true, name.at, 'outside', message)];
  }
  const message = `cwltool refuses a name for ${stream} that holds "..", as ${written} does; remove a dot`;
  return name.literalParts.some((part) => part.includes('..')) ? [toolFault(true, name.at, 'two dots', message)] : [];
}

const mayHoldFileOrDirectory = (type: Type): boolean =>
  [...reachableFrom([type], (current) => (current.kind === 'array' ? [current.items] : membersOf(current)))].some(
    ({ kind }) => ['File', 'Directory', 'record', 'Any', 'unknown'].includes(kind),
  );

function checkBinding(model: Model, tool: Tool, output: ToolOutput, bindsAny: boolean): Fault[] {
  const { process, outputs } = tool;
  const { parameter, binding, globs, hasOutputEval, stream } = output;
  if (hasOutputEval || stream) return [];
  const { name } = parameter;
  const type = model.typeOf(parameter);
  const mayBeEmpty = takesNull(type) || (!!binding && membersOf(type).some(({ kind }) => kind === 'array'));
  const [glob] = globs;
  if (glob) {
    if (mayHoldFileOrDirectory(type)) return [];
    const message = `The output "${name}" is ${printType(type)}, but a glob gives Files; add an "outputEval" that makes the value, or change the type`;
    return [toolFault(!mayBeEmpty, glob.at, 'not a file', message)];
  }
  if (mayBeEmpty || type.kind === 'record' || entry(model.view, binding, 'glob')) return [];
  // A script with an unbound string or number output probably writes the value to cwl.output.json.
  if (!binding && !mayHoldFileOrDirectory(type) && isInterpreted(tool)) return [];
  const missing = binding ? 'neither a "glob" nor an "outputEval"' : 'no "outputBinding"';
  const message = `The required output "${name}" has ${missing}, so it gets no value unless the program writes cwl.output.json`;
  const fault = toolFault(false, idText(parameter), 'unbound', message, {
    parts: [`${formerName(model, parameter)} unbound`],
  });
  if (bindsAny) return [fault];
  // A tool that binds none of several outputs, or that has an image, probably relies on its program to write
  // cwl.output.json.
  return outputs.length > 1 ? [] : unlessClassProvided(model, process, 'DockerRequirement', fault);
}

/**
 * Reports an output whose glob was probably meant to name the file of stdout or stderr: no output collects that file,
 * and nothing else in the tool mentions the globbed name.
 */
function checkStreamCollected(model: Model, { process, words, outputs, streams }: Tool): Fault[] {
  // A script whose text is not in the document may write any file.
  const runsScript = words.some(({ text }) => /^\S+\.(py|sh|pl|R|rb|jl)$/.test(text?.literal ?? ''));
  return streams.flatMap(({ stream, name: { at, literal } }) => {
    const mayCollect = (output: ToolOutput): boolean =>
      output.stream === stream || output.globs.some((glob) => !isPlainFileName(glob) || glob.literal === literal);
    if (!literal || outputs.some(mayCollect)) return [];
    if (outputs.length > LIMITS.spellingCandidates) return comparisonLimitNotice(at, 'outputs');
    return outputs.flatMap(({ parameter, binding, globs }): Fault | [] => {
      const glob = sole(globs);
      if (!glob?.literal || takesNull(model.typeOf(parameter))) return [];
      const globbedName = glob.literal;
      const isMentioned = (): boolean =>
        stringsOf(model, process).some((other) => other !== glob.at && other.value.includes(globbedName));
      const loadsOnlyOutput =
        !runsScript && stream === 'stdout' && outputs.length === 1 && entry(model.view, binding, 'loadContents');
      const isMentionedAsWord = (): boolean =>
        stringsOf(model, process).some((other) => other !== glob.at && wordsIn(other.value).includes(globbedName));
      if (!(loadsOnlyOutput && !isMentionedAsWord()) && !(closestMatch(globbedName, [literal]) && !isMentioned())) {
        return [];
      }
      const message = `The output "${parameter.name}" collects ${quote(globbedName)}, but ${stream} goes to ${quote(literal)}, which nothing collects`;
      const related = [{ at, message: `${stream} is named here` }];
      return toolFault(false, glob.at, 'stream', message, { suggestion: literal, related });
    });
  });
}

const isPlainFileName = ({ literal }: InterpolatedString): boolean =>
  literal !== undefined && !/[*?[]|^\.\/?/.test(literal);

/** The words of a command or a script that may be the names of files. */
const wordsIn = (text: string): string[] => text.split(/[\s"'=>/]+/);
