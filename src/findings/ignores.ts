import { countBefore, getOrCompute } from '../base/collections.js';
import { treeMatcher } from '../base/globs.js';
import type { Document } from '../documents/nodes.js';
import { lineRange, positionOf } from '../documents/positions.js';
import type { Fault } from './fault.js';
import { type Rule, RULES, type Severity } from './rules.js';

export interface Ignore {
  file?: string | undefined;
  target?: string | undefined;
  rule?: Rule | undefined;
}

export interface Policy {
  exclude: readonly string[];
  rules: Partial<Record<Rule, 'error' | 'warning' | 'off' | undefined>>;
  ignore: readonly Ignore[];
}

/**
 * Returns a function that gives the severity of a fault, or undefined if the configuration or a comment suppresses the
 * fault.
 */
export function severityResolver(policy: Policy): (fault: Fault) => Severity | undefined {
  const isExcluded = treeMatcher(policy.exclude);
  const ignores = policy.ignore.map(ignoreMatcher);
  const comments = new Map<Document, Map<number, string[]>>();
  return (fault) => {
    const { doc, start } = fault.at;
    const level = configuredLevel(policy, fault);
    if (level === 'off' || isExcluded(doc.name) || ignores.some((covers) => covers(fault))) return undefined;
    if (doc.comments.length === 0) return level;
    const byLine = getOrCompute(comments, doc, () => ignoredByLine(doc));
    // A multi-line string cannot contain a comment, so an ignore comment for its first line covers the whole string.
    const ignored = [start, startOfScalarAt(doc, start)].flatMap((at) => byLine.get(positionOf(doc, at).line) ?? []);
    return ignored.some((rule) => rule === EVERY_RULE || hasRule(fault, rule)) ? undefined : level;
  };
}

/**
 * A fault that was demoted to a warning stays off where its former rule is off. A fault that was promoted to an error
 * does not, because the release that promoted it already reported it under such a configuration.
 */
function configuredLevel({ rules }: Policy, { rule, formerRule, severity }: Fault): Severity | 'off' {
  const byDefault = severity ?? RULES[rule].severity;
  return rules[rule] ?? (formerRule && rules[formerRule] === 'off' && byDefault !== 'error' ? 'off' : byDefault);
}

const hasRule = ({ rule, formerRule }: Fault, ruleId: string): boolean => ruleId === rule || ruleId === formerRule;

/** Where the scalar that holds an offset starts. If none does, the offset itself. */
function startOfScalarAt({ root }: Document, offset: number): number {
  let node = root;
  while (node && node.kind !== 'scalar') {
    node =
      node.kind === 'list'
        ? node.items[countBefore(node.items, ({ start }) => start <= offset) - 1]
        : node.entries[countBefore(node.entries, ({ keyStart }) => keyStart <= offset) - 1]?.value;
  }
  return node && node.start <= offset && offset < node.end ? node.start : offset;
}

function ignoreMatcher({ file, target, rule }: Ignore): (fault: Fault) => boolean {
  const inFile = file === undefined ? undefined : treeMatcher([file]);
  const isTarget = target === undefined ? undefined : treeMatcher([target]);
  return (fault) =>
    (rule === undefined || hasRule(fault, rule)) &&
    (!inFile || inFile(fault.at.doc.name)) &&
    (!isTarget || (fault.target !== undefined && isTarget(fault.target)));
}

const EVERY_RULE = '*';
const IGNORE_COMMENT = /(?:#|\/\/|\/\*)[ \t]*reflint-ignore(?![\w-]):?(.*)/;

/** The rule ids in each ignore comment, by the line that the comment covers. */
function ignoredByLine(doc: Document): Map<number, string[]> {
  const covered = new Map<number, string[]>();
  const standalone = new Map<number, number>();
  // Last first, so that each of several stacked comments reaches the line below them all.
  for (const { start, end } of doc.comments.toReversed()) {
    const words = IGNORE_COMMENT.exec(doc.text.slice(start, end))?.[1]?.split(/--|\*\//)[0];
    if (words === undefined) continue;
    let { line } = positionOf(doc, start);
    if (!/\S/.test(doc.text.slice(lineRange(doc, line).start, start))) {
      standalone.set(line, standalone.get(line + 1) ?? line + 1);
      line = standalone.get(line) ?? line;
    }
    const rules = getOrCompute(covered, line, () => []);
    for (const rule of new Set(words.match(/[\w-]+/g) ?? [EVERY_RULE])) rules.push(rule);
  }
  return covered;
}
