import fc from 'fast-check';
import { stringify } from 'yaml';
import { LIMITS } from '../../src/base/limits.js';
import { parse } from '../../src/documents/parse.js';
import { compareReaders } from '../support/readers.js';
import { seeded } from '../support/seed.js';

const PARAMETERS = seeded(6000);

/** Asserts that the fast path agrees with `yaml` on a text, and returns whether it parsed the text itself. */
function usesFastPath(text) {
  const { usedFastPath, actual, expected } = compareReaders(text);
  expect(actual).toBe(expected);
  return usedFastPath;
}

test.each([
  ['a shebang and a document start', '#!/usr/bin/env cwl-runner\n\n--- # here\na: 1\n'],
  ['blocks', 'a:\n- b: 1\n  c:\n    - - x\n      - y\n-\n  d: ~\ne:\n"f g" :\tz'],
  ['flow collections', 'a: [b, {c: d,\n# why\n"e":[f],},\n\t$import: g.yml ]\n'],
  ['JSON', JSON.stringify({ a: [1.5, -0, null, true], b: { c: 'é\n"\\\x01' } }, undefined, '\t')],
  ['plain scalars', 'a: --b=c:d#e [f]\nb: one\n  - two\n\n  "three"\nc:\n  $(x ? y)\n'],
  ['numbers and words', '[0x1F, 0o17, 010, +1, 1., .5, 1e3, 1.2.3, 1_000, True, NULL, yes]'],
  ['quoted scalars', `a: 'it''s\n\nhere'\nb: "one \\\n  \\ two\\u00e9\nthree"\n`],
  ['block scalars', 'a: | # c\n\n  x\n   y\n\nb: >-\n  x\n  y\n\n  z\n   w\nc: |+\n  x\n\nd: |\n\ne: >\n  # end'],
  ['ignore comments', 'a: "# reflint-no" # reflint-ignore\n# reflint-ignore: x\nb: [ # reflint-ignore\n]'],
])('the fast path reads %s', (_, text) => {
  expect([usesFastPath(text), usesFastPath(text.replaceAll('\n', '\r\n'))]).toEqual([true, true]);
});

test.each([
  ['words', `${'x '.repeat(500_000)}y`, 1_000_001],
  ['colons', `x${':'.repeat(1_000_000)}y`, 1_000_002],
  ['escapes', `"${'\\n'.repeat(500_000)}"`, 500_000],
  ['spaces', `"x${' '.repeat(1_000_000)}y\n"`, 1_000_003],
  ['empty lines', `x${'\n'.repeat(1_000_000)} y`, 1_000_001],
  ['long words', `${'abcdefgh '.repeat(500_000)}y`, 4_500_001],
  ['lines', `>\n${' x\n'.repeat(350_000)}`, 700_000],
])('a very long scalar of %s is read, by one reader or the other', (_, scalar, length) => {
  expect(
    parse({ name: 'x', remote: false }, { text: `a: ${scalar}`, encoding: 'UTF-8' }, 'yaml').root.entries[0].value
      .value,
  ).toHaveLength(length);
});

test.each([
  ['anchors', 'a: &x 1\nb: *x'],
  ['a merge key', 'a: {<<: {b: 1}}'],
  ['a tag', 'a: !!str 1'],
  ['a directive', '%YAML 1.1\n---\na: 1'],
  ['a second document', 'a: 1 # reflint-ignore\n---\nb: 2'],
  ['a repeated key', 'a: 1 # reflint-ignore\na: 2'],
  ['a fault', 'a: b: c'],
  ['a key that is too long', `${'k'.repeat(1025)}: 1`],
  ['what may nest too deeply', `${'['.repeat(LIMITS.nesting)}${']'.repeat(LIMITS.nesting)}`],
  ['what may have too many tokens', `[${'1,'.repeat(LIMITS.tokens / 2)}]`],
  ['too many tokens that take no room', '- |\n'.repeat(LIMITS.tokens / 5) + '- x'],
])('the fast path leaves %s to yaml', (_, text) => {
  expect(usesFastPath(text)).toBe(false);
});

