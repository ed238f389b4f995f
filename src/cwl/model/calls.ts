import { remember } from '../../base/collections.js';
import { asText, isNull, type Mapping, type Node } from '../../documents/nodes.js';
import type { Analysis, View } from '../../references/analysis.js';
import type { Reference } from '../../references/reference.js';
import { documentNamed } from '../../references/substitutes.js';
import { entries, entry, items } from '../../salad/view.js';
import { processFinder } from './find-process.js';
import type { Parameter, Step } from './process.js';
import { readProcess } from './structure.js';

// Whether a process that has the right file name is the one that a broken reference meant. This is evidence for an
// edit, so all that is in doubt counts against it.

/** The names that a caller gives values for, and those that it takes back. */
export interface Call {
  gives: string[];
  takes: string[];
  /** Whether the caller has a use of its own for a name that it gives. */
  keeps?: (name: string) => boolean;
}

/** What has been read of the files of the same name in one analysis. Many broken references may lead to one large file. */
const known = new WeakMap<Analysis, { find: ReturnType<typeof processFinder>; interfaces: Map<Node, Interface> }>();

interface Interface {
  inputs: Set<string>;
  outputs: Set<string>;
  required: string[];
  whole: boolean;
}

/** The reference, with the test of whether a file of the same name takes the call. Without a call, none does. */
export function withCall(analysis: Analysis, reference: Reference, callOf: () => Call | undefined): Reference {
  const fits = (name: string): boolean => {
    const { find, interfaces } = remember(known, analysis, () => ({
      find: processFinder(analysis),
      interfaces: new Map<Node, Interface>(),
    }));
    const doc = documentNamed(analysis, name, 'salad');
    const node = doc && find(doc, reference).found;
    const call = callOf();
    return (
      !!node &&
      !!call &&
      takesCall(
        remember(interfaces, node, () => interfaceOf(analysis, node)),
        call,
      )
    );
  };
  return { ...reference, fits };
}

const namesOf = (members: { name: string }[]): string[] => members.map(({ name }) => name);

function interfaceOf(view: View, node: Mapping): Interface {
  const { inputs, outputs, inputsWhole } = readProcess(view, node, undefined);
  return {
    inputs: new Set(namesOf(inputs)),
    outputs: new Set(namesOf(outputs)),
    required: namesOf(inputs.filter((input) => !isOptional(view, input))),
    whole: inputsWhole,
  };
}

function takesCall({ inputs, outputs, required, whole }: Interface, { gives, takes, keeps }: Call): boolean {
  const given = new Set(gives);
  return (
    whole &&
    gives.every((name) => inputs.has(name) || keeps?.(name)) &&
    takes.every((name) => outputs.has(name)) &&
    required.every((name) => given.has(name))
  );
}

function isOptional(view: View, { node, type }: Parameter): boolean {
  const takesNull = (member: Node): boolean => isNull(member) || /^null$|\?$/.test(asText(member)?.value ?? '');
  return entry(view, node, 'default') !== undefined || items(view, type).members.some(takesNull);
}

export function callOfStep({ node, inputs, outputs }: Step): Call {
  const read = new Set(node.doc.text.slice(node.start, node.end).match(/(?<=\binputs\.)\w+/g));
  return { gives: namesOf(inputs), takes: namesOf(outputs), keeps: (name) => read.has(name) };
}

/** In a job, namespaced keys, `$` fields and its own id and version are for the runner. */
export const isForRunner = (key: string): boolean => /^\$|:|^(id|cwlVersion)$/.test(key);

/** The keys of a job that name inputs. */
export const inputKeysOf = (view: View, job: Mapping): string[] =>
  entries(view, job)
    .members.map(({ key }) => key)
    .filter((key) => !isForRunner(key));
