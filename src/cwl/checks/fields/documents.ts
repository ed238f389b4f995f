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
import { type Loaded, topsOf } from '../../schema/documents.js';
import type { Edition, MismatchOf } from '../../schema/reading.js';
import { VERSIONS } from '../../schema/records.js';
import { type RecordType, schemaOf } from '../../schema/schema.js';
import { isOtherDialect, versionIn } from '../../schema/versions.js';
import { headOf, quote } from '../shared.js';
import { absentOrMisspelt, untagged } from './absences.js';
import { checkGraphIds } from './repeats.js';
import { invalid, respelling, versionFault } from './wording.js';

// The top of each document: its version and its class, without which the table cannot be applied.

export function checkTops(model: Model, documents: Loaded[]): Fault[] {
  const { view, processes } = model;
  const withProcess = new Set(processes.map(({ node }) => node.doc));
  let named: Set<string> | undefined;
  return documents.flatMap((loaded): Fault | Fault[] => {
    const { doc, root, version, graph } = loaded;
    if (!entries(view, root).whole) return [];
    const holdsProcess =
      withProcess.has(doc) || topsOf(loaded).some(({ doc: home }) => home !== doc && withProcess.has(home));
    if (!isCwlFile(doc.name) && !isCwlByContent(view, loaded, holdsProcess)) return [];
    // A reference to something that is no process has its own finding, or takes the file as text or as a job.
    if (!holdsProcess && (named ??= namedFiles(model)).has(doc.name)) return [];

    if (!version) return withoutVersion(view, loaded, holdsProcess);
    const known = versionIn(version);
    if (!known) return unknownVersion(version);
    const tops = topsOf(loaded).filter((top) => !graph || isLikeProcess(view, top));
    return [
      ...tops.flatMap((top) => checkClass(view, top, { version: known, stated: version })),
      ...checkContext(view, root),
      ...checkGraphIds(view, graph ?? []),
    ];
  });
}

/** Other formats have a `class` or a `cwlVersion` too, so one of the two must have a value that CWL defines. */
function isCwlByContent(view: View, loaded: Loaded, holdsProcess: boolean): boolean {
  const { version } = loaded;
  const tops = topsOf(loaded);
  if (versionIn(version) ?? isOtherDialect(version)) {
    return holdsProcess || tops.some((top) => isLikeProcess(view, top));
  }
  const hasOwnClass = (top: Mapping): boolean => termOf(textField(view, top, 'class') ?? '').includes(':');
  return holdsProcess && !tops.every(hasOwnClass);
}

const processRecords = (edition: Edition): RecordType[] =>
  [...schemaOf(edition.version).values()].filter(({ fields }) => fields.has('cwlVersion'));

function isLikeProcess(view: View, node: Mapping): boolean {
  const has = (key: string): boolean => entry(view, node, key) !== undefined;
  return isProcess(view, node) || has('steps') || (has('inputs') && has('outputs'));
}

function namedFiles({ view, processes, jobs }: Model): Set<string> {
  const runs = processes.flatMap(({ steps }) => steps.flatMap(({ node }) => asText(field(view, node, 'run')) ?? []));
  const directives = [...view.replacements.keys(), ...view.mixins.keys()].flatMap((holder) =>
    ['$import', '$include', '$mixin'].flatMap((key) => asText(entryOf(holder, key)?.value) ?? []),
  );
  const elsewhere = (at: Node, name: string): string[] => (name === at.doc.name ? [] : [name]);
  return new Set([
    ...runs.flatMap((at) => linkAddresses(view, at.value, at.doc).flatMap(({ name }) => elsewhere(at, name))),
    ...directives.flatMap((at) => elsewhere(at, directiveReference(view, 'import', at, '').address.name)),
    ...jobs.map(({ node }) => node.doc.name),
  ]);
}

function checkClass(view: View, node: Mapping, edition: Edition): Fault[] {
  const records = processRecords(edition);
  const written = entry(view, node, 'class');
  const name = termOf(textField(view, node, 'class') ?? '');
  const isHole = written ? !deref(view, written.value) : !entries(view, node).whole;
  if (isHole || name.includes(':') || records.some((record) => record.name === name)) return [];
  return [untagged(view, node, 'process', records, edition)];
}

function checkContext(view: View, root: Node): Fault[] {
  const wrong = (key: string, wanted: string, isRight: (value: Node) => boolean): Fault[] => {
    const written = entry(view, root, key);
    return written && !isRight(written.value)
      ? [invalid(keyText(written), `value ${key}`, `"${key}" must be ${wanted}`)]
      : [];
  };
  return [
    ...wrong('$namespaces', 'a map from prefixes to URLs', ({ kind }) => kind === 'map'),
    ...wrong('$graph', 'a list of processes', ({ kind }) => kind !== 'scalar'),
    ...wrong('$schemas', 'a list of paths or URLs', (value) => value.kind === 'list' || isText(value)),
  ];
}

const notice = (at: Span, message: string): Fault => ({ rule: 'unchecked', reason: 'dialect', at, message });

function withoutVersion(view: View, loaded: Loaded, holdsProcess: boolean): Fault {
  const { doc, root } = loaded;
  if (!holdsProcess) {
    return notice(headOf(root), `${doc.name} was not checked: it is no CWL process, and nothing imports it`);
  }
  if (root.kind !== 'map' || topsOf(loaded).some((top) => isLikeDraft2(view, top))) {
    return notice(
      headOf(root),
      `The fields of ${doc.name} were not checked: it seems to be in draft 2, which had no cwlVersion`,
    );
  }
  const isSure = entries(view, root).members.some(
    ({ key, value }) => respelling(key, ['cwlVersion']) && versionIn(value),
  );
  const message = `This document has no "cwlVersion"; add the one that it is written for, such as "cwlVersion: ${VERSIONS.at(-1)}"`;
  return absentOrMisspelt(view, root, 'cwlVersion', message, isSure);
}

/** In draft 2 every id began with "#". Packed documents have that too, but with the process's id before a slash. */
const isLikeDraft2 = (view: View, node: Mapping): boolean =>
  ['inputs', 'outputs'].some((key) =>
    itemsOf(view, node, key).members.some((parameter) => /^#[^/]*$/.test(textField(view, parameter, 'id') ?? '')),
  );

function unknownVersion(stated: Node): Fault {
  if (stated.kind !== 'scalar') return invalid(headOf(stated), 'version', '"cwlVersion" must be a word such as v1.2');
  const written = isText(stated) ? stated.value : sourceOf(stated);
  if (isOtherDialect(stated)) {
    return notice(stated, `The fields of this process were not checked: reflint does not read CWL ${quote(written)}`);
  }
  const digits = /^v?\.?(\d+)(?:\.(\d+))?/i.exec(written);
  const suggestion = VERSIONS.find((version) => version === `v${digits?.[1]}.${digits?.[2]}`);
  const advice = suggestion ? '' : `; use ${VERSIONS.slice(0, -1).join(', ')} or ${VERSIONS.at(-1)}`;
  return invalid(stated, 'version', `${quote(written)} is not a version of CWL${advice}`, { suggestion });
}

export function innerVersion({ slot: { holder, entry: run }, stated }: MismatchOf<'version'>): Fault {
  const version = versionIn(stated);
  if (!version) return unknownVersion(stated);
  const at = entryOf(run.value, '$import')?.value ?? stated;
  return versionFault(at, 'inner version', `Embedding a ${version} process needs CWL ${version}`, holder.edition);
}
