// The evidence that --fix needs before it points a reference at another file.
import {
  commit,
  file,
  folder,
  link,
  onPosix,
  read,
  repository,
  times,
  tool,
  TOOL,
  workflow,
} from '../support/files.js';
import { restrictedTo } from '../support/rules.js';

const { lint, only } = restrictedTo([
  'missing-target',
  'empty-target',
  'invalid-target',
  'missing-fragment',
  'invalid-reference',
  'missing-data',
  'not-portable',
  'unchecked',
]);

/** Each error and warning as its suggestion, with "!" when --fix would write it. */
async function suggestions(place, options) {
  const { findings } = await lint(place, options);
  return findings
    .filter(({ severity }) => severity !== 'notice')
    .map(({ suggestion = '', fixable }) => suggestion + (fixable ? '!' : ''));
}

const FEATURES = 'requirements: {StepInputExpressionRequirement: {}}';
const running = (path, step = 'in: [], out: []') =>
  workflow(`inputs: {reads: File}\noutputs: []\nsteps:\n  s: {run: ${path}, ${step}}\n${FEATURES}`);
const SORT = tool('inputs: {bam: File, level: int?, by: {type: string, default: name}}\noutputs: {sorted: stdout}');
const importing = (path) => `x: {$import: "${path}"}`;

describe('a file in another project', () => {
  test.each([
    ['a/main.cwl', 'tools/t.cwl', { 'a/tools/u.cwl': TOOL, 'b/tools/t.cwl': TOOL }, '../b/tools/t.cwl'],
    ['a/main.cwl', 'tools/t.cwl', { 'b/tools/t.cwl': TOOL }, '../b/tools/t.cwl'],
    ['a/flows/w.cwl', '../tools/t.cwl', { 'old/b/tools/t.cwl': TOOL }, '../../old/b/tools/t.cwl'],
    ['p/a/w.cwl', '../../tools/t.cwl', { 'p/a/tools/u.cwl': TOOL, 'p/b/tools/t.cwl': TOOL }, '../b/tools/t.cwl'],
    ['w.cwl', 'tools/t.cwl', { 'tools/u.cwl': TOOL, 'b/tools/t.cwl': TOOL }, 'b/tools/t.cwl'],
    ['a/w.cwl', 't.cwl', { 'b/v.cwl': running('t.cwl'), 'b/t.cwl': TOOL }, '../b/t.cwl'],
    ['a/w.cwl', 'tools/t.cwl', { 'b/v.cwl': running('steps/t.cwl'), 'b/steps/t.cwl': TOOL }, '../b/steps/t.cwl'],
  ])('is only suggested for %s, which runs %s', async (name, path, others, suggestion) => {
    const root = folder({ [name]: running(path), ...others });
    expect(await suggestions(root)).toEqual([suggestion]);
    await lint(root, { fix: true });
    expect(read(root, name)).toBe(running(path));
  });

  test.each([
    ['a/flows/w.cwl', 'tools/t.cwl', { 'a/tools/t.cwl': TOOL, 'b/tools/u.cwl': TOOL }, '../tools/t.cwl'],
    ['a/w.cwl', 'tools/t.cwl', { 'tools/t.cwl': TOOL }, '../tools/t.cwl'],
    ['flows/w.cwl', 't.cwl', { 'tools/sort/t.cwl': TOOL }, '../tools/sort/t.cwl'],
    ['flows/w.cwl', '../tools/t.cwl', { 'tools/x/v.cwl': running('t.cwl'), 'tools/x/t.cwl': TOOL }, '../tools/x/t.cwl'],
  ])('is not what %s finds for %s in its own project or a shared folder', async (name, path, others, suggestion) => {
    expect(await suggestions({ [name]: running(path), ...others })).toEqual([`${suggestion}!`]);
  });
});

