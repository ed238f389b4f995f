// Where cwltool looks for a secondary file, and by which name.
import { file, tool, workflow } from '../../support/files.js';
import { restrictedTo } from '../../support/rules.js';

const { found, only } = restrictedTo([
  'undeclared-secondary-file',
  'missing-secondary-file',
  'invalid-pattern',
  'missing-data',
  'missing-target',
  'not-portable',
  'unchecked',
]);

const toolWithPattern = (pattern, more = '') =>
  tool(
    `inputs: {f: {type: File, secondaryFiles: [${JSON.stringify(pattern)}], ${more}}}\noutputs: []\n` +
      'requirements: {InlineJavascriptRequirement: {}}',
  );
const workflowWithStep = (given) =>
  workflow(
    `inputs: {x: {type: File, secondaryFiles: .ix}}\noutputs: []\nsteps:\n  s:\n    run: t.cwl\n    in: ${given}\n    out: []`,
  );
const DATA = { 'a.dat': '', 'a.dat.ix': '' };
const LISTING = file('a.dat', `secondaryFiles: [${file('a.dat.ix')}]`);

test.each([
  ["the step's default", `{f: {default: ${file('a.dat')}}}`, file('a.dat'), ['w.cwl:8 undeclared-secondary-file']],
  ["the tool's default", '[]', file('a.dat'), ['w.cwl:7 undeclared-secondary-file']],
  ["the step's default, which lists it", `{f: {default: ${LISTING}}}`, file('a.dat'), []],
  ["the tool's default, which lists it", '[]', LISTING, []],
  ['a source', '{f: x}', file('a.dat'), []],
])('a step whose file comes from %s', async (_, given, fallback, expected) => {
  expect(
    await found({ ...DATA, 't.cwl': toolWithPattern('.ix', `default: ${fallback}`), 'w.cwl': workflowWithStep(given) }),
  ).toEqual(expected);
});

test("a default's absent secondary is reported once, not again for each step", async () => {
  const files = {
    'a.dat': '',
    't.cwl': toolWithPattern('.ix', `default: ${file('a.dat')}`),
    'w.cwl': workflowWithStep('[]'),
  };
  expect(await found(files)).toEqual(['t.cwl:3 missing-secondary-file']);
});

test('what a default lists is data, like the default itself', async () => {
  expect(await found({ 'a.dat': '', 't.cwl': toolWithPattern('.ix', `default: ${LISTING}`) })).toEqual([
    't.cwl:3 missing-data',
  ]);
});

test("a pattern is applied to the job's basename, not to the name on disk", async () => {
  const files = {
    ...DATA,
    't.cwl': toolWithPattern('.ix'),
    'j.yml': `cwl:tool: t.cwl\nf: ${file('a.dat', 'basename: b.dat')}`,
  };
  expect(await only(files)).toMatchObject({ rule: 'missing-secondary-file', target: 'b.dat.ix' });
  expect(await found({ ...files, 'b.dat.ix': '' })).toEqual([]);
});

test.each([
  ['$(self.location + ".ix")', true],
  ['$(self.path).ix', true],
  ['$({class: "File", location: self.location + ".ix"})', true],
  ['${ return self.nameext == ".cram" ? self.location + ".crai" : null; }', true],
  ['$({class: "File", location: self.location + ".ix", basename: self.basename + ".ix"})', false],
  ['$(self.location.split("/").pop()).ix', false],
])('the pattern %s gives a place for a name: %s', async (pattern, warns) => {
  expect(await found({ 't.cwl': toolWithPattern(pattern) })).toEqual(warns ? ['t.cwl:3 not-portable'] : []);
});
