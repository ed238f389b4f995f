import { LIMITS } from '../../../src/base/limits.js';
import { tool, workflow } from '../../support/files.js';
import { lint } from '../../support/run.js';

const range = (length: number) => [...Array(length).keys()];
const budgetNotices = async (files) => (await lint(files)).findings.filter(({ reason }) => reason === 'budget');

test.each([
  [LIMITS.arrayNesting, 0],
  [LIMITS.arrayNesting + 1, 1],
])('a scatter of %i dimensions gives %i notices', async (dimensions, count) => {
  const names = range(dimensions).map((index) => `x${index}`);
  const scatter = `scatter: [${names}], scatterMethod: nested_crossproduct`;
  const notices = await budgetNotices({
    't.cwl': tool('inputs: []'),
    'w.cwl': workflow(`requirements: {ScatterFeatureRequirement: {}}
inputs: {a: "int[]"}
steps: {s: {run: t.cwl, ${scatter}, in: {${names.map((name) => `${name}: a`).join(', ')}}, out: []}}`),
  });
  expect(notices).toHaveLength(count);
});

/** `${name}0.yml`, which nests `depth` levels around `leaf`, with an import after every ten levels. */
function nested(name: string, depth: number, wrap: (inner: unknown) => unknown, leaf: unknown) {
  const last = depth / 10 - 1;
  return Object.fromEntries(
    range(last + 1).map((index) => {
      const inner = index === last ? leaf : { $import: `${name}${index + 1}.yml` };
      return [`${name}${index}.yml`, JSON.stringify(range(10).reduce(wrap, inner))];
    }),
  );
}

const arrayType = (items) => ({ type: 'array', items });
const recordType = (type) => ({ type: 'record', fields: [{ name: 'f', type }] });

describe.each([
  [20, 0],
  [300, 1],
])('nesting of %i levels gives %i notices', (depth, count) => {
  test.each([arrayType, recordType])('on a link', async (wrap) => {
    const notices = await budgetNotices({
      ...nested('source', depth, wrap, 'int'),
      ...nested('sink', depth, wrap, 'string'),
      'w.cwl': workflow(`inputs: {a: {type: {$import: source0.yml}}}
outputs: {o: {type: {$import: sink0.yml}, outputSource: a}}
steps: []`),
    });
    expect(notices.filter(({ message }) => message.startsWith('The type of "a"'))).toHaveLength(count);
  });

  test.each([
    ['a default', { 't.cwl': tool('inputs: {a: {type: {$import: type0.yml}, default: {$import: value0.yml}}}') }],
    [
      'a job',
      {
        't.cwl': tool('inputs: {a: {type: {$import: type0.yml}}}'),
        'j.yml': 'cwl:tool: t.cwl\na: {$import: value0.yml}',
      },
    ],
  ])('on %s', async (_, files) => {
    const notices = await budgetNotices({
      ...nested('type', depth, recordType, 'int'),
      ...nested('value', depth, (f) => ({ f }), 'text'),
      ...files,
    });
    expect(notices.filter(({ message }) => message.startsWith('This value'))).toHaveLength(count);
  });
});

test('a job with no File is paired among any number of processes of its name', async () => {
  const others = range(70).map((index) => [`tools/${index}/say.cwl`, tool('inputs: {other: int}')]);
  const { findings } = await lint({
    ...Object.fromEntries(others),
    'tools/right/say.cwl': tool('inputs: {word: string, times: int}'),
    'tests/jobs/say-job.yml': 'word: a\ntimes: many\nstale: 1',
  });
  expect(findings.map(({ rule }) => rule)).toContain('job-mismatch');
});
