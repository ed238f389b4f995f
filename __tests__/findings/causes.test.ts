import { formatSummary } from '../../src/output/summary.js';
import { formatText } from '../../src/output/text.js';
import { times, tool, workflow } from '../support/files.js';
import { lint } from '../support/run.js';

const importing = (...paths) => paths.map((path) => `- $import: ${path}\n`).join('');
const text = async (files, verbose = false) => formatText(await lint(files), { colour: false, verbose });
const headings = (output) => output.match(/^\S+(?=: (error|warning): )/gm);

test('one missing file is said once, with its other places', async () => {
  const files = Object.fromEntries(times(8, (n) => [`f${n}.yml`, importing('gone.yml', 'gone.yml')]));
  const output = await text(files);
  expect(headings(output)).toEqual(['f0.yml:1:12']);
  expect(output).toContain('   also: 15 more with this cause\n      f0.yml:2:12\n      f1.yml:1:12 and 1 below\n');
  expect(output).toContain('      and 6 in other files\n\nAdd --verbose to see each of them.\n\n16 errors');
  expect(headings(await text(files, true))).toHaveLength(16);
});

test('so is an absent folder, apart from what is found elsewhere', async () => {
  const files = { 'a.yml': importing('x/1.yml', 'x/y/2.yml'), 'b.yml': importing('x/found.yml'), 'found.yml': 'k: 1' };
  const output = await text(files);
  expect(headings(output)).toEqual(['a.yml:1:12', 'b.yml:1:12']);
  expect(output).toContain('1 more because there is no folder x\n');
});

test('so is a moved file, from whichever folder it is sought', async () => {
  const files = { 'a/a.yml': importing('t.yml'), 'b/b.yml': importing('t.yml'), 'lib/t.yml': 'k: 1' };
  expect(headings(await text(files))).toEqual(['a/a.yml:1:12']);
});

test('different faults of one target stay apart', async () => {
  const files = { 'a.yml': importing('b.yml#One', 'b.yml#Two', 'b.yml#One'), 'b.yml': 'name: Third' };
  expect(headings(await text(files))).toEqual(['a.yml:1:12', 'a.yml:2:12']);
});

test('findings that say the same of the same other end have one cause, whatever their step', async () => {
  const step = (name) => `  ${name}: {run: t.cwl, in: {bam: bam}, out: []}\n`;
  const flow = workflow(`inputs: {bam: File}\noutputs: []\nsteps:\n${step('one')}${step('two')}`);
  const needy = tool('inputs: {bam: {type: File, secondaryFiles: .bai}}\noutputs: []');
  expect(headings(await text({ 'v.cwl': flow, 'w.cwl': flow, 't.cwl': needy }))).toEqual(['v.cwl:6:31', 'w.cwl:6:31']);
});

describe('a long report', () => {
  const files = { 'a.yml': importing(...times(20, (n) => `x/${n}.yml`)), '<b>.yml': importing('e.yml'), 'e.yml': '' };

  test('has counts by rule and by file, and a short one does not', async () => {
    expect(await text(files)).toContain(
      'By rule:\n      20  missing-target\n       1  empty-target\nFiles with the most:\n      20  a.yml\n       1  <b>.yml\n',
    );
    expect(await text({ 'a.yml': files['a.yml'] })).not.toContain('By rule');
  });

  test('has a row for each cause in the summary, and the same counts', async () => {
    const linkTo = ({ line }) => `https://example.org/#L${line}`;
    const summary = formatSummary(await lint(files), { failed: true, notes: [], linkTo, maxBytes: 100_000 });
    expect(summary.match(/<tr><td>❌/g)).toHaveLength(2);
    expect(summary).toContain(
      '19 more because there is no folder x</b>: <a href="https://example.org/#L2">a.yml:2</a> and 18 below',
    );
    expect(summary).toMatch(/By rule.*>20<.*Files with the most.*&#60;b&#62;.yml/s);
    expect(summary).not.toContain('did not fit');
  });
});