describe('the fast path reads exactly as yaml does, or not at all,', () => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const joined = (piece, maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((elements) => elements.join(''));

  const PIECES = [
    ...' \t\n\r:,-?#&*!|>[]{}"\'%@`\\~.\x00\x85\xa0\u2028\ufeff',
    ...[': ', '- ', ' #', '\n  ', '\n\n', '\n# c\n', ' # reflint-ignore', '\r\n', '---\n', '\n...\n', '<<', '|+', '|2'],
  ];
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(2), pick('', ' ', ...PIECES)), { maxLength: 2 });

  /** The fraction of texts that the fast path parsed, after up to two random mutations of each. */
  function fastPathFraction(texts) {
    let count = 0;
    const mutated = fc.tuple(texts, mutations, pick('\n', '\n', '\r\n')).map(([original, edits, lineEnd]) => {
      let text = original.replaceAll('\n', lineEnd);
      for (const [position, cut, insert] of edits) {
        const at = position % (text.length + 1);
        text = text.slice(0, at) + insert + text.slice(at + cut);
      }
      return text;
    });
    const property = fc.property(mutated, (text) => void (count += Number(usesFastPath(text))));
    fc.assert(property, PARAMETERS);
    return count / PARAMETERS.numRuns;
  }

  test('what a program writes', () => {
    const words = joined(
      pick('a', 'word', ' ', ' ', '\n', '\t', '"', "'", ': ', ' #', '[', '}', ',', '- ', '\\', 'é'),
      12,
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, words, fc.integer(), fc.float(), pick(null, true), tie('list'), tie('map')),
      list: fc.array(tie('value'), { maxLength: 3 }),
      map: fc.dictionary(pick('a', 'b', 'a key', 'k: #', '1'), tie('value'), { maxKeys: 3, noNullPrototype: true }),
    }));
    const style = fc.record({
      collectionStyle: pick('any', 'any', 'flow'),
      defaultStringType: pick('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'),
      defaultKeyType: pick('PLAIN', 'QUOTE_DOUBLE'),
      indentSeq: fc.boolean(),
      lineWidth: pick(12, 80),
      minContentWidth: pick(4),
    });
    const texts = fc
      .tuple(value, value, style)
      .map(([a, b, options]) => stringify({ top: [a, { b }], last: a }, options));
    expect(fastPathFraction(texts)).toBeGreaterThan(0.25);
  });

  test('what a person types', () => {
    const rest = pick('', '', '', '', ' ', '\t', ' # c', ' # reflint-ignore');
    const gap = joined(
      pick('\n', '\n ', '\n    ', '\n# c', '\n  #c', '\n      # reflint-ignore', `\n   #${'-'.repeat(1024)}`),
      2,
    );
    const end = fc.tuple(rest, fc.oneof(pick(''), gap)).map((parts) => `${parts.join('')}\n`);
    const word = pick(
      'a',
      'b c',
      '-x',
      '?y',
      ':z',
      'a:b',
      'a#b',
      '1',
      '-0',
      '1.50',
      '0x1f',
      '1e3',
      'Null',
      'TRUE',
      '~',
    );
    const scalar = fc.oneof(word, word, pick('""', "'it''s'", '"a\n b"', "'a \n\nb'", '"\\t\\\n \\x41 \\ "', '"#"'));
    const space = pick('', '', ' ', ' ', '\t', '\n', '\n   ', ' # reflint-ignore\n');
    const padded = (part) => fc.tuple(space, part, space).map((parts) => parts.join(''));
    const members = (part) =>
      fc
        .tuple(fc.array(padded(part), { maxLength: 3 }), pick('', '', ','))
        .map(([elements, comma]) => elements.join(',') + comma);
    const { flow } = fc.letrec((tie) => ({
      flow: fc.oneof({ maxDepth: 2 }, scalar, tie('list'), tie('map')),
      pair: fc.tuple(scalar, pick(': ', ': ', ':', ' : ', ':\n'), tie('flow')).map((parts) => parts.join('')),
      list: members(fc.oneof(tie('flow'), tie('pair'))).map((inner) => `[${inner}]`),
      map: members(tie('pair')).map((inner) => `{${inner}}`),
    }));

    // A block is a function of its parent's indentation, and gives the text that follows a colon or a dash.
    const step = fc.integer({ min: 1, max: 3 });
    const margin = (width) => ' '.repeat(width);
    const lines = fc.array(pick('x', 'x y ', ' z', '\tt', '# c', '- k', '', ' ', '\n'), { maxLength: 4 });
    const indented = (elements, width) =>
      elements.map((line) => `${line.trim() || line === ' ' ? margin(width) : ''}${line}\n`).join('');
    const { block } = fc.letrec((tie) => ({
      block: fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('collection'), tie('collection')),
      leaf: fc.oneof(
        fc.tuple(flow, end).map((parts) => () => ` ${parts.join('')}`),
        end.map((text) => () => text),
        fc.tuple(end, step, flow, end).map(
          ([before, by, ...parts]) =>
            (at) =>
              before + margin(at + by) + parts.join(''),
        ),
        fc.tuple(pick('word', '|', '>', '|-', '>-', '|+', '>+'), rest, lines, step).map(
          ([head, after, body, by]) =>
            (at) =>
              ` ${head}${after}\n${indented(body, at + by)}`,
        ),
      ),
      collection: fc
        .tuple(fc.boolean(), fc.array(tie('block'), { minLength: 1, maxLength: 3 }), step, end, fc.boolean())
        .map(([isList, values, by, before, compact]) => (at, afterDash) => {
          const width = at + (compact && afterDash ? 2 : isList && !afterDash ? by - 1 : by);
          const text = values
            .map((value, n) => `${margin(width)}${isList ? '-' : ['a:', '"b":', 'c d :'][n]}${value(width, isList)}`)
            .join('');
          return compact && afterDash ? ` ${text.trimStart()}` : before + text;
        }),
    }));
    const texts = fc
      .tuple(pick('', '---\n', '#!x\n\n'), block, pick('', 'last: 1'))
      .map(([head, value, tail]) => `${head}top:${value(0, false)}${tail}`);
    expect(fastPathFraction(texts)).toBeGreaterThan(0.2);
  });

  test('any jumble of syntax', () => {
    const jumble = joined(fc.oneof(pick('a', 'b', '1', ' ', '\n', '\n ', ': ', ':\n', '- '), pick(...PIECES)), 8);
    const texts = fc
      .tuple(
        pick(
          ['', ''],
          ['k: ', ''],
          ['- k: x', '\n  l: 1'],
          ['k: [', ']'],
          ['{k: ', '}'],
          ['k: "', '"'],
          ['k: >\n ', ''],
        ),
        jumble,
      )
      .map(([[before, after], text]) => before + text + after);
    expect(fastPathFraction(texts)).toBeGreaterThan(0.1);
  });
});
