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
  /** Whether every release of cwltool loads the Files at this depth. */
  isCertain: boolean;
}

export function loadContentsIn(view: View, parent: Node | undefined): Span | undefined {
  const flag = field(view, parent, 'loadContents');
  return flag?.kind === 'scalar' && flag.value === true ? flag : undefined;
}

/**
 * The `loadContents` fields that apply to the Files of an input (cwltool's builder.py, bind_input). The input's own
 * `inputBinding` does not load the items of a list.
 */
export function loadersOf(view: View, { node, type }: Parameter): Loader[] {
  const inBinding = (parent: Node | undefined): Span | undefined =>
    loadContentsIn(view, field(view, parent, 'inputBinding'));
  const onInput = loadContentsIn(view, node);
  const ofValue = onInput ?? inBinding(node);
  const ofItems = type?.kind === 'scalar' ? undefined : items(view, type).members.map(inBinding).find(Boolean);
  const loaders: Loader[] = ofValue ? [{ at: ofValue, depth: 0, isCertain: true }] : [];
  if (ofItems) loaders.push({ at: ofItems, depth: 1, isCertain: true });
  // Releases up to 2023 do not pass an input's own loadContents on to its items.
  else if (onInput) loaders.push({ at: onInput, depth: 1, isCertain: false });
  return loaders;
}

function isTooLarge({ view: { repository }, objects }: Model, file: Node): boolean {
  const address = objects.get(file)?.present ? objects.get(file)?.reference?.address : undefined;
  const resolved = address?.kind === 'local' ? repository.locate(address.name) : undefined;
  return resolved?.state === 'file' && repository.read(resolved.real, CONTENT_LIMIT).state === 'too-large';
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
  for (const offendingValue of valuesAt(view, value, depth)) {
    // A runner loads nothing for a File that already has `contents`.
    if (
      offendingValue.kind !== 'literal' ||
      entry(view, offendingValue.node, 'contents') ||
      !isTooLarge(model, offendingValue.node)
    ) {
      continue;
    }
    const reference = objects.get(offendingValue.node)?.reference;
    const problem = `${by} loads the contents of ${reference?.address.name}, which is over the limit of 64 KiB`;
    const details = { offendingValue, source: reference?.at };
    if (truncatesBySpecification(process)) {
      return {
        rule: 'not-portable',
        message: `${problem}; cwltool fails, and other runners cut the text short`,
        ...details,
      };
    }
    return { rule: 'invalid-target', severity: isCertain ? undefined : 'warning', message: problem, ...details };
  }
  return undefined;
}
