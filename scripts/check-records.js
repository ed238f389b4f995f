// Holds the table in src/cwl/schema/records.ts against CWL's published schemas, and prints each difference.
//
//     node scripts/check-records.js FOLDER...
//
// A folder holds one version's CommonWorkflowLanguage.yml, as the specification's repository does, or has a folder for
// each version, as cwltool/schemas does.
import { existsSync, readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { readPublished, TOP } from './published-schema.js';

register('./typescript-hooks.js', import.meta.url);
const { VERSIONS } = await import('../src/cwl/schema/records.js');
const { schemaOf } = await import('../src/cwl/schema/schema.js');

/** Where the table departs from the schemas on purpose. Each returns what the table should say instead. */
const DEVIATIONS = [
  // Runners cannot do without these.
  (record, name, field) =>
    (name === 'id' && /(Parameter|Step(In|Out)put)$/.test(record)) || name === 'type' || name === 'fields'
      ? { ...field, required: true }
      : field,
  // A class is the record's name, and a version is judged before there is a table to judge it by.
  (record, name, field) => (name === 'class' || name === 'cwlVersion' ? { ...field, takes: ['string'] } : field),
  // Each item of a glob is evaluated.
  (record, name, field) => (name === 'glob' ? { ...field, takes: [...field.takes, '[]Expression'] } : field),
  // Strings are short for patterns.
  (record, name, field) =>
    name === 'secondaryFiles' && record !== 'File'
      ? { ...field, takes: [...field.takes, 'string', 'Expression', '[]string', '[]Expression'] }
      : field,
  // Any string may name a type.
  (record, name, field) =>
    ['type', 'items'].includes(name) && field.takes.includes('string')
      ? {
          ...field,
          takes: field.takes.filter((type) => !type.includes('"')).map((type) => type.replace('string', 'TypeName')),
        }
      : field,
  // Every int is a long.
  (record, name, field) =>
    field.takes.includes('long') ? { ...field, takes: field.takes.filter((type) => type !== 'int') } : field,
  // v1.0 lets a definition be of two families of types, which there have the same fields.
  (record, name, field) =>
    name === 'types' && field.takes.includes('[]InputRecordSchema')
      ? { ...field, takes: field.takes.filter((type) => !type.includes('Command')) }
      : field,
  // A default is data, and is judged against the type of its input.
  (record, name, field) => (name === 'default' ? { ...field, takes: ['Any'] } : field),
  // Runners hold the hints that they know to the same rules as requirements.
  (record, name, field, fields) => (name === 'hints' ? { ...field, takes: fields.get('requirements').takes } : field),
];

/** What v1.0 calls a record, where later versions and the table have another name. */
const FORMER_NAMES = { InputParameter: 'WorkflowInputParameter' };
const renamed = (text) => text.replace(/\w+$/, (name) => FORMER_NAMES[name] ?? name);

function flatten({ scalars, symbols, records, items }) {
  return [
    ...scalars,
    ...symbols.map((symbol) => `"${symbol}"`),
    ...records.map(({ name }) => name),
    ...(items ? flatten(items).map((item) => `[]${item}`) : []),
  ];
}

function describe({ takes, required, mapForm }) {
  const choices = [...new Set(takes.map(renamed))].filter((type) => type !== 'null').sort();
  const map = mapForm ? `, or a map by ${[mapForm.key, mapForm.short].filter(Boolean).join(' and ')}` : '';
  return `${required ? 'required ' : ''}${choices.join(' | ')}${map}`;
}

function differences(version, folder) {
  const ours = new Map();
  for (const record of schemaOf(version).values()) {
    for (const field of record.fields.values()) {
      ours.set(`${record.name}.${field.name}`, describe({ ...field, takes: flatten(field.takes) }));
    }
  }
  const theirs = new Map();
  for (const [record, fields] of readPublished(folder)) {
    for (const [name, published] of fields) {
      const field = DEVIATIONS.reduce((adjusted, deviate) => deviate(record, name, adjusted, fields), published);
      theirs.set(`${renamed(record)}.${name}`, describe(field));
    }
  }
  const lines = [...new Set([...ours.keys(), ...theirs.keys()])]
    .filter((path) => ours.get(path) !== theirs.get(path))
    // Any object may have a name, whether or not its record lists one.
    .filter((path) => !path.endsWith('.name') || theirs.has(path))
    .map((path) => `  ${path}\n    table:  ${ours.get(path) ?? 'absent'}\n    schema: ${theirs.get(path) ?? 'absent'}`);
  console.log([`${version} in ${folder}: ${theirs.size} fields, ${lines.length} differ`, ...lines].join('\n'));
  return lines.length;
}

/** The last of the table's versions that a folder's schema lists. */
function versionOf(folder) {
  const text = readFileSync(join(folder, 'Process.yml'), 'utf8');
  return VERSIONS.findLast((version) => new RegExp(`- cwl:${version}\\s`).test(text));
}

const folders = process.argv
  .slice(2)
  .flatMap((folder) => (existsSync(join(folder, TOP)) ? folder : VERSIONS.map((version) => join(folder, version))));
const invalidFolder = folders.find((folder) => !existsSync(join(folder, TOP)));
if (folders.length === 0 || invalidFolder) {
  console.error(invalidFolder ? `${invalidFolder} has no ${TOP}` : 'Usage: node scripts/check-records.js FOLDER...');
  process.exit(2);
}
process.exitCode = folders.map((folder) => differences(versionOf(folder), folder)).some(Boolean) ? 1 : 0;
