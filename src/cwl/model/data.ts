import { unescape } from 'node:querystring';
import { reachableFrom } from '../../base/collections.js';
import { asText, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import type { Rule } from '../../findings/rules.js';
import { type Address, addressOfPath, firstThatExists, containsInterpolation } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import { locate, locateCommitted, faultForAddress, outcomeOfFetch } from '../../references/locate.js';
import {
  type Outcome,
  prefetch,
  type Reference,
  type TargetFault,
  recordReference,
} from '../../references/reference.js';
import { directiveReference, linkReference } from '../../salad/uri.js';
import { deref, entries, field, items, itemsOf, textField } from '../../salad/view.js';
import { baseName, folderOf } from '../../sources/paths.js';
import type { Process } from './process.js';
import { declaredRequirements } from './structure.js';

/** A File or Directory object. */
export interface DataObject {
  node: Mapping;
  class: 'File' | 'Directory';
  /** The reference in `location` or `path`. Undefined for a literal. */
  reference: Reference | undefined;
  basename: string | undefined;
  /** Whether the file or directory is known to exist. Always true for a literal. */
  present: boolean;
  /** Whether the object is part of a default. */
  isDefault: boolean;
  /** The objects in `secondaryFiles`. */
  secondaryFiles: DataObject[];
}

/** A value that may contain File and Directory objects. `missingRule` is the rule for an object that does not exist. */
export interface DataRoot {
  value: Node | undefined;
  /** The subject of messages such as "… names data/x.bam". */
  subject: string;
  missingRule: Rule;
  /** Whether the value is a default, which a job may override together with its secondary files. */
  isDefault?: boolean;
  /** Set for a job that a test expects to fail, in which no fault is an error. */
  lenient?: boolean;
  isSecondary?: boolean;
}

export const mentionsData = (text: string): boolean => /\bclass["']?\s*:\s*["']?(File|Directory)\b/.test(text);

export function classOf(view: View, node: Node): DataObject['class'] | undefined {
  const name = textField(view, node, 'class');
  return name === 'File' || name === 'Directory' ? name : undefined;
}

/** The File and Directory objects in a value, without the objects in their `listing` or `secondaryFiles`. */
export function objectsIn(view: View, value: Node | undefined): Mapping[] {
  const inside = (node: Node): Node[] => {
    if (node.kind === 'list') return items(view, node).members;
    if (classOf(view, node)) return [];
    return entries(view, node).members.flatMap((entry) => deref(view, entry.value) ?? []);
  };
  if (!value || value.kind === 'scalar') return [];
  return [...reachableFrom<Node>([value], inside)].filter((node): node is Mapping => classOf(view, node) !== undefined);
}

/** The defaults of a process and its steps, and the listings of their InitialWorkDirRequirements. */
export function dataOf(view: View, process: Process): DataRoot[] {
  const defaults = [...process.inputs, ...process.steps.flatMap((step) => step.inputs)].flatMap(
    ({ name, node }): DataRoot | [] => {
      const value = field(view, node, 'default');
      return value && value.kind !== 'scalar'
        ? { value, subject: `The default of "${name}"`, missingRule: 'missing-data', isDefault: true }
        : [];
    },
  );
  const staged = [process, ...process.steps].flatMap(({ node }) =>
    (['requirements', 'hints'] as const).flatMap((list) =>
      declaredRequirements(view, node, list, 'InitialWorkDirRequirement').members.map((requirement): DataRoot => ({
        value: field(view, requirement, 'listing'),
        subject: 'InitialWorkDirRequirement',
        // A runner may ignore a hint.
        missingRule: list === 'requirements' ? 'missing-target' : 'missing-data',
      })),
    ),
  );
  return [...staged, ...defaults];
}

/** Checks that the File and Directory objects in some values exist, and returns them by node. */
export async function followData(analysis: Analysis, roots: DataRoot[]): Promise<Map<Node, DataObject>> {
  const objects = new Map<Node, DataObject>();
  let pending = roots.flatMap((root) => objectsIn(analysis, root.value).map((node) => ({ node, root })));
  while (pending.length > 0) {
    const added = pending.flatMap(({ node, root }) => {
      if (objects.has(node)) return [];
      const object = readObject(analysis, node, root);
      objects.set(node, object);
      return { object, root };
    });
    await prefetchData(
      analysis,
      added.flatMap(({ object }) => object.reference ?? []),
    );
    pending = added.flatMap(({ object, root }) => {
      resolveObject(analysis, object, root);
      // The listing and secondary files of an absent object are not checked, so that the absence is the only finding.
      if (!object.present) return [];
      const nestedIn = (key: string, nestedRoot: DataRoot) =>
        objectsIn(analysis, field(analysis, object.node, key)).map((node) => ({ node, root: nestedRoot }));
      const subject = `The secondaryFiles list of ${object.basename ?? 'this File'}`;
      const missingRule = root.lenient || root.isDefault ? root.missingRule : 'missing-secondary-file';
      return [
        ...nestedIn('listing', root),
        ...nestedIn('secondaryFiles', { ...root, subject, missingRule, isSecondary: true }),
      ];
    });
  }
  for (const object of objects.values()) {
    object.secondaryFiles = objectsIn(analysis, field(analysis, object.node, 'secondaryFiles')).flatMap(
      (node) => objects.get(node) ?? [],
    );
  }
  return objects;
}

function readObject(analysis: Analysis, node: Mapping, { subject, isDefault = false }: DataRoot): DataObject {
  const location = asText(field(analysis, node, 'location'));
  const at = location ?? asText(field(analysis, node, 'path'));
  // "_:" starts the location that runners give a literal.
  const reference =
    at && !at.value.startsWith('_:') ? dataReference(analysis, at, !location, `${subject} names`) : undefined;
  const basename = textField(analysis, node, 'basename') ?? (reference && fileNameOf(reference.address));
  return {
    node,
    class: classOf(analysis, node) ?? 'File',
    reference,
    basename,
    present: !reference,
    isDefault,
    secondaryFiles: [],
  };
}

function dataReference(analysis: Analysis, at: Text, isPath: boolean, messagePrefix: string): Reference {
  const reference = linkReference(analysis, 'data', at, messagePrefix);
  if (!isPath || at.doc.remote || !/[%#?:]/.test(at.value)) return reference;
  // The specification makes `path` a plain path, while cwltool reads it as a URI. The path is accepted if either
  // reading names something that exists.
  const plain = addressOfPath(analysis, folderOf(at.doc.name), at.value);
  return { ...reference, address: firstThatExists<Address>(analysis, [reference.address, plain]) };
}

export function fileNameOf(address: Address): string {
  return address.kind === 'local' ? baseName(address.name) : unescape(baseName(address.name.replace(/\?.*/s, '')));
}

function resolveObject(analysis: Analysis, object: DataObject, { missingRule, lenient, isSecondary }: DataRoot): void {
  const { reference } = object;
  if (!reference) return;
  // cwltool gives the class File to any secondary file that it finds (builder.py, bind_input), so a job written by
  // cwltool may give a directory the class File.
  const expectedKind = isSecondary ? 'any' : object.class === 'File' ? 'file' : 'directory';
  const { found, fault } = findData(analysis, reference, expectedKind, missingRule);
  const adjusted = lenient && fault?.rule === 'invalid-target' ? { ...fault, rule: missingRule } : fault;
  recordReference(analysis, reference, { found, fault: adjusted });
  object.present = found !== undefined;
}

export async function prefetchData(analysis: Analysis, references: Reference[]): Promise<void> {
  if (analysis.settings.remoteData) await prefetch(analysis, references, 'presence');
}

/** Resolves a data reference. Unlike a document, data is often kept outside the repository, and is never read. */
export function findData(
  analysis: Analysis,
  reference: Reference,
  expectedKind: 'file' | 'directory' | 'any',
  missingRule: Rule,
): Outcome<unknown> {
  const { found, fault } = locateData(analysis, reference, expectedKind, missingRule === 'missing-target');
  const isAbsence = fault?.rule === 'missing-target' || fault?.rule === 'invalid-reference';
  return { found, fault: isAbsence ? { ...fault, rule: missingRule } : fault };
}

function locateData(
  analysis: Analysis,
  reference: Reference,
  expectedKind: 'file' | 'directory' | 'any',
  mustBeCommitted: boolean,
): Outcome<unknown> {
  const { address } = reference;
  const { settingName } = analysis.settings;
  const unchecked = (reason: TargetFault['reason'], description: string): Outcome<never> => ({
    fault: { rule: 'unchecked', reason, description },
  });
  if (address.kind === 'local') {
    const { repository } = analysis;
    if (address.route === 'absolute' && !repository.isAllowed(address.name)) {
      return unchecked(
        'outside-data',
        `is an absolute path; ${settingName('path-map')} can say which folder stands for it`,
      );
    }
    if (repository.locate(address.name).state === 'outside') {
      return unchecked('outside-data', `is outside ${repository.rootLabel}`);
    }
    return (mustBeCommitted ? locateCommitted : locate)(analysis, reference, address, expectedKind);
  }
  if (address.kind === 'malformed' && containsInterpolation(address.name)) {
    return unchecked('expression', 'holds an expression or a variable');
  }
  if (address.kind !== 'remote') return { fault: faultForAddress(address) };
  if (!analysis.settings.remoteData) {
    return unchecked('remote-data', `is remote; ${settingName('remote-data')} would probe it`);
  }
  const outcome = outcomeOfFetch(analysis.remote.resultOf(address.name, 'presence'));
  // Data is often behind a login, for which a runner has credentials and reflint does not.
  return outcome.fault?.rule === 'unreachable-target' ? unchecked('remote-data', outcome.fault.description) : outcome;
}

/** Checks the `$schemas` of each document. A runner only warns of an ontology that it cannot load. */
export async function followSchemas(analysis: Analysis): Promise<void> {
  const references = analysis.queue.flatMap(({ root, remote }) =>
    remote || !root || !analysis.documents.has(root.doc)
      ? []
      : itemsOf(analysis, root, '$schemas').members.flatMap((node) => {
          const at = asText(node);
          return at ? directiveReference(analysis, 'schema', at, '$schemas names') : [];
        }),
  );
  await prefetchData(analysis, references);
  for (const reference of references) {
    recordReference(analysis, reference, findData(analysis, reference, 'any', 'missing-data'));
  }
}
