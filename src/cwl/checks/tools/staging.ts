import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { takesNull } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { versionIn } from '../../schema/versions.js';
import { type Name, parameterIn, plainPath, startOf } from '../../tools/names.js';
import { type Listing, type Staged } from '../../tools/tool.js';
import { headOf, quote } from '../shared.js';
import { faultOf, unlessGiven } from './faults.js';

/** Judges the names in a listing that a process declares. A hint, which a runner may pass over, proves nothing. */
export function checkListing(model: Model, process: Process, { staged }: Listing, isRequired: boolean): Fault[] {
  const firsts = new Map<string, Staged>();
  return staged.flatMap((one): Fault | Fault[] => {
    const { node, name, content } = one;
    if (!name) {
      const isNameless =
        node.kind === 'map' &&
        isTextual(content) &&
        !entry(model.view, node, 'entryname') &&
        fieldsAreKnown(model, node, 'entryname');
      return isNameless && content ? faultOf(isRequired, headOf(node), 'no name', whyNameless(content)) : [];
    }
    const isAlways = isAlwaysFile(model, process, one);
    const outside = checkPlace(model, process, name, isRequired && !mayBeNull(model, process, one));
    if (outside.length > 0 || !isAlways) return outside;

    const key = name.literal === undefined ? name.at.value : plainPath(name.literal);
    const first = firsts.get(key);
    if (!first) firsts.set(key, one);
    if (!first?.name || (content && first.content?.at.value === content.at.value)) return [];
    const related = [{ at: first.name.at, message: 'the other entry' }];
    const message = `Two entries are staged as ${quote(key)}; give each a name of its own`;
    const isCertain = isRequired && !!content && !!first.content && isRepeatable(name);
    return faultOf(isCertain, name.at, 'staged twice', message, { related });
  });
}

function whyNameless({ literal = '' }: Name): string {
  const message = 'This entry is text, so it needs an "entryname" to be staged under';
  return /^inputs\.\w+$/.test(literal) ? `${message}; to stage the input, write $(${literal})` : message;
}

/** An expression on its own may give a File or nothing; with text around it, it gives text. */
const isTextual = (content: Name | undefined): boolean =>
  !!content && (content.fixed.length !== 2 || content.fixed.join('') !== '');

/** JavaScript may give another name each time, and a parameter reference cannot. */
const isRepeatable = ({ at, literal }: Name): boolean =>
  literal !== undefined || !/\$[({]/.test(at.value.replace(/\$\((inputs|runtime)[\w.]*\)/g, ''));

/** cwltool skips an entry that gives null before it reads the name (command_line_tool.py, _initialworkdir). */
function mayBeNull(model: Model, process: Process, { content }: Staged): boolean {
  if (!content || isTextual(content)) return false;
  const input = process.class === 'CommandLineTool' ? parameterIn(model, process, content.at) : undefined;
  return !input || takesNull(model.typeOf(input));
}

/** Entries that may be null can share a name, as alternatives, and so can folders, which are merged. */
function isAlwaysFile(model: Model, process: Process, { content }: Staged): boolean {
  if (!content) return false;
  if (isTextual(content)) return true;
  const input = process.class === 'CommandLineTool' ? parameterIn(model, process, content.at) : undefined;
  return !!input && ['File', 'string'].includes(model.typeOf(input).kind);
}

function checkPlace(model: Model, process: Process, name: Name, isRequired: boolean): Fault[] {
  const start = name.literal === undefined ? startOf(name) : plainPath(name.literal);
  const fault = (why: string): Fault =>
    faultOf(isRequired, name.at, 'outside', `The staged name ${quote(name.at.value)} ${why}`);
  if (start.startsWith('../')) return [fault('leaves the working folder; it cannot start with ../')];
  if (!start.startsWith('/')) return [];
  const version = versionIn(entry(model.view, process.node.doc.root, 'cwlVersion')?.value ?? process.node);
  if (version === 'v1.0' || version === 'v1.1') return [fault('is absolute, which needs CWL v1.2; make it relative')];
  if (process.class !== 'CommandLineTool') return [];
  const uncontained = fault('is absolute, which needs DockerRequirement among the requirements; make it relative');
  return unlessGiven(model, process, 'DockerRequirement', uncontained, ({ state }) =>
    ['requirements', 'unknown'].includes(state),
  );
}
