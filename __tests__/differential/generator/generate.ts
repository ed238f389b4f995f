import fc from 'fast-check';
import { stringify } from 'yaml';
import { seeded } from '../../support/seed.js';
import { choicesFrom } from './choices.js';
import { commandLineTool, declare } from './tools.js';
import { SHAPES } from './values.js';
import { topInput, workflowWithJobs } from './workflows.js';

function toolWithJob(context) {
  const { choices } = context;
  const job = {};
  const inputs = choices.repeat(1, 3, () => topInput(context, job, choices.pick(SHAPES), choices.chance(15)));
  const { process, requirements, library } = commandLineTool(context, inputs);
  for (const [name, fields] of Object.entries(requirements)) declare(context, process, name, fields);
  declare(context, process, 'InlineJavascriptRequirement', { expressionLib: library });
  return { process, jobs: [job] };
}

const asYaml = (value) => stringify(value, { aliasDuplicateObjects: false, lineWidth: 0 });

function build(choices) {
  const version = choices.pick(['v1.0', 'v1.1', 'v1.2', 'v1.2', 'v1.2']);
  const context = { choices, version, files: {}, documents: {} };
  const { process, jobs } = (choices.chance(25) ? toolWithJob : workflowWithJobs)(context);
  const { files } = context;
  for (const [path, document] of Object.entries({ 'main.cwl': process, ...context.documents })) {
    files[path] = asYaml({ cwlVersion: version, ...document });
  }
  const runs = jobs.map((job, index) => {
    files[`job${index}.yml`] = asYaml({ 'cwl:tool': 'main.cwl', ...job });
    return ['main.cwl', `job${index}.yml`];
  });
  return { files, runs, constructs: [...choices.constructs] };
}

/** Chooses a kind of mutation before its place, so that the kinds with few places are not rare. */
function chooseMutation({ mutationPoints, pick }) {
  const kind = pick([...new Set(mutationPoints)]);
  return pick([...mutationPoints.keys()].filter((index) => mutationPoints[index] === kind));
}

const NUMBERS = fc.noBias(fc.array(fc.nat(), { minLength: 997, maxLength: 997 }));

/** Small tools and workflows with their jobs. Four in five have a mutation. More cases extend the same sequence. */
export const generatedCases = (count) =>
  fc.sample(NUMBERS, seeded(count)).map((numbers, index) => {
    const unmutated = choicesFrom(numbers);
    const plain = build(unmutated);
    const mutated = () => build(choicesFrom(numbers, chooseMutation(unmutated)));
    return { name: `generated case ${index}`, ...(index % 5 === 0 ? plain : mutated()) };
  });
