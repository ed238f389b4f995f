import { helpOnField, helpOnRecord } from '../../src/cwl/schema/help.js';
import { VERSIONS } from '../../src/cwl/schema/records.js';
import { schemaOf } from '../../src/cwl/schema/schema.js';

test.each(VERSIONS)('every field and class of %s has one line of help', (version) => {
  const lines = [...schemaOf(version).values()].flatMap(({ name, fields }) => [
    ...(fields.has('class') ? [[name, helpOnRecord(name)]] : []),
    ...[...fields.keys()].map((field) => [`${name}.${field}`, helpOnField(name, field)]),
  ]);
  expect(lines.length).toBeGreaterThan(200);
  expect(lines.filter(([, help]) => !/^.{10,130}\.$/.test(help ?? ''))).toEqual([]);
});
