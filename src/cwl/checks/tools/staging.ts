import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { takesNull } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { versionIn } from '../../schema/versions.js';
import {
  type InterpolatedString,
  referencedInput,
  normalizeRelativePath,
  literalPrefix,
} from '../../tools/interpolated-string.js';
import { type WorkDirListing, type StagedEntry } from '../../tools/tool.js';
import { headSpan, quote } from '../shared.js';
import { toolFault, unlessClassProvided } from './faults.js';

/**
 * Checks the staged names in an InitialWorkDirRequirement. A fault in a hint is never an error, since a runner may
 * ignore hints.
 */
export function checkListing(model: Model, process: Process, { staged }: WorkDirListing, isRequired: boolean): Fault[] {
  const firstByName = new Map<string, StagedEntry>();
  return staged.flatMap((stagedEntry): Fault | Fault[] => {
    const { node, name, content } = stagedEntry;
    if (!name) {
      const lacksEntryname =
        node.kind === 'map' &&
        isTextual(content) &&
        !entry(model.view, node, 'entryname') &&
        fieldsAreKnown(model, node, 'entryname');
      return lacksEntryname && content
        ? toolFault(isRequired, headSpan(node), 'no name', missingEntrynameMessage(content))
        : [];
    }
    const stagesFile = isAlwaysFile(model, process, stagedEntry);
    const locationFaults = checkLocation(model, process, name, isRequired && !mayBeNull(model, process, stagedEntry));
    if (locationFaults.length > 0 || !stagesFile) return locationFaults;

    const key = name.literal === undefined ? name.at.value : normalizeRelativePath(name.literal);
    const first = firstByName.get(key);
    if (!first) firstByName.set(key, stagedEntry);
    if (!first?.name || (content && first.content?.at.value === content.at.value)) return [];
    const related = [{ at: first.name.at, message: 'the other entry' }];
    const message = `Two entries are staged as ${quote(key)}; give each a name of its own`;
    const isCertain = isRequired && !!content && !!first.content && isDeterministic(name);
    return toolFault(isCertain, name.at, 'staged twice', message, { related });
  });
}

function missingEntrynameMessage({ literal = '' }: InterpolatedString): string {
  const message = 'This entry is text, so it needs an "entryname" to be staged under';
  return /^inputs\.\w+$/.test(literal) ? `${message}; to stage the input, write $(${literal})` : message;
}

/**
 * Whether an entry is certain to evaluate to text. A lone expression may return a File or null, but one with text
 * around it returns a string.
 */
const isTextual = (content: InterpolatedString | undefined): boolean =>
  !!content && (content.literalParts.length !== 2 || content.literalParts.join('') !== '');

/**
 * Whether a name is the same each time it is evaluated. That holds for parameter references, but not for JavaScript.
 */
const isDeterministic = ({ at, literal }: InterpolatedString): boolean =>
  literal !== undefined || !/\$[({]/.test(at.value.replace(/\$\((inputs|runtime)[\w.]*\)/g, ''));

/**
 * Whether an entry may evaluate to null. cwltool skips such an entry before it reads the name (cwltool's
 * command_line_tool.py, _initialworkdir).
 */
function mayBeNull(model: Model, process: Process, { content }: StagedEntry): boolean {
  if (!content || isTextual(content)) return false;
  const input = process.class === 'CommandLineTool' ? referencedInput(model, process, content.at) : undefined;
  return !input || takesNull(model.typeOf(input));
}

/**
 * Whether an entry always stages a file. Other entries may share a name: optional entries as alternatives, and
 * directories because they are merged.
 */
function isAlwaysFile(model: Model, process: Process, { content }: StagedEntry): boolean {
  if (!content) return false;
  if (isTextual(content)) return true;
  const input = process.class === 'CommandLineTool' ? referencedInput(model, process, content.at) : undefined;
  return !!input && ['File', 'string'].includes(model.typeOf(input).kind);
}

function checkLocation(model: Model, process: Process, name: InterpolatedString, isRequired: boolean): Fault[] {
  const start = name.literal === undefined ? literalPrefix(name) : normalizeRelativePath(name.literal);
  const fault = (problem: string): Fault =>
    toolFault(isRequired, name.at, 'outside', `The staged name ${quote(name.at.value)} ${problem}`);
  if (start.startsWith('../')) return [fault('leaves the working folder; it cannot start with ../')];
  if (!start.startsWith('/')) return [];
  const version = versionIn(entry(model.view, process.node.doc.root, 'cwlVersion')?.value ?? process.node);
  if (version === 'v1.0' || version === 'v1.1') return [fault('is absolute, which needs CWL v1.2; make it relative')];
  if (process.class !== 'CommandLineTool') return [];
  const needsDocker = fault('is absolute, which needs DockerRequirement among the requirements; make it relative');
  return unlessClassProvided(model, process, 'DockerRequirement', needsDocker, ({ state }) =>
    ['requirements', 'unknown'].includes(state),
  );
}
