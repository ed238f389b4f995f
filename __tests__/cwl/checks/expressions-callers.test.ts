import { LIMITS } from '../../../src/base/limits.js';
import { tool, workflow } from '../../support/files.js';
import { lint } from '../expressions/lint.js';

const javascript = (...library) => `InlineJavascriptRequirement: {expressionLib: ${JSON.stringify(library)}}`;
const caller = (requirements, version) =>
  workflow(`requirements: {${requirements}}\nsteps: {s: {run: t.cwl, in: [], out: []}}`, version);
const errorsIn = async (files) =>
  (await lint(files)).findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);

describe('a caller that makes a tool work does not hide the error of another', () => {
  const plain = caller(javascript());
  const FILE = 'inputs: {f: {type: File, default: {class: File, contents: a}}}';

  test.each([
    ['a function', 'arguments: [$(f())]', caller(javascript('function f() { return 1; }')), /"f"/],
    [
      'an extended type',
      'arguments: [$("a".shout())]',
      caller(javascript('String.prototype.shout = function () { return 1; };')),
      /"shout"/,
    ],
    ['a library that cannot be read', 'arguments: [$(f())]', caller(javascript('this.f = Date;')), /"f"/],
    [
      'a staged input',
      `${FILE}\nstdin: $(inputs.f.basename)`,
      caller('InitialWorkDirRequirement: {listing: [$(inputs.f)]}'),
      /stdin needs its path/,
    ],
    [
      'a loaded listing',
      'outputs: {o: {type: "File[]", outputBinding: {glob: d, outputEval: "$(self[0].listing)"}}}',
      caller('LoadListingRequirement: {loadListing: deep_listing}'),
      /loadListing/,
    ],
  ])('with %s', async (_, body, good, error) => {
    expect(await errorsIn({ 't.cwl': tool(body), 'a.cwl': good })).toEqual([]);
    for (const name of ['0.cwl', 'z.cwl']) {
      expect(await errorsIn({ 't.cwl': tool(body), 'a.cwl': good, [name]: plain })).toEqual([
        expect.stringMatching(error),
      ]);
    }
  });
});

test('a hint is checked with only the libraries of the callers that do not override it', async () => {
  const files = {
    't.cwl': tool('hints: {ResourceRequirement: {ramMin: $(ram())}}'),
    'a.cwl': caller(javascript('function ram() { return 1; }')),
    'b.cwl': caller(`${javascript()}, ResourceRequirement: {ramMin: 1}`),
  };
  expect(await errorsIn(files)).toEqual([]);
  expect(await errorsIn({ ...files, 'c.cwl': caller(javascript()) })).toHaveLength(1);
});

describe('of many callers', () => {
  const callers = (count, odd) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [
        `w${index}.cwl`,
        caller(javascript(`function ${index === odd ? 'g' : 'f'}() { return ${index}; }`)),
      ]),
    );
  const files = { 't.cwl': tool('arguments: [$(f())]') };

  test.each([0, 9, 19])('number %d counts', async (odd) => {
    expect(await errorsIn({ ...files, ...callers(20, odd) })).toEqual([expect.stringMatching(/"f"/)]);
  });

  test('those past the limit get a notice', async () => {
    const { findings } = await lint({ ...files, ...callers(LIMITS.callerContexts + 1) });
    expect(findings).toMatchObject([{ rule: 'unchecked', reason: 'budget', file: 't.cwl' }]);
  });
});

describe('a requirement that a tool inherits', () => {
  const RAM = 'ResourceRequirement: {ramMin: $(inputs.mem)}';
  const files = (ofWorkflow, ofStep = '', ofTool = '', inputs = '{}') => ({
    'w.cwl': workflow(`${ofWorkflow}\ninputs: {mem: int}\nsteps: {s: {run: t.cwl, in: [], out: [], ${ofStep}}}`),
    't.cwl': tool(`${ofTool}\ninputs: ${inputs}`),
  });

  test.each([
    ['by a workflow', files(`requirements: {${RAM}}`), /"mem", which is no input of t.cwl/],
    ['as a hint', files(`hints: {${RAM}}`), /"mem"/],
    ['by a step', files('', `hints: {${RAM}}`), /"mem"/],
    ["over a tool's hint", files(`requirements: {${RAM}}`, '', 'hints: {ResourceRequirement: {}}'), /"mem"/],
    ['to an input of another type', files(`hints: {${RAM}}`, '', '', '{mem: {type: string, default: a}}'), /a number/],
    ['with JavaScript', files('hints: {ResourceRequirement: {ramMin: $(1 + 1)}}'), /needs InlineJavascript/],
    ['with a library', files(`requirements: {${javascript()}, ResourceRequirement: {ramMin: $(f())}}`), /"f"/],
  ])('%s is checked with the inputs of the tool', async (_, given, error) => {
    expect(await errorsIn(given)).toEqual([expect.stringMatching(error)]);
  });

  test('is checked through a subworkflow, once for all the tools', async () => {
    const steps = 'steps: {a: {run: t.cwl, in: [], out: []}, b: {run: u.cwl, in: [], out: []}}';
    const { findings } = await lint({
      'w.cwl': workflow(`requirements: {SubworkflowFeatureRequirement: {}, ${RAM}}
steps: {s: {run: inner.cwl, in: [], out: []}}`),
      'inner.cwl': workflow(steps),
      't.cwl': tool(''),
      'u.cwl': tool(''),
    });
    expect(findings).toMatchObject([{ rule: 'invalid-expression', file: 'w.cwl', related: [{ file: 'inner.cwl' }] }]);
  });

  test("is not checked where the workflow's own caller overrides it", async () => {
    const outer = workflow(`requirements: {SubworkflowFeatureRequirement: {}, ResourceRequirement: {}}
steps: {s: {run: w.cwl, in: {mem: {default: 1}}, out: []}}`);
    expect(await errorsIn({ ...files(`hints: {${RAM}}`), 'outer.cwl': outer })).toEqual([]);
  });
});

test('a library reaches a tool through a long chain of subworkflows', async () => {
  const depth = 100;
  const running = (run) => `steps: {s: {run: ${run}, in: [], out: []}}`;
  const chain = Array.from({ length: depth }, (_, index) => [
    `w${index}.cwl`,
    workflow(running(index + 1 < depth ? `w${index + 1}.cwl` : 't.cwl')),
  ]);
  const requirements = `SubworkflowFeatureRequirement: {}, ${javascript('function f() { return 1; }')}`;
  const files = {
    ...Object.fromEntries(chain),
    'top.cwl': workflow(`requirements: {${requirements}}\n${running('w0.cwl')}`),
    't.cwl': tool('arguments: [$(f()), $(g())]'),
  };
  expect(await errorsIn(files)).toEqual([expect.stringMatching(/"g"/)]);
});
