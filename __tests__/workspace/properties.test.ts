import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import fc from 'fast-check';
import { parseDocument, stringify } from 'yaml';
import { applyPattern } from '../../src/cwl/checks/secondary-files/patterns.js';
import { decode } from '../../src/documents/encoding.js';
import { parse } from '../../src/documents/parse.js';
import { formatGithub } from '../../src/output/annotations.js';
import { documentAsJson } from '../../src/output/document.js';
import { graphAsMermaid, graphAsTree } from '../../src/output/graph.js';
import { formatJson } from '../../src/output/json.js';
import { formatSarif } from '../../src/output/sarif.js';
import { formatSummary } from '../../src/output/summary.js';
import { formatText } from '../../src/output/text.js';
import { folder, tool, workflow, write } from '../support/files.js';
import { commandsIn } from '../support/github.js';
import { found, lint } from '../support/run.js';
import { holds } from '../support/seed.js';

const joined = (pieces, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((some) => some.join(''));

const readAs = (bytes, syntax = 'yaml') => parse({ name: 'x', remote: false }, decode(Buffer.from(bytes)), syntax);

test('a pattern gives what the three steps of the specification give', () => {
  function bySpecification(primary, written) {
    const optional = written.endsWith('?');
    let pattern = optional ? written.slice(0, -1) : written;
    let name = primary;
    for (; pattern.startsWith('^'); pattern = pattern.slice(1)) name = name.replace(/\.[^.]*$/, '');
    return { optional, name: name + pattern };
  }
  const names = joined(['a', 'bam', '.', '.gz', '_', '^'], 6);
  const patterns = fc.tuple(joined(['^'], 4), names).map((parts) => parts.join(''));
  return Promise.all([
    holds(3000, names, patterns, async (name, pattern) =>
      expect(applyPattern(name, pattern)).toBe(bySpecification(name, pattern).name),
    ),
    holds(60, names, patterns, fc.constantFrom('', '?'), async (ending, stem, mark) => {
      const [primary, pattern] = [`s${ending}x`, `${stem}i${mark}`];
      const input = { type: 'File', secondaryFiles: pattern, default: { class: 'File', location: `v1.0/${primary}` } };
      const { findings } = await lint({
        't.cwl': tool(`inputs: {f: ${JSON.stringify(input)}}`),
        [`v1.0/${primary}`]: '',
      });
      const { optional, name } = bySpecification(primary, pattern);
      expect(findings.map(({ target }) => target)).toEqual(optional ? [] : [`v1.0/${name}`]);
    }),
  ]);
});

describe('a generated repository', () => {
  const EXTENSIONS = { workflow: 'cwl', salad: 'yml', json: 'json', text: 'txt' };
  const MAY_USE = { workflow: ['workflow', 'salad', 'text'], salad: ['salad', 'text'], json: ['json'], text: [] };

  /** Files that each refer only to later ones, so that there is no cycle. */
  const repositories = fc
    .array(
      fc.record({
        kind: fc.constantFrom(...Object.keys(EXTENSIONS)),
        place: fc.constantFrom('', 'a/', 'a/b/', 'with space/', 'ø/'),
        uses: fc.array(fc.nat(), { maxLength: 4 }),
        quote: fc.constantFrom('', '"', "'"),
        lineEnd: fc.constantFrom('\n', '\r\n'),
      }),
      { minLength: 4, maxLength: 14, size: 'max' },
    )
    .map((plans) => {
      const files = plans.map((plan, n) => ({ ...plan, name: `${plan.place}file${n}.${EXTENSIONS[plan.kind]}` }));
      return files.map((file, n) => {
        const later = files.slice(n + 1).filter(({ kind }) => MAY_USE[file.kind].includes(kind));
        return { ...file, targets: later.length > 0 ? file.uses.map((use) => later[use % later.length]) : [] };
      });
    });

  /** The text of each file, and where each reference stands. */
  function render(files, pathOf = (path) => path) {
    const references = [];
    const texts = files.map(({ kind, name, targets, quote, lineEnd }) => {
      const head = workflow(
        'requirements: {SubworkflowFeatureRequirement: {}}\ninputs: []\noutputs: []\nsteps: [',
      ).trim();
      const lines = { workflow: head.split('\n'), salad: ['k:'], json: ['['], text: ['text'] }[kind];
      for (const [n, target] of targets.entries()) {
        const path = pathOf(posix.relative(posix.dirname(`/${name}`), `/${target.name}`));
        const key = { workflow: 'run', salad: '$import', text: '$include' }[target.kind];
        const reference = `${key}: ${quote}${path}${quote}`;
        const inStep =
          key === 'run'
            ? reference
            : `run: {class: Operation, inputs: [], outputs: []}, hints: [{class: Note, k: {${reference}}}]`;
        const line = {
          json: `"@include:${path}",`,
          salad: `  s${n}: {${reference}} # ${n}`,
          workflow: `  {id: s${n}, in: [], out: [], ${inStep}}, # ${n}`,
        };
        lines.push(line[kind]);
        references.push({ place: `${name}:${lines.length}`, target });
      }
      return [name, [...lines, { json: '0]', workflow: ']' }[kind] ?? ''].join(lineEnd)];
    });
    return { texts: { ...Object.fromEntries(texts), 'always.yml': '' }, references };
  }

  test('is clean while it is sound', () =>
    holds(40, repositories, async (files) => {
      const { texts, references } = render(files);
      expect(await lint(texts)).toMatchObject({ findings: [], summary: { references: references.length } });
    }));

  test('has exactly the expected findings when one target is damaged', () =>
    holds(80, repositories, fc.nat(), fc.constantFrom('delete', 'empty', 'garble'), async (files, choice, damage) => {
      const { texts, references } = render(files);
      fc.pre(references.length > 0);
      const { kind, name } = references[choice % references.length].target;
      const root = write(folder(texts), { [name]: { delete: null, empty: '', garble: 'a: b: c' }[damage] });
      const rules = kind === 'text' ? { empty: 'empty-text' } : { empty: 'empty-target', garble: 'invalid-target' };
      const rule = damage === 'delete' ? 'missing-target' : rules[damage];
      const expected = references
        .filter(({ target }) => rule && target.name === name)
        .map(({ place }) => `${place} ${rule}`);
      if (kind === 'workflow' && damage !== 'delete') expected.push(`${name}:1 invalid-document`);
      expect((await found(root)).sort()).toEqual(expected.sort());
    }));

  test('is restored byte for byte by --fix, which then has nothing to do', () =>
    holds(40, repositories, fc.infiniteStream(fc.nat(2)), async (files, slips) => {
      // A target in another branch of the tree may belong to a sibling project, so --fix would only suggest it.
      const lose = (path) => (/^(\.\.\/)*[^/]+$/.test(path) ? `lost/${posix.basename(path)}` : path);
      const slip = (path) => [path, path.replace('file', 'FILE'), lose(path)][slips.next().value];
      const root = folder(render(files, slip).texts);
      expect((await lint(root, { fix: true })).findings).toEqual([]);
      const names = readdirSync(root, { recursive: true }).filter((name) => statSync(join(root, name)).isFile());
      const contents = names.map((name) => [
        name.replaceAll('\\', '/').normalize(),
        readFileSync(join(root, name), 'utf8'),
      ]);
      expect(Object.fromEntries(contents)).toEqual(render(files).texts);
      expect((await lint(root, { fix: true })).fixes).toEqual([]);
    }));
});

describe('YAML', () => {
  const words = joined(['a', 'word', ' ', ' ', '\n', '"', "'", ': ', ' #', '[', '}', ',', '- ', '\\', 'é'], 20);
  const { value: values } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, words, fc.integer(), fc.constantFrom(null, true), tie('list'), tie('map')),
    list: fc.array(tie('value'), { maxLength: 4 }),
    map: fc.dictionary(fc.constantFrom('a', 'b', 'a key', 'k: #'), tie('value'), { maxKeys: 4, noNullPrototype: true }),
  }));
  const valueOf = (text) => JSON.parse(documentAsJson(readAs(text).root));

  test('that is valid has the value that a strict parser gives it', () => {
    const styles = fc.record({
      collectionStyle: fc.constantFrom('any', 'block', 'flow'),
      defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL'),
      indent: fc.integer({ min: 2, max: 4 }),
      lineWidth: fc.constantFrom(12, 80),
      minContentWidth: fc.constant(4),
    });
    return holds(1500, values, styles, async (value, style) => {
      const text = stringify({ top: { inner: value, after: 1 } }, style);
      const strict = parseDocument(text);
      // At these widths the library's writer sometimes folds a line where its own reader allows none.
      fc.pre(strict.errors.length === 0);
      expect(valueOf(text)).toEqual(strict.toJS());
    });
  });

  test('has the same value however the lines inside brackets are indented', () =>
    holds(500, values, fc.infiniteStream(fc.nat(6)), async (value, indents) => {
      const flow = JSON.stringify(value, undefined, 1).replace(/\n */g, () => `\n${' '.repeat(indents.next().value)}`);
      expect(valueOf(`top:\n  - inner: ${flow}\n    after: 1`)).toEqual({ top: [{ inner: value, after: 1 }] });
    }));
});