describe('the only file of a name', () => {
  test.each([
    ['in: {bam: reads}, out: [sorted]', '!'],
    ['in: [{id: "#s/bam", source: reads}], out: [{id: sorted}]', '!'],
    ['in: {bam: reads, go: {default: true}}, when: $(inputs.go), out: []', '!'],
    ['in: {bam: reads, fastq: reads}, out: [sorted]', ''],
    ['in: {bam: reads}, out: [index]', ''],
    ['in: [], out: [sorted]', ''],
    ['in: {bam: reads, go: {default: true}}, label: inputs.go, out: []', ''],
    ['in: {bam: reads, level: reads}, out: []', ''],
    ['in: {bam: reads, level: {source: reads, valueFrom: $(self.size)}}, out: []', '!'],
    ['in: {bam: {source: [reads], linkMerge: merge_nested}}, out: []', ''],
  ])('for a step with %s', async (step, fixableMark) => {
    expect(await suggestions({ 'w.cwl': running('sort.cwl', step), 'tools/sort.cwl': SORT })).toEqual([
      `tools/sort.cwl${fixableMark}`,
    ]);
  });

  test.each([
    ['has no such fragment', importing('b.yml#Mode'), 'b.yml', 'name: Other', 'lib/b.yml#Mode'],
    ['does not parse', importing('b.yml'), 'b.yml', 'a: b: c', 'lib/b.yml'],
    ['is a list, for a mixin', 'x: {$mixin: b.yml}', 'b.yml', '[1]', 'lib/b.yml'],
    ['has a name that every project has', 'x: {$include: README.md}', 'README.md', 'text', 'lib/README.md'],
    ['is data', `cwl:tool: t.cwl\nf: ${file('genes.fa')}`, 'genes.fa', '>tiny', 'lib/genes.fa'],
  ])('is only suggested when it %s', async (_, text, name, content, suggestion) => {
    const consumer = tool('inputs: {f: File}\noutputs: []');
    expect(await suggestions({ 'a.yml': text, [`lib/${name}`]: content, 't.cwl': consumer })).toEqual([suggestion]);
  });

  test('is only suggested when what takes its output needs another type, or it is a workflow that may not be run', async () => {
    const withOutputType = (type) =>
      running('sort.cwl', 'in: {bam: reads}, out: [sorted]').replace(
        'outputs: []',
        `outputs: {o: {type: ${type}, outputSource: s/sorted}}`,
      );
    expect(await suggestions({ 'w.cwl': withOutputType('File'), 'tools/sort.cwl': SORT })).toEqual(['tools/sort.cwl!']);
    expect(await suggestions({ 'w.cwl': withOutputType('string'), 'tools/sort.cwl': SORT })).toEqual([
      'tools/sort.cwl',
    ]);
    expect(await suggestions({ 'w.cwl': running('sub.cwl'), 'flows/sub.cwl': workflow('') })).toEqual([
      'flows/sub.cwl',
    ]);
  });

  test('is only suggested when it is of another version, or stands for one outside the repository', async () => {
    const files = (path) => ({ 'w.cwl': running(path), 'tools/bwa/0.7.17/mem.cwl': TOOL });
    expect(await suggestions(files('bwa/0.7.17/mem.cwl'))).toEqual(['tools/bwa/0.7.17/mem.cwl!']);
    expect(await suggestions(files('tools/bwa/0.7.12/mem.cwl'))).toEqual(['tools/bwa/0.7.17/mem.cwl']);
    expect(await suggestions(files('/home/someone/mem.cwl'))).toEqual(['tools/bwa/0.7.17/mem.cwl']);
  });

  test("is written for a job's tool when it takes the job", async () => {
    const files = (keys) => ({ 'j.yml': `cwl:tool: sort.cwl\n${keys}`, 'tools/sort.cwl': SORT });
    expect(await suggestions(files('bam: {class: File, contents: x}'))).toEqual(['tools/sort.cwl!']);
    expect(await suggestions(files('bam: [1]'))).toEqual(['tools/sort.cwl']);
    expect(await suggestions(files('vcf: {class: File, contents: x}'))).toEqual(['tools/sort.cwl']);
  });

  test('is never written for a job, which is data', async () => {
    const files = { 'all.yml': '- {tool: t.cwl, job: j.yml}', 't.cwl': TOOL, 'other/j.yml': '{}' };
    expect(await suggestions(files)).toEqual(['other/j.yml']);
  });

  test('is not even suggested when most of an absent folder is nowhere', async () => {
    const files = (count) => ({
      'vendor/all.yml': times(count, (n) => `- {tool: suite/t${n}.cwl, output: {}}\n`).join(''),
      'own/t0.cwl': TOOL,
    });
    expect(await suggestions(files(1))).toEqual(['../own/t0.cwl!']);
    expect(await suggestions(files(3))).toEqual(['', '', '']);
  });
});

describe('a path that git ignores', () => {
  test('is said to be so, and is not pointed elsewhere', async () => {
    const root = repository({ '.gitignore': '*.steps/', 'w.cwl': running('w.steps/t.cwl'), 'tools/t.cwl': TOOL });
    const { message, suggestion } = await only(root);
    expect([message, suggestion]).toEqual([expect.stringContaining('git ignores that path'), undefined]);
  });

  test('is left when a change turns its file into a template', async () => {
    const root = repository({ 'w.cwl': running('t.cwl'), 't.cwl': TOOL });
    commit(root, { '.gitignore': 't.cwl', 't.cwl': null, 't.cwl.in': TOOL });
    expect(await suggestions(root, { since: 'HEAD~1' })).toEqual(['t.cwl.in']);
  });

  onPosix('is known beside paths that git would refuse to be asked about', async () => {
    const text = ['alias/made.yml', './:odd/x.yml', 'a.yml/x.yml', 'lib/x.yml'].map((path) => `- $import: ${path}\n`);
    const root = repository({ '.gitignore': '/lib/made.yml', 'a.yml': text.join(''), 'lib/k': '', alias: link('lib') });
    const { findings } = await lint(root);
    expect(findings.map(({ message }) => message.includes('git ignores'))).toEqual([true, false, false, false]);
  });
});

