// The grammar, on top of the YAML and JavaScript grammars that VS Code ships, in the tokeniser that VS Code uses.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { INSTALLED, PROJECT, read } from './support/files.js';

const BUILT_IN = join(INSTALLED, 'code-server', 'lib', 'vscode', 'extensions');

const paths = new Map(
  [join(BUILT_IN, 'yaml'), join(BUILT_IN, 'javascript'), join(PROJECT, 'editors', 'vscode')].flatMap((folder) =>
    JSON.parse(read(folder, 'package.json')).contributes.grammars.map((entry) => [
      entry.scopeName,
      join(folder, entry.path),
    ]),
  ),
);
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => (paths.has(scope) ? JSON.parse(readFileSync(paths.get(scope), 'utf8')) : null),
}).loadGrammar('source.cwl');

/** The scopes at the first character of a word, outermost first. */
function scopesOf(text, word) {
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    if (line.includes(word)) return tokens.find(({ endIndex }) => endIndex > line.indexOf(word)).scopes.join(' ');
    state = ruleStack;
  }
  throw new Error(`No ${word} in ${text}`);
}

const CODE = /meta\.embedded.* variable\.[\w.]+js$/;
const CODE_STRING = /meta\.embedded.* string\.quoted\.\w+\.js$/;
const TEXT = /^(?!.*meta\.embedded).* string\.[\w.]+yaml$/;
const KEY = /^(?!.*meta\.embedded).* entity\.name\.tag\.yaml$/;
const TYPE = /support\.type\.cwl$/;

const CASES = {
  'a parameter reference': ['glob: pre$(inputs.name).bam', { pre: TEXT, inputs: CODE, name: CODE, bam: TEXT }],
  'brackets within one': ['a: $(f(g(x), ")") + y) rest', { y: CODE, rest: TEXT }],
  'two in a list': ['a: [-o, $(runtime.outdir), $(self), last]', { runtime: CODE, self: CODE, last: TEXT }],
  'double quotes': ['a: "$(self + \\"str\\" + x) rest"', { self: CODE, str: CODE_STRING, x: CODE, rest: TEXT }],
  'single quotes': ["a: '$(self + ''str'' + x) rest'", { self: CODE, str: CODE_STRING, x: CODE, rest: TEXT }],
  'the other quotes': [`a: "$(self['str'] + x) rest"`, { str: CODE_STRING, x: CODE, rest: TEXT }],
  'a function body': [
    'a: |\n  ${\n    if (self) { return {k: 1}; } // why\n    return inputs.x;\n  }\n  rest',
    { if: /keyword\.control/, why: /comment\.line/, inputs: CODE, rest: TEXT },
  ],
  'a body on one line': ['a: ${ return self } rest', { return: /keyword\.control/, self: CODE, rest: TEXT }],
  'escaped ones': ['a: |\n  \\$(date) \\${HOME} \\\\$(self)', { date: TEXT, HOME: TEXT, self: CODE }],
  'escaped ones in double quotes': ['a: "\\\\$(date) \\\\\\\\$(self)"', { date: TEXT, self: CODE }],
  'one that is never closed': ['a: $(inputs.x', { inputs: CODE }],
  'one that is never closed, in quotes': ['a: "$(inputs.x"', { inputs: CODE }],
  'a body that is never closed': ['a: |\n  ${ if (x) { "', { x: CODE }],
  'a comment': ['# $(inputs.x)', { inputs: /comment\.line[\w.-]+yaml$/ }],
  'a class': ['class: Workflow\nlabel: Other', { Workflow: /support\.class\.cwl$/, Other: TEXT }],
  types: ['a: File[]?\nb: [int, {type: enum}]\nc: long ago', { File: TYPE, int: TYPE, enum: TYPE, long: TEXT }],
  'a key that is spelt as a type': ['string: x', { string: KEY }],
  directives: ['a:\n  $import: x.yml\nb: {$include: y.js}', { $import: /import\.cwl$/, $include: /import\.cwl$/ }],
};

for (const [name, [text, expected]] of Object.entries(CASES)) {
  test(`highlights ${name}, and is back in YAML after it`, () => {
    for (const [word, scopes] of Object.entries({ ...expected, following: KEY })) {
      expect(scopesOf(`${text}\nfollowing: 1`, word), word).toMatch(scopes);
    }
  });
}