describe('no input crashes', () => {
  const SYNTAX = [
    ...'[]{}:,-?#&*!|>\'"%@\\\n\r\t \0\x02\x18\x1f\ufeffa1',
    ': ',
    '- ',
    '\n  ',
    '---\n',
    '...\n',
    '<<',
    '&a ',
    '*a',
    '!!set ',
    '!!binary ',
  ];

  test('a parser', () =>
    holds(4000, fc.oneof(fc.uint8Array({ maxLength: 40 }), joined(SYNTAX, 30)), async (bytes) => {
      for (const syntax of ['yaml', 'json', 'jsonc']) {
        const { root, parseError } = readAs(bytes, syntax);
        expect(root ?? parseError).toBeDefined();
      }
    }));

  test('a check, whatever shape stands where', () => {
    const keys = fc.constantFrom(
      ...'$import $include $mixin $graph $base $namespaces $schemas class id name type items fields inputs outputs steps run in source'.split(
        ' ',
      ),
      ...'default location path basename listing secondaryFiles pattern required requirements types cwl:tool tool job outputSource'.split(
        ' ',
      ),
      ...['SchemaDefRequirement', 'InitialWorkDirRequirement', '__proto__', 'f'],
    );
    const scalars = fc.constantFrom(
      ...[
        'a.cwl',
        'b.yml',
        'c.json',
        'b.yml#f',
        '#f',
        'f',
        'f/f',
        '.',
        '',
        '/',
        '%',
        '\0',
        '\ud800',
        'x:',
        'File',
        'Workflow',
        'record',
        '^',
      ],
      ...['$(self.f)', '$(', '@include:c.json', '@include:.', 'http://', 7, null, true],
    );
    const { shape } = fc.letrec((tie) => ({
      shape: fc.oneof(
        { maxDepth: 4 },
        scalars,
        fc.array(tie('shape'), { maxLength: 2 }),
        fc.dictionary(keys, tie('shape'), { maxKeys: 4 }),
      ),
    }));
    const fields = fc.dictionary(keys, shape, { maxKeys: 4 });
    return holds(300, fields, fields, fields, shape, shape, async (top, input, step, b, c) => {
      const inputs = {
        f: { type: 'File', secondaryFiles: '.i', default: { class: 'File', location: 'b.yml' }, ...input },
      };
      const a = {
        cwlVersion: 'v1.2',
        class: 'Workflow',
        inputs,
        steps: { f: { run: 'a.cwl', in: { f: 'f' }, ...step } },
        ...top,
      };
      const report = await lint({
        'a.cwl': JSON.stringify(a),
        'b.yml': JSON.stringify(b),
        'c.json': JSON.stringify(c),
      });
      for (const { line, column, message } of report.findings) {
        expect([line >= 1, column >= 1, message.includes('undefined')]).toEqual([true, true, false]);
      }
    });
  });
});