describe('a base', () => {
  test('is that of the other paths of a manifest', async () => {
    const files = (job) => ({
      'tests/all.yml': `- {tool: ./old/t.cwl, job: ${job}}`,
      'tests/j.yml': '{}',
      'lib/t.cwl': TOOL,
    });
    expect(await suggestions(files('./tests/j.yml'))).toEqual(['./lib/t.cwl!']);
    expect(await suggestions(files('./j.yml'))).toEqual(['../lib/t.cwl!']);
  });

  test('is not the root because a few paths lead somewhere from there', async () => {
    const files = { 'vendor/all.yml': times(9, (n) => `- tool: tests/t${n}.cwl\n`).join(''), 'tests/t0.cwl': TOOL };
    expect((await lint(files)).findings[0].target).toBe('vendor/tests/t1.cwl');
  });

  test('that is mapped is not exchanged for a relative path', async () => {
    const files = (place) => ({ 'a.yml': importing('/opt/b.yml'), 'etc/keep': '', [`${place}/b.yml`]: 'k: 1' });
    expect(await suggestions(files('etc/sub'), { 'path-map': ['/opt=etc'] })).toEqual(['/opt/sub/b.yml!']);
    expect(await suggestions(files('lib'), { 'path-map': ['/opt=etc'] })).toEqual(['lib/b.yml']);
  });

  onPosix('may be the folder of a link to the file', async () => {
    const root = folder({ 'lib/a.yml': importing('b.yml'), 'site/a.yml': link('../lib/a.yml'), 'site/b.yml': 'k: 1' });
    expect(await suggestions(root)).toEqual(['../site/b.yml']);
  });
});

describe('with a base commit', () => {
  const SINCE = { since: 'HEAD~1' };
  const changed = (before, change) => {
    const root = repository(before);
    commit(root, change);
    return root;
  };

  test('the paths of a moved file are kept on their targets, data and namesakes included', async () => {
    const job = `cwl:tool: ../t.cwl\nf: ${file('d/reads.fq')}\n`;
    const consumer = tool('inputs: {f: File}\noutputs: []');
    const before = { 'a/j.yml': job, 't.cwl': consumer, 'v2/t.cwl': consumer, 'a/d/reads.fq': '1', 'v2/reads.fq': '2' };
    const root = changed(before, { 'a/j.yml': null, 'j.yml': job });
    await lint(root, { ...SINCE, fix: true });
    expect(read(root, 'j.yml')).toBe(`cwl:tool: t.cwl\nf: ${file('a/d/reads.fq')}\n`);
  });

  test('a file and its target may both have moved', async () => {
    const before = { 'a.yml': importing('b.yml'), 'b.yml': 'k: 1' };
    const root = changed(before, { 'a.yml': null, 'b.yml': null, 'x/a.yml': before['a.yml'], 'y/c.yml': 'k: 1' });
    expect(await suggestions(root, SINCE)).toEqual(['../y/c.yml!']);
  });

  test.each([
    ['whole', { 'new/a.json': { a: 1 }, 'new/b.json': { b: 2 } }, '@include:new!'],
    ['in part', { 'new/a.json': { a: 1 } }, '@include:new'],
    ['in among other files', { 'new/a.json': { a: 1 }, 'new/b.json': { b: 2 }, 'new/c.json': [] }, '@include:new'],
  ])('a folder that moved %s', async (_, files, expected) => {
    const before = { 'c.json': { m: '@include:old' }, 'old/a.json': { a: 1 }, 'old/b.json': { b: 2 } };
    expect(await suggestions(changed(before, { old: null, ...files }), SINCE)).toEqual([expected]);
  });

  test('one empty file is not taken for another', async () => {
    const before = { 'j.yml': `f: ${file('none.bed')}`, 'none.bed': '' };
    expect(await suggestions(changed(before, { 'none.bed': null, 'logs/.keep': '' }), SINCE)).toEqual(['']);
    expect(await suggestions(changed(before, { 'none.bed': null, 'nil.bed': '' }), SINCE)).toEqual(['nil.bed']);
  });
});

test.each([
  ['a longer name that holds the whole', ['trim-chipseq-pe.cwl', 'clipseq-se.cwl'], 'trim-chipseq-pe.cwl'],
  ['one slip before a longer name', ['trim-chipseq-pe.cwl', 'chipseq_pe.cwl'], 'chipseq_pe.cwl'],
  ['neither of two spellings', ['chipseq-se.cwl', 'chipseq_pe.cwl'], ''],
  ['neither of two namesakes', ['a/chipseq-pe.cwl', 'b/chipseq-pe.cwl'], ''],
])('the suggestion is %s', async (_, names, expected) => {
  const files = Object.fromEntries(names.map((name) => [name, TOOL]));
  expect(await suggestions({ 'w.cwl': running('chipseq-pe.cwl'), ...files })).toEqual([expected]);
});
