import * as v from 'valibot';
import { CannotRun } from '../base/failure.js';
import { didYouMean } from '../base/words.js';
import type { Decoded } from '../documents/encoding.js';
import { asText, childrenOf, describeType, entryOf, isNull, type Node } from '../documents/nodes.js';
import { parse } from '../documents/parse.js';
import { fileAndLine } from '../documents/positions.js';
import { type Config, configSchema } from './config-schema.js';
import type { ConfiguredJob } from './settings.js';

export type LoadedConfig = Omit<Config, 'jobs'> & { jobs?: ConfiguredJob[] };

/** Reads a configuration file. Throws `CannotRun` with the line of its first mistake. */
export function parseConfig(name: string, decoded: Decoded): LoadedConfig {
  const doc = parse({ name, remote: false }, decoded, 'yaml');
  const { root, parseError, secondDocument } = doc;
  if (parseError && parseError.cause !== 'empty') {
    throw new CannotRun(`${fileAndLine(doc, parseError.offset)}: ${parseError.description}`);
  }
  if (!root) return {};
  if (secondDocument !== undefined && /^[^#\s-]/m.test(doc.text.slice(secondDocument))) {
    throw new CannotRun(`${fileAndLine(doc, secondDocument)}: the configuration must be a single YAML document`);
  }
  if (root.kind !== 'map') {
    throw new CannotRun(`${fileAndLine(doc, root.start)}: expected a map of settings, found ${describeType(root)}`);
  }

  const result = v.safeParse(configSchema, toPlainValue(root));
  if (!result.success) {
    const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
    throw new CannotRun(`${fileAndLine(doc, offsetOf(issue, root))}: ${describeIssue(issue)}`);
  }
  const jobs = childrenOf(entryOf(root, 'jobs')?.value ?? root).flatMap((jobEntry) => {
    const [tool, job] = ['tool', 'job'].map((key) => asText(entryOf(jobEntry, key)?.value));
    return result.output.jobs && tool && job ? { tool, job } : [];
  });
  return { ...result.output, jobs };
}

/**
 * Converts a node to a plain value. A top-level key with a null value, which is what remains when its entries are
 * commented out, counts as absent.
 */
function toPlainValue(node: Node, depth = 0): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map((item) => toPlainValue(item, depth + 1));
  return Object.fromEntries(
    node.entries.map(({ key, value }) => [
      key,
      depth === 0 && isNull(value) ? undefined : toPlainValue(value, depth + 1),
    ]),
  );
}

type SchemaIssue = v.BaseIssue<unknown>;

const keysOf = (issue: SchemaIssue): string[] => (issue.path ?? []).map((step) => String(step.key));

const isUnknownKey = (issue: SchemaIssue): boolean => issue.type === 'strict_object' && issue.expected === 'never';

function offsetOf(issue: SchemaIssue, root: Node): number {
  let node: Node | undefined = root;
  let offset = root.start;
  for (const key of keysOf(issue)) {
    const entry = entryOf(node, key);
    node = node?.kind === 'list' ? node.items[Number(key)] : entry?.value;
    offset = entry?.keyStart ?? node?.start ?? offset;
  }
  return offset;
}

/** The properties of valibot's schema objects that `namesAllowedAt` reads. */
interface SchemaNode {
  wrapped?: SchemaNode;
  item?: SchemaNode;
  entries?: Record<string, SchemaNode>;
  options?: readonly string[];
}

function namesAllowedAt(keys: string[]): readonly string[] {
  let schema = configSchema as SchemaNode | undefined;
  for (const key of keys) {
    schema = schema?.item ?? schema?.entries?.[key];
    schema = schema?.wrapped ?? schema;
  }
  return schema?.options ?? Object.keys(schema?.entries ?? {});
}

function describeIssue(issue: SchemaIssue): string {
  const keys = keysOf(issue);
  const last = keys.at(-1) ?? '';
  const describeUnknown = (noun: string, word: string, names: readonly string[]): string =>
    `unknown ${noun} "${word}"${didYouMean(word, names) || `; expected one of ${names.join(', ')}`}`;

  // valibot treats a list as an object with numeric keys, and so reports its first index as an unknown key.
  if (isUnknownKey(issue) && Array.isArray(issue.path?.at(-1)?.input)) {
    return `${keys.slice(0, -1).join('.')} must be a map, not a list`;
  }
  if (isUnknownKey(issue)) {
    return describeUnknown(keys[0] === 'rules' && keys[1] ? 'rule' : 'key', last, namesAllowedAt(keys.slice(0, -1)));
  }
  if (issue.type === 'picklist') {
    return describeUnknown(last === 'rule' ? 'rule' : 'value', String(issue.input), namesAllowedAt(keys));
  }
  if (issue.type === 'check') return issue.message;
  if (last === 'version') return `this release reads version 1 of the format, not ${issue.received}`;
  if (issue.input === undefined) return `"${last}" is missing`;
  const expected = { array: 'a list', string: 'a string' }[issue.type] ?? 'a map';
  return `${keys.join('.')} must be ${expected}, not ${issue.received}`;
}
