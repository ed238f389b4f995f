import { SEED } from '../support/seed.js';
import { VALID_CASES } from '../valid-documents/cases.js';
import { verdictsOf } from './cwltool.js';
import { generatedCases } from './generator/generate.js';
import { findingsOf } from './reflint.js';

// Holds reflint to real runs: if cwltool starts every step, evaluates every expression and succeeds, no error is true.
//
//   npm test -- --config __tests__/differential/jest.config.js
//
// RUNS is the number of generated cases and SEED their seed. For VERDICTS and REFLINT, see cwltool.ts and reflint.ts.

async function judge(cases) {
  const verdicts = await verdictsOf(cases);
  return findingsOf(cases).map((findings, index) => ({
    ...cases[index],
    ...verdicts[index],
    errors: findings.filter(({ severity }) => severity === 'error'),
    warnings: findings.filter(({ severity }) => severity === 'warning'),
  }));
}

const isProvenValid = ({ succeeds, unreached }) => succeeds && unreached.length === 0;
const hasError = ({ errors }) => errors.length > 0;

function printCounts(title, results) {
  const [valid, failed] = [results.filter(isProvenValid), results.filter(({ succeeds }) => !succeeds)];
  const warned = failed.filter((one) => !hasError(one) && one.warnings.length > 0);
  process.stdout.write(
    `${title}: ${results.length}\n` +
      `  succeed and reach everything: ${valid.length}, of which ${valid.filter(hasError).length} get an error\n` +
      `  succeed and leave something unreached: ${results.length - valid.length - failed.length}\n` +
      `  fail: ${failed.length}, of which ${failed.filter(hasError).length} get an error and ${warned.length} only a warning\n`,
  );
}

const listErrors = ({ name, errors }) => errors.map(({ file, line, message }) => `${name}: ${file}:${line} ${message}`);

/** A case in the form of the files in valid-documents, where a false error belongs once it is mended. */
const printCase = ({ name, files }) =>
  `=== ${name} ===\n${Object.entries(files)
    .map(([path, text]) => `-- ${path} --\n${text.length > 20_000 ? `(${text.length} characters)\n` : text}`)
    .join('')}`;

describe('the valid documents', () => {
  let results;
  beforeAll(async () => printCounts('Valid documents', (results = await judge(VALID_CASES))));

  test('run to success and reach every step and expression', () => {
    const unproven = results.filter((one) => !isProvenValid(one));
    expect(unproven.map(({ name, complaint, unreached }) => ({ name, complaint, unreached }))).toEqual([]);
  });

  test('get no error', () => expect(results.flatMap(listErrors)).toEqual([]));
});

describe(`the cases generated from seed ${SEED}`, () => {
  let results;
  beforeAll(async () => printCounts('Generated cases', (results = await judge(generatedCases(60)))));

  test('get no error if they succeed and reach every step and expression', () => {
    const wronged = results.filter(isProvenValid).filter(hasError);
    if (wronged.length > 0) process.stdout.write(printCase(wronged[0]));
    expect(wronged.flatMap(listErrors)).toEqual([]);
  });

  // Otherwise the test above would show nothing.
  test('include many that succeed and many that get an error', () => {
    expect(results.filter(isProvenValid).length).toBeGreaterThan(results.length / 4);
    expect(results.filter(hasError).length).toBeGreaterThan(results.length / 20);
  });
});

test('a run that fails, a skipped step and an expression that is not evaluated are all noticed', async () => {
  const tool = (fields) => `{class: CommandLineTool, baseCommand: echo, outputs: [], ${fields}}`;
  const documents = [
    tool('cwlVersion: v1.2, inputs: [], arguments: [$(inputs.gone)]'),
    tool('cwlVersion: v1.2, inputs: {a: {type: "int?", inputBinding: {valueFrom: $(self.gone)}}}'),
    `{cwlVersion: v1.2, class: Workflow, inputs: [], outputs: [],
      steps: {s: {when: $(inputs.go), in: {go: {default: false}}, out: [], run: ${tool('inputs: []')}}}}`,
  ];
  const cases = documents.map((text) => ({ files: { 'main.cwl': text }, runs: [['main.cwl']] }));
  expect(await verdictsOf(cases)).toMatchObject([
    { succeeds: false, complaint: expect.stringContaining('gone') },
    { succeeds: true, unreached: ['$(self.gone)'] },
    { succeeds: true, unreached: ['step main.cwl#s'] },
  ]);
});
