import type { Alias, Pair, ParsedNode, Scalar as ParsedScalar } from 'yaml';
import { uniqueBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { formatNumber } from '../base/words.js';
import { checkDepth, limitError, syntaxError, removeDuplicateKeys } from './parse-errors.js';
import type { Document, Entry, Node, Scalar } from './nodes.js';
import { cwltoolScalarValue, type YamlVersion } from './scalar-types.js';
import { flattenString } from './strings.js';
import { indicatorAdvice } from './syntax-errors/scalars.js';
import { yamlLibrary } from './yaml-library.cjs';

type ParsedPair = Pair<ParsedNode | null, ParsedNode | null>;

/** An anchored node, with the number of values and levels that it would add wherever it is aliased. */
interface Anchored {
  node: Node;
  values: number;
  levels: number;
}

/** Converts `yaml`'s tree to reflint's nodes. An alias shares its anchor's node; merge keys are applied. */
export function toNodes(contents: ParsedNode, doc: Document, version: YamlVersion): Node {
  const { isAlias, isMap, isScalar } = yamlLibrary();
  const anchors = new Map<string, Anchored>();
  let values = 0;
  let aliasedValues = 0;
  let maxDepth = 0;

  function convert(parsed: ParsedNode, depth: number): Node {
    if (isAlias(parsed)) return dereference(parsed.source, parsed.range[0], depth);
    if (!parsed.anchor) return build(parsed, depth);
    const before = { values, depth: maxDepth };
    maxDepth = depth;
    anchors.delete(parsed.anchor);
    const node = build(parsed, depth);
    anchors.set(parsed.anchor, { node, values: values - before.values, levels: maxDepth - depth });
    maxDepth = Math.max(maxDepth, before.depth);
    return node;
  }

  function dereference(name: string, offset: number, depth: number): Node {
    const anchored = anchors.get(name);
    if (!anchored) {
      const anchorHint = /^[\w-]+$/.test(name) ? `, or complete an anchor &${name} above it` : '';
      throw syntaxError(indicatorAdvice(`*${name}`) + anchorHint, offset);
    }
    values += anchored.values;
    aliasedValues += anchored.values;
    if (aliasedValues > LIMITS.aliasedValues) {
      throw limitError(`${formatNumber(LIMITS.aliasedValues)} values repeated by aliases`, offset);
    }
    maxDepth = Math.max(maxDepth, depth + anchored.levels);
    checkDepth(maxDepth, offset);
    return anchored.node;
  }

  function build(parsed: Exclude<ParsedNode, Alias.Parsed>, depth: number): Node {
    const [start, end] = parsed.range;
    values++;
    if (depth > maxDepth) maxDepth = depth;
    if (isScalar(parsed)) return { kind: 'scalar', doc, start, end, value: valueOf(parsed, version) };
    // A block collection ends with its last value, not with the blank lines and comments that follow it.
    const endAfter = (last: ParsedNode | null | undefined, node: Node | undefined): number =>
      parsed.flow || !last || !node || isAlias(last) ? end : node.end;
    if (isMap(parsed)) {
      const ownEntries = parsed.items.map((pair) => toEntry(pair, start, depth + 1));
      const entries = applyMergeKey(removeDuplicateKeys(ownEntries, doc));
      return { kind: 'map', doc, start, end: endAfter(parsed.items.at(-1)?.value, ownEntries.at(-1)?.value), entries };
    }
    const items = parsed.items.map((item) => convert(item, depth + 1));
    const span = { doc, start, end: endAfter(parsed.items.at(-1), items.at(-1)) };
    // Python serialises an ordered dictionary as an !!omap, which is a list of one-entry maps.
    return parsed.tag === 'tag:yaml.org,2002:omap' && items.every((item) => item.kind === 'map')
      ? {
          kind: 'map',
          ...span,
          entries: removeDuplicateKeys(
            items.flatMap(({ entries }) => entries),
            doc,
          ),
        }
      : { kind: 'list', ...span, items };
  }

  function toEntry({ key, value }: ParsedPair, start: number, depth: number): Entry {
    const [keyStart, keyEnd] = key?.range ?? [start, start];
    const name = key && convert(key, depth);
    const node = value && convert(value, depth);
    const isAbsent = !node || (node.kind === 'scalar' && node.value === null && node.start === node.end);
    return {
      key:
        name?.kind === 'scalar'
          ? flattenString(String(isScalar(key) ? key.value : name.value))
          : doc.text.slice(keyStart, keyEnd),
      keyStart,
      value: isAbsent ? { kind: 'scalar', doc, start: keyEnd, end: keyEnd, value: null } : node,
    };
  }

  return convert(contents, 0);
}

/**
 * A scalar's value. `yaml` is configured to parse every document as YAML 1.2, so 1.1 booleans and numbers, whether
 * tagged or under a %YAML 1.1 directive, arrive as strings and are converted here.
 */
function valueOf({ value, source, tag, type }: ParsedScalar.Parsed, version: YamlVersion): Scalar['value'] {
  const parsedValue = typeof value === 'string' ? flattenString(value) : (value as Scalar['value']);
  const needsYaml11Rules = tag
    ? typeof parsedValue === 'string' && /:(bool|int|float)$/.test(tag)
    : version === '1.1' && type === 'PLAIN';
  return needsYaml11Rules ? cwltoolScalarValue(source, parsedValue, '1.1') : parsedValue;
}

function applyMergeKey(entries: Entry[]): Entry[] {
  const merge = entries.find(({ key, keyStart, value }) => key === '<<' && value.doc.text[keyStart] === '<');
  if (!merge) return entries;
  const sources = merge.value.kind === 'list' ? merge.value.items : [merge.value];
  const inherited = sources.flatMap((source) => {
    if (source.kind !== 'map') throw syntaxError('the merge key << needs a map or a list of maps', merge.keyStart);
    return source.entries;
  });
  return uniqueBy([...entries.filter((entry) => entry !== merge), ...inherited], (entry) => entry.key);
}