test('no file name or reference text becomes a command, an escape or markup', () => {
  const HOSTILE = [
    '::error::x',
    '::',
    '##[error]',
    '#',
    '[',
    '\n',
    '\r',
    '\x1b[31m',
    '\x9b',
    '\u202e',
    '\u2028',
    ' ',
    '%0A',
    ',',
    'a',
  ];
  const MARKUP = ['<script>', '<img src=x>', '[x](y)', '`', '|', '"', '&lt;', '\n\n# x', '*'];
  const texts = joined([...HOSTILE, ...MARKUP], 6);
  return holds(200, texts, texts, async (stem, reference) => {
    const name = `${process.platform === 'win32' ? stem.replace(/[\p{Cc}<>:"|*]/gu, '') : stem}.yml`;
    const report = await lint({
      [name]: `- $import: ${JSON.stringify(`${reference}x`)} # ${reference.replace(/[\r\n]/g, '')}`,
    });
    expect(report.findings).toHaveLength(1);
    const uses = [{ from: name, to: reference, kind: 'import', state: 'broken', line: 1 }];
    const graph = { start: undefined, reverse: false, files: [name, reference], uses };
    const summary = formatSummary(report, {
      failed: true,
      notes: [reference],
      linkTo: () => undefined,
      maxBytes: 1e6,
    });
    const commands = formatGithub(report, '', true);
    const plain = [
      formatText(report, { colour: false, verbose: true }),
      formatJson(report),
      formatSarif(report, ''),
      graphAsTree(graph),
      graphAsMermaid(graph),
    ];

    expect(commandsIn(commands)).toMatchObject([{ title: expect.stringMatching(/^reflint: [a-z-]+$/) }]);
    expect(plain.flatMap(commandsIn)).toEqual([]);
    expect([...plain, commands, summary].join('').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
    expect(JSON.parse(formatJson(report)).findings[0].file).toBe(name);
    const ownMarkup = /<\/?(table|tr|td|th|code|br|blockquote|details|summary)( colspan="3" align="left")?>/g;
    expect(summary.replace(ownMarkup, '')).not.toMatch(/[<>[\]`|*"]/);
    expect(summary).not.toMatch(/\n# /);
    expect(graphAsMermaid(graph).match(/"/g)).toHaveLength(4);
  });
});
