import { isolatedScope, analyse } from '../../../src/workspace/analyse.js';
import { withRun } from '../../../src/workspace/run.js';
import { expressionSitesIn } from '../../../src/cwl/schema/expressions.js';
import { configure } from '../../../src/settings/configure.js';
import { folder, times, tool, workflow } from '../../support/files.js';

async function sitesOf(files) {
  const setup = await configure({ offline: true }, folder(files));
  const scope = isolatedScope(Object.keys(files).filter((name) => name.endsWith('.cwl')));
  return withRun(setup, {}, async (run) => {
    const { model } = await analyse(run, scope, { checks: false });
    return model.processes.flatMap((process) => expressionSitesIn(model, process));
  });
}

const brief = (sites) =>
  sites.map(({ text, process, step, record, field, inherited }) =>
    [process.node.doc.name, step?.name, inherited, `${record}.${field}`, text.value].filter(Boolean).join(' '),
  );

test('only fields that are evaluated hold expressions', async () => {
  const sites = await sitesOf({
    'go.sh': '$(date)',
    't.cwl': tool(`doc: $(no)
baseCommand: [$(no)]
requirements:
  InlineJavascriptRequirement: {expressionLib: ["$(no)"]}
  EnvVarRequirement: {envDef: {A: $(a), B: plain}}
  InitialWorkDirRequirement: {listing: [{entry: {$include: go.sh}}]}
arguments: [$(b), {valueFrom: "\${c}", prefix: $(no)}]
inputs: {x: {type: File, default: $(no), secondaryFiles: $(self.basename)}}
outputs: {y: {type: File, outputBinding: {glob: [$(d)]}}}`),
  });
  expect(brief(sites)).toEqual([
    't.cwl requirements EnvironmentDef.envValue $(a)',
    't.cwl requirements Dirent.entry $(date)',
    't.cwl CommandLineTool.arguments $(b)',
    't.cwl CommandLineBinding.valueFrom ${c}',
    't.cwl CommandOutputBinding.glob $(d)',
  ]);
});

test('an imported expression is found in each process and step that imports it', async () => {
  const sites = await sitesOf({
    'ram.yml': 'class: ResourceRequirement\nramMin: $(ram)',
    'words.yml': '[$(word)]',
    'a.cwl': tool('inputs: []\noutputs: []\nhints: [{$import: ram.yml}]\narguments: {$import: words.yml}'),
    'w.cwl': workflow(`inputs: []
outputs: []
steps:
  one: {run: a.cwl, in: {x: {valueFrom: $(x)}}, out: [], requirements: [{$import: ram.yml}]}
  two:
    run: {class: CommandLineTool, inputs: [], outputs: [], arguments: {$import: words.yml}}
    when: $(go)
    in: []
    out: []
    requirements: [{$import: ram.yml}]`),
  });
  expect(brief(sites).sort()).toEqual([
    'a.cwl CommandLineTool.arguments $(word)',
    'a.cwl hints ResourceRequirement.ramMin $(ram)',
    'w.cwl CommandLineTool.arguments $(word)',
    'w.cwl one WorkflowStepInput.valueFrom $(x)',
    'w.cwl one requirements ResourceRequirement.ramMin $(ram)',
    'w.cwl two WorkflowStep.when $(go)',
    'w.cwl two requirements ResourceRequirement.ramMin $(ram)',
  ]);
  const words = sites.filter(({ field }) => field === 'arguments');
  expect(words.map(({ holder, process }) => holder === process.node)).toEqual([true, true]);
});

test('a binding outside a tool is never evaluated', async () => {
  const body = 'inputs: {x: {type: int, inputBinding: {valueFrom: $(x)}}}\noutputs: []\nsteps: []';
  expect(await sitesOf({ 'w.cwl': workflow(body, 'v1.0') })).toEqual([]);
});

test('an import bomb gives its expression once', async () => {
  const levels = times(60, (n) => [`${n}.yml`, `[{$import: ${n + 1}.yml}, {$import: ${n + 1}.yml}]`]);
  const top = tool('inputs: []\noutputs: []\narguments: {$import: 0.yml}');
  expect(await sitesOf({ ...Object.fromEntries(levels), '60.yml': '[$(x)]', 't.cwl': top })).toHaveLength(1);
});
