import { readdirSync, readFileSync } from 'node:fs';

// Reads the .txt files of this folder, each of which holds the valid documents of one topic.
//
//   === name ===      starts a case. The lines that follow are its main.cwl.
//   -- path --        starts another file. Files above the first case belong to every case of the topic.
//   run: ARGUMENTS    is one run of cwltool. Without such a line, main.cwl is run with each job*.yml, or else alone.
//   @tool, @expression or @workflow, as the first line of a file, and optionally with a version other than v1.2,
//                     gives that process each field of `DEFAULTS` that it does not have.
//   @bytes N          stands for that many letters.

const FEATURES = [
  'InlineJavascript',
  'StepInputExpression',
  'ScatterFeature',
  'MultipleInputFeature',
  'SubworkflowFeature',
];

const COMMON = { requirements: '{InlineJavascriptRequirement: {}}', inputs: '[]', outputs: '[]' };

const DEFAULTS = {
  tool: { class: 'CommandLineTool', baseCommand: 'echo', ...COMMON },
  expression: { class: 'ExpressionTool', ...COMMON },
  workflow: {
    class: 'Workflow',
    ...COMMON,
    requirements: `{${FEATURES.map((feature) => `${feature}Requirement: {}`).join(', ')}}`,
    steps: '[]',
  },
};

const withDefaults = (text) =>
  text.replace(/^@(\w+)(?: (\S+))?\n/, (_, kind, cwlVersion = 'v1.2') =>
    Object.entries({ cwlVersion, ...DEFAULTS[kind] })
      .filter(([field]) => !new RegExp(`^${field}:`, 'm').test(text))
      .map(([field, value]) => `${field}: ${value}\n`)
      .join(''),
  );

const expand = (text) =>
  withDefaults(text.replace(/\n+$/, '\n')).replace(/^@bytes (\d+)\n/, (_, size) => 'a'.repeat(size));

/** The text before the first heading, and then each heading with the text under it. */
function sections(text, heading) {
  const [preface, ...rest] = text.split(heading);
  return [preface, rest.flatMap((name, index) => (index % 2 === 0 ? [[name, rest[index + 1]]] : []))];
}

function filesIn(text) {
  const [main, others] = sections(text, /^-- (.+) --\n/m);
  const files = main.trim() ? [['main.cwl', main], ...others] : others;
  return Object.fromEntries(files.map(([name, content]) => [name, expand(content)]));
}

function casesIn(text) {
  const [preface, cases] = sections(text, /^=== (.+) ===\n/m);
  const shared = filesIn(preface);
  return cases.map(([name, body]) => {
    const [header] = /^(run: .*\n)*/.exec(body);
    const files = { ...shared, ...filesIn(body.slice(header.length)) };
    const jobs = Object.keys(files).filter((file) => /^job.*\.yml$/.test(file));
    // reflint gives errors only for a job that declares its process.
    for (const job of jobs) if (!files[job].includes('cwl:tool')) files[job] += 'cwl:tool: main.cwl\n';
    const given = header.match(/(?<=^run: ).*/gm)?.map((line) => line.split(' '));
    return { name, files, runs: given ?? (jobs.length > 0 ? jobs.map((job) => ['main.cwl', job]) : [['main.cwl']]) };
  });
}

const FOLDER = new URL('.', import.meta.url);

export const VALID_CASES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.txt'))
  .flatMap((file) =>
    casesIn(readFileSync(new URL(file, FOLDER), 'utf8')).map((one) => ({
      ...one,
      name: `${file.replace('.txt', '')}: ${one.name}`,
    })),
  );
