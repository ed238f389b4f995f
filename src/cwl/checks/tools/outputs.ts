import { reach, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { nearest } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { idText } from '../../model/process.js';
import { namesOutputFile, stringsOf } from '../../model/strings.js';
import { membersOf, printType, takesNull, type Type } from '../../model/types.js';
import { type Name, startOf } from '../../tools/names.js';
import { type Collected, isInterpreted, type Tool } from '../../tools/tool.js';
import { formerName } from '../renamed.js';
import { quote } from '../shared.js';
import { faultOf, tooManyToCompare, unlessGiven } from './faults.js';
import { checkGlobs } from './globs.js';

/** Holds what a tool collects against the types of its outputs, and against where its streams go. */
export function checkOutputs(model: Model, tool: Tool): Fault[] {
  const { process, outputs, streams } = tool;
  const bindsAny = outputs.some(({ binding, stream }) => binding ?? stream);
  const uncollected = [
    ...checkGlobs(model, tool),
    ...outputs.flatMap((output) => (output.whole ? checkBinding(model, tool, output, bindsAny) : [])),
    ...checkStreamTaken(model, tool),
  ];
  return [
    ...streams.flatMap(checkStreamName),
    ...(uncollected.length > 0 && !namesOutputFile(model, process) ? uncollected : []),
  ];
}

/** cwltool refuses two dots anywhere in the name (command_line_tool.py, CommandLineTool.job). */
function checkStreamName({ stream, name }: Tool['streams'][number]): Fault[] {
  const written = quote(name.at.value);
  if (/^(\.\.)?\//.test(startOf(name))) {
    const message = `${stream} must name a file in the working folder, and ${written} is outside it`;
    return [faultOf(true, name.at, 'outside', message)];
  }
  const message = `cwltool refuses a name for ${stream} that holds "..", as ${written} does; remove a dot`;
  return name.fixed.some((piece) => piece.includes('..')) ? [faultOf(true, name.at, 'two dots', message)] : [];
}

const mayHoldData = (type: Type): boolean =>
  [...reach([type], (one) => (one.kind === 'array' ? [one.items] : membersOf(one)))].some(({ kind }) =>
    ['File', 'Directory', 'record', 'Any', 'unknown'].includes(kind),
  );

function checkBinding(model: Model, tool: Tool, output: Collected, bindsAny: boolean): Fault[] {
  const { process, outputs } = tool;
  const { parameter, binding, globs, isEvaluated, stream } = output;
  if (isEvaluated || stream) return [];
  const { name } = parameter;
  const type = model.typeOf(parameter);
  const mayBeEmpty = takesNull(type) || (!!binding && membersOf(type).some(({ kind }) => kind === 'array'));
  const [glob] = globs;
  if (glob) {
    if (mayHoldData(type)) return [];
    const message = `The output "${name}" is ${printType(type)}, but a glob gives Files; add an "outputEval" that makes the value, or change the type`;
    return [faultOf(!mayBeEmpty, glob.at, 'not a file', message)];
  }
  if (mayBeEmpty || type.kind === 'record' || entry(model.view, binding, 'glob')) return [];
  // A script that is to give a string or a number is likely to write it to cwl.output.json.
  if (!binding && !mayHoldData(type) && isInterpreted(tool)) return [];
  const lack = binding ? 'neither a "glob" nor an "outputEval"' : 'no "outputBinding"';
  const message = `The required output "${name}" has ${lack}, so it gets no value unless the program writes cwl.output.json`;
  const fault = faultOf(false, idText(parameter), 'unbound', message, {
    parts: [`${formerName(model, parameter)} unbound`],
  });
  if (bindsAny) return [fault];
  // To bind none of several outputs, or none in an image of the tool's own, is a design: the program writes that file.
  return outputs.length > 1 ? [] : unlessGiven(model, process, 'DockerRequirement', fault);
}

/** A stream goes to a file that no output takes, while an output waits for a file that the tool does not speak of. */
function checkStreamTaken(model: Model, { process, words, outputs, streams }: Tool): Fault[] {
  // A script that the document only names may write any file.
  const runsScript = words.some(({ text }) => /^\S+\.(py|sh|pl|R|rb|jl)$/.test(text?.literal ?? ''));
  return streams.flatMap(({ stream, name: { at, literal } }) => {
    const mayTake = (output: Collected): boolean =>
      output.stream === stream || output.globs.some((glob) => !isPlain(glob) || glob.literal === literal);
    if (!literal || outputs.some(mayTake)) return [];
    if (outputs.length > LIMITS.spellingCandidates) return tooManyToCompare(at, 'outputs');
    return outputs.flatMap(({ parameter, binding, globs }): Fault | [] => {
      const glob = sole(globs);
      if (!glob?.literal || takesNull(model.typeOf(parameter))) return [];
      const wanted = glob.literal;
      const isNamed = (): boolean =>
        stringsOf(model, process).some((other) => other !== glob.at && other.value.includes(wanted));
      const isLoneValue =
        !runsScript && stream === 'stdout' && outputs.length === 1 && entry(model.view, binding, 'loadContents');
      const isWord = (): boolean =>
        stringsOf(model, process).some((other) => other !== glob.at && wordsIn(other.value).includes(wanted));
      if (!(isLoneValue && !isWord()) && !(nearest(wanted, [literal]) && !isNamed())) return [];
      const message = `The output "${parameter.name}" collects ${quote(wanted)}, but ${stream} goes to ${quote(literal)}, which nothing collects`;
      const related = [{ at, message: `${stream} is named here` }];
      return faultOf(false, glob.at, 'stream', message, { suggestion: literal, related });
    });
  });
}

const isPlain = ({ literal }: Name): boolean => literal !== undefined && !/[*?[]|^\.\/?/.test(literal);

/** The words of a command or a script that may be the names of files. */
const wordsIn = (text: string): string[] => text.split(/[\s"'=>/]+/);
