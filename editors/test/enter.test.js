// The rules for Enter, applied as VS Code does: the first that matches decides. writing.test.js tries them in VS Code.
import { expect, test } from '@playwright/test';
import { PROJECT, read } from './support/files.js';

const { onEnterRules, wordPattern } = JSON.parse(read(PROJECT, 'editors/vscode/language-configuration.json'));
const TAB_SIZE = 2;

function indentAfter(line) {
  const { action } = onEnterRules.find(({ beforeText }) => new RegExp(beforeText).test(line)) ?? {};
  return line.search(/\S/) + (action?.indent === 'indent' ? TAB_SIZE : 0) + (action?.appendText?.length ?? 0);
}

const INDENTS = {
  'inputs:': 2,
  'inputs: # the reads': 2,
  'hints: &shared': 2,
  '  doc: |': 4,
  '  doc: >-': 4,
  '  doc: |2+ # kept': 4,
  '  "sbg:x":': 4,
  '  s:author:': 4,
  '  -': 4,
  '  - class: DockerRequirement': 4,
  '  - id: "#main/reads"': 4,
  "  - 'a key': 1": 4,
  '  - $import: types.yml': 4,
  '  - type: [File, "null"]': 4,
  '  -   class: File': 6,
  '  - entry: |': 6,
  '  - inputBinding:': 6,
  '  - type: [': 6,
  'class: Workflow': 0,
  '  label: a | b': 2,
  '  type: File # see:': 2,
  '  # inputs:': 2,
  '  - reads': 2,
  '  - reads # note: paired': 2,
  '  - "key: value"': 2,
  '  - {class: File}': 2,
  '  - https://example.org/a': 2,
  '  - |': 4,
};

test('Enter puts the cursor where the next line of YAML starts', () => {
  expect(Object.fromEntries(Object.keys(INDENTS).map((line) => [line, indentAfter(line)]))).toEqual(INDENTS);
});

// A dot outside a word makes VS Code ask for a new list, and until that comes, Enter accepts from the old list.
test('a dot is part of a version or a file name, and separates the names in an expression', () => {
  const words = (text) => text.match(new RegExp(wordPattern.pattern, `g${wordPattern.flags}`));
  expect(words('v1. ../tools/größe.cwl')).toEqual(['v1.', 'tools', 'größe.cwl']);
  expect(words('$(inputs.reads.path) $(self[0].a.b)')).toEqual(['inputs', 'reads', 'path', 'self', '0', 'a', 'b']);
});
