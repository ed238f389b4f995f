import {
  asText,
  entryOf,
  isText,
  keyText,
  type Mapping,
  type Node,
  sourceOf,
  type Span,
} from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { isCwlFile } from '../../../references/candidates.js';
import { directiveReference, linkAddresses } from '../../../salad/uri.js';
import { deref, entries, entry, field, itemsOf, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import { isProcess, termOf } from '../../model/structure.js';
import { type RootDocument, topLevelObjects } from '../../schema/documents.js';
import type { VersionInfo, MismatchOf } from '../../schema/validation-result.js';
import { VERSIONS } from '../../schema/records.js';
import { type RecordType, schemaOf } from '../../schema/schema.js';
import { isOtherDialect, versionIn } from '../../schema/versions.js';
import { headSpan, quote } from '../shared.js';
import { absentOrMisspelt, invalidDiscriminator } from './missing-fields.js';
import { checkGraphIds } from './duplicates.js';
import { invalidField, correctSpelling, versionFault } from './faults.js';

// Checks the top level of each document, in particular the version and class, without which the schema cannot be
// applied.

export function checkTopLevel(model: Model, documents: RootDocument[]): Fault[] {
  const { view, processes } = model;
  const processDocuments = new Set(processes.map(({ node }) => node.doc));
  let referenced: Set<string> | undefined;
  return documents.flatMap((document): Fault | Fault[] => {
    const { doc, root, version, graph } = document;
    if (!entries(view, root).complete) return [];
    const holdsProcess =
      processDocuments.has(doc) ||
      topLevelObjects(document).some(({ doc: definedIn }) => definedIn !== doc && processDocuments.has(definedIn));
    if (!isCwlFile(doc.name) && !isCwlByContent(view, document, holdsProcess)) return [];
    // Skip a referenced file that holds no process: either the reference has its own finding, or the file is used as
    // text or as a job.
    if (!holdsProcess && (referenced ??= referencedFiles(model)).has(doc.name)) return [];

    if (!version) return missingVersion(view, document, holdsProcess);
    const known = versionIn(version);
    if (!known) return unknownVersion(version);
    const objects = topLevelObjects(document).filter((object) => !graph || looksLikeProcess(view, object));
    return [
      ...objects.flatMap((object) => checkClass(view, object, { version: known, versionNode: version })),
      ...checkContextDirectives(view, root),
      ...checkGraphIds(view, graph ?? []),
    ];
  });
}

/** Other formats have a `class` or a `cwlVersion` too, so one of the two must have a value that CWL defines. */
function isCwlByContent(view: View, document: RootDocument, holdsProcess: boolean): boolean {
  const { version } = document;
  const objects = topLevelObjects(document);
  if (versionIn(version) ?? isOtherDialect(version)) {
    return holdsProcess || objects.some((object) => looksLikeProcess(view, object));
  }
  const hasExtensionClass = (object: Mapping): boolean => termOf(textField(view, object, 'class') ?? '').includes(':');
  return holdsProcess && !objects.every(hasExtensionClass);
}

const processRecords = (versionInfo: VersionInfo): RecordType[] =>
  [...schemaOf(versionInfo.version).values()].filter(({ fields }) => fields.has('cwlVersion'));

function looksLikeProcess(view: View, node: Mapping): boolean {
  const has = (key: string): boolean => entry(view, node, key) !== undefined;
  return isProcess(view, node) || has('steps') || (has('inputs') && has('outputs'));
}

function referencedFiles({ view, processes, jobs }: Model): Set<string> {
  const runs = processes.flatMap(({ steps }) => steps.flatMap(({ node }) => asText(field(view, node, 'run')) ?? []));
  const directives = [...view.replacements.keys(), ...view.mixins.keys()].flatMap((holder) =>
    ['$import', '$include', '$mixin'].flatMap((key) => asText(entryOf(holder, key)?.value) ?? []),
  );
  const ifOtherFile = (at: Node, name: string): string[] => (name === at.doc.name ? [] : [name]);
  return new Set([
    ...runs.flatMap((at) => linkAddresses(view, at.value, at.doc).flatMap(({ name }) => ifOtherFile(at, name))),
    ...directives.flatMap((at) => ifOtherFile(at, directiveReference(view, 'import', at, '').address.name)),
    ...jobs.map(({ node }) => node.doc.name),
  ]);
}

function checkClass(view: View, node: Mapping, versionInfo: VersionInfo): Fault[] {
  const records = processRecords(versionInfo);
  const written = entry(view, node, 'class');
  const name = termOf(textField(view, node, 'class') ?? '');
  const isUnresolved = written ? !deref(view, written.value) : !entries(view, node).complete;
  if (isUnresolved || name.includes(':') || records.some((record) => record.name === name)) return [];
  return [invalidDiscriminator(view, node, 'process', records, versionInfo)];
}

function checkContextDirectives(view: View, root: Node): Fault[] {
  const checkValue = (key: string, expected: string, isValid: (value: Node) => boolean): Fault[] => {
    const written = entry(view, root, key);
    return written && !isValid(written.value)
      ? [invalidField(keyText(written), `value ${key}`, `"${key}" must be ${expected}`)]
      : [];
  };
  return [
    ...checkValue('$namespaces', 'a map from prefixes to URLs', ({ kind }) => kind === 'map'),
    ...checkValue('$graph', 'a list of processes', ({ kind }) => kind !== 'scalar'),
    ...checkValue('$schemas', 'a list of paths or URLs', (value) => value.kind === 'list' || isText(value)),
  ];
}

const notice = (at: Span, message: string): Fault => ({ rule: 'unchecked', reason: 'dialect', at, message });

function missingVersion(view: View, document: RootDocument, holdsProcess: boolean): Fault {
  const { doc, root } = document;
  if (!holdsProcess) {
    return notice(headSpan(root), `${doc.name} was not checked: it is no CWL process, and nothing imports it`);
  }
  if (root.kind !== 'map' || topLevelObjects(document).some((object) => looksLikeDraft2(view, object))) {
    return notice(
      headSpan(root),
      `The fields of ${doc.name} were not checked: it seems to be in draft 2, which had no cwlVersion`,
    );
  }
  const isUnambiguous = entries(view, root).members.some(
    ({ key, value }) => correctSpelling(key, ['cwlVersion']) && versionIn(value),
  );
  const message = `This document has no "cwlVersion"; add the one that it is written for, such as "cwlVersion: ${VERSIONS.at(-1)}"`;
  return absentOrMisspelt(view, root, 'cwlVersion', message, isUnambiguous);
}

/**
 * Whether a process seems to be in draft 2, where every id began with "#". Ids in packed documents do too, but they
 * contain a slash after the id of the process.
 */
const looksLikeDraft2 = (view: View, node: Mapping): boolean =>
  ['inputs', 'outputs'].some((key) =>
    itemsOf(view, node, key).members.some((parameter) => /^#[^/]*$/.test(textField(view, parameter, 'id') ?? '')),
  );

function unknownVersion(versionNode: Node): Fault {
  if (versionNode.kind !== 'scalar') {
    return invalidField(headSpan(versionNode), 'version', '"cwlVersion" must be a word such as v1.2');
  }
  const written = isText(versionNode) ? versionNode.value : sourceOf(versionNode);
  if (isOtherDialect(versionNode)) {
    return notice(
      versionNode,
      `The fields of this process were not checked: reflint does not read CWL ${quote(written)}`,
    );
  }
  const digits = /^v?\.?(\d+)(?:\.(\d+))?/i.exec(written);
  const suggestion = VERSIONS.find((version) => version === `v${digits?.[1]}.${digits?.[2]}`);
  const advice = suggestion ? '' : `; use ${VERSIONS.slice(0, -1).join(', ')} or ${VERSIONS.at(-1)}`;
  return invalidField(versionNode, 'version', `${quote(written)} is not a version of CWL${advice}`, { suggestion });
}

export function embeddedVersionFault({ slot: { holder, entry: run }, versionNode }: MismatchOf<'version'>): Fault {
  const version = versionIn(versionNode);
  if (!version) return unknownVersion(versionNode);
  const at = entryOf(run.value, '$import')?.value ?? versionNode;
  return versionFault(at, 'inner version', `Embedding a ${version} process needs CWL ${version}`, holder.versionInfo);
}
