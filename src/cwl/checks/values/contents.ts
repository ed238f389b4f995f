import { asText, entryOf, type Node, type Span } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { entry, field, items } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Parameter, Process } from '../../model/process.js';
import { termOf } from '../../model/structure.js';
import type { ConstraintOf } from './constraints.js';
import { valuesAt } from './items.js';
import type { SymbolicValue } from './symbolic.js';
import type { Violation } from './violations.js';

// `loadContents` of a file over 64 KiB. CWL v1.2 makes that a fatal error ("LoadContents"), where v1.0 and v1.1 read
// the first 64 KiB. cwltool fails under every version (builder.py, content_limit_respected_read_bytes).

const CONTENT_LIMIT = 64 * 1024;

/** A `loadContents: true`, and the Files that it applies to. */
export interface Loader {
  at: Span;
  /** 0 for the value itself, and 1 for its items. */
  depth: number;
  /** Whether every release of cwltool loads those Files. */
  isCertain: boolean;
}

export function loadContentsIn(view: View, holder: Node | undefined): Span | undefined {
  const flag = field(view, holder, 'loadContents');
  return flag?.kind === 'scalar' && flag.value === true ? flag : undefined;
}

/** What loads the Files of an input (cwltool's builder.py, bind_input). An input's own binding loads no item of a list. */
export function loadersOf(view: View, { node, type }: Parameter): Loader[] {
  const inBinding = (holder: Node | undefined): Span | undefined =>
    loadContentsIn(view, field(view, holder, 'inputBinding'));
  const own = loadContentsIn(view, node);
  const ofValue = own ?? inBinding(node);
  const ofItems = type?.kind === 'scalar' ? undefined : items(view, type).members.map(inBinding).find(Boolean);
  const loaders: Loader[] = ofValue ? [{ at: ofValue, depth: 0, isCertain: true }] : [];
  if (ofItems) loaders.push({ at: ofItems, depth: 1, isCertain: true });
  // Releases up to 2023 do not pass an input's own loadContents on to its items.
  else if (own) loaders.push({ at: own, depth: 1, isCertain: false });
  return loaders;
}

function isTooLarge({ view: { repository }, objects }: Model, file: Node): boolean {
  const address = objects.get(file)?.present ? objects.get(file)?.reference?.address : undefined;
  const place = address?.kind === 'local' ? repository.locate(address.name) : undefined;
  return place?.state === 'file' && repository.read(place.real, CONTENT_LIMIT).state === 'too-large';
}

function truncatesBySpecification({ node, dialect }: Process): boolean {
  const version = asText(entryOf(node.doc.root, 'cwlVersion')?.value)?.value ?? '';
  return dialect !== 'current' || !/^v1\.[2-9]/.test(termOf(version));
}

export function contentsViolation(
  model: Model,
  { by, depth, isCertain, process }: ConstraintOf<'loadable'>,
  value: SymbolicValue,
): Violation | undefined {
  const { view, objects } = model;
  for (const culprit of valuesAt(view, value, depth)) {
    // A step loads nothing for a File that brings its contents.
    if (culprit.kind !== 'literal' || entry(view, culprit.node, 'contents') || !isTooLarge(model, culprit.node)) {
      continue;
    }
    const reference = objects.get(culprit.node)?.reference;
    const problem = `${by} loads the contents of ${reference?.address.name}, which is over the limit of 64 KiB`;
    const about = { culprit, source: reference?.at };
    if (truncatesBySpecification(process)) {
      return {
        rule: 'not-portable',
        message: `${problem}; cwltool fails, and other runners cut the text short`,
        ...about,
      };
    }
    return { rule: 'invalid-target', severity: isCertain ? undefined : 'warning', message: problem, ...about };
  }
  return undefined;
}
