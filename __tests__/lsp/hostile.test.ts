import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { askAt, askIn, editor, shown, sharedEditor } from '../support/editor.js';
import { BUNDLE, folder, link, onPosix, read, times, tool, TOOL, workflow, write } from '../support/files.js';
import { askEverything, serverErrorsOf } from '../support/requests.js';
import { execute } from '../support/run.js';

const isEmpty = (answer) => answer === null || answer.length === 0;

const aliases = (levels) => times(levels, (n) => `a${n + 1}: &a${n + 1} [${times(9, () => `*a${n}`)}]\n`).join('');

test.each(
  Object.entries({
    'deep nesting': `inputs: ${'['.repeat(20_000)}`,
    'a bomb of aliases': `a0: &a0 x\n${aliases(12)}`,
    'aliases under the limit': tool(`a0: &a0 x\n${aliases(4)}inputs: {a: {type: Any, default: *a4}}`),
    'one long line': tool(`inputs: {${'a'.repeat(300_000)}: File}`),
    'bytes that are no text': '\0\u0001\ud800\ufffd'.repeat(1000),
    'a workflow that runs itself': workflow('steps: {a: {run: a.cwl, in: {x: a/y}, out: [y]}}'),
    'an import of itself': tool('inputs: {$import: a.cwl}\nhints: [{$mixin: a.cwl}]'),
    'a type that holds itself': tool('inputs: {a: {type: {name: R, type: record, fields: {r: R}}}}'),
    "the names of JavaScript's own": workflow('inputs: {__proto__: int, constructor: int}\nsteps: {toString: {in: 1}}'),
    'shapes that are all wrong': workflow(
      'inputs: [[], 1, {id: ""}]\noutputs: {"": }\nsteps: [{id: 1, run: [], in: x, out: {a: b}}]',
    ),
  }),
)('every request is answered in %s', async (_, text) => {
  const client = await sharedEditor({ 'a.cwl': TOOL });
  client.type('a.cwl', text);
  for (const offset of [0, text.indexOf('{') + 1, text.lastIndexOf(': ') + 2, text.length]) {
    await askEverything(client, 'a.cwl', offset);
  }
  expect(serverErrorsOf(client)).toEqual([]);
  expect(client.isRunning).toBe(true);
});

test('a position past the end is at the end', async () => {
  const client = await sharedEditor({ 'a.cwl': 'cwlVersion: ' });
  for (const position of [
    { line: 0, character: 999 },
    { line: 2 ** 31 - 1, character: 0 },
  ]) {
    const answers = await askEverything(client, 'a.cwl', undefined, position);
    expect(answers['textDocument/completion'].items[0].label).toBe('v1.2');
  }
});

onPosix('nothing outside the root is read, shown or edited', async () => {
  const root = folder({
    'link.cwl': link('../secret.cwl'),
    out: link('..'),
    '.git/secret.cwl': tool('inputs: {hidden: int}'),
    'a.cwl': workflow('steps:\n  a: {run: ../secret.cwl, in: {x: y}, out: []}\n  b: {run: link.cwl, in: {}, out: []}'),
  });
  write(join(root, '..'), {
    'secret.cwl': tool('inputs: {hidden: nope}'),
    'repo2/secret.cwl': tool('inputs: {hidden: nope}'),
  });
  const client = await editor(root);
  const answers = [];
  for (const name of ['../secret.cwl', '../repo2/secret.cwl', 'link.cwl', 'out/secret.cwl', '.git/secret.cwl']) {
    for (const isOpen of [false, true]) {
      if (isOpen) client.type(name);
      answers.push(...Object.entries(await askEverything(client, name, client.textOf(name).indexOf('hidden'))));
    }
  }
  expect(answers.filter(([method, answer]) => method.startsWith('textDocument') && !isEmpty(answer))).toEqual([]);
  for (const piece of ['../sec‸ret', 'li‸nk.cwl']) {
    for (const method of ['definition', 'hover']) expect(await askIn(client, method, 'a.cwl', piece)).toBeNull();
  }
  for (const path of ['../', 'out/', '.git/', `${root}/../`]) {
    expect(await askAt(client, 'completion', 'b.cwl', tool(`doc: {$include: ${path}‸}`))).toMatchObject({ items: [] });
  }
  expect(JSON.stringify([client.received, answers])).not.toContain('hidden');
  expect(serverErrorsOf(client)).toEqual([]);
});

test('no malformed message ends the server', async () => {
  const client = await editor({ 'a.cwl': TOOL });
  const uri = client.uriOf('a.cwl');
  client.type('a.cwl');
  for (const body of [
    '{',
    '',
    'null',
    '[]',
    '7',
    '{"id": {}}',
    '{"id": 99, "result": 1}',
    '{"method": "$/cancelRequest"}',
  ]) {
    client.sendRaw(body);
  }
  const params = [
    undefined,
    null,
    [],
    {},
    { textDocument: null },
    { textDocument: { uri: 7 }, files: [null], changes: 1 },
  ];
  for (const other of ['', 'file:', 'file:///%', 'file:///a%00b', 'untitled:1', 'file://host/a.cwl', uri]) {
    const position = { line: -1, character: 'x' };
    params.push({
      textDocument: { uri: other, version: 2 },
      position,
      contentChanges: [{ text: 1 }],
      files: [{ oldUri: other }],
    });
  }
  for (const one of params) {
    for (const method of ['didOpen', 'didChange', 'didSave']) client.notify(`textDocument/${method}`, one);
    for (const method of [
      'didChangeWatchedFiles',
      'didChangeConfiguration',
      'didChangeWorkspaceFolders',
      'didRenameFiles',
    ]) {
      client.notify(`workspace/${method}`, one);
    }
    const methods = [
      'completion',
      'definition',
      'hover',
      'references',
      'rename',
      'codeAction',
      'documentSymbol',
      'nope',
    ];
    for (const method of [...methods.map((name) => `textDocument/${name}`), 'workspace/willRenameFiles']) {
      await client.request(method, one).catch((error) => expect(error.code).toBeLessThan(0));
    }
  }
  client.type('a.cwl', `${TOOL}doc: {$include: gone}`);
  await client.settled();
  expect(shown(client)).toContain('a.cwl:5 missing-target');
  expect(client.stderr).toBe('');
  expect(await client.stop()).toBe(0);
});

test('a broken header costs no later message', async () => {
  const client = await editor({ 'a.cwl': TOOL });
  for (const header of [
    'no header\r\n\r\n',
    'Content-Length: x\r\n\r\n',
    'Content-Length: -5\r\n\r\n',
    'A: b\r\n\r\n{}',
  ]) {
    client.child.stdin.write(header);
    expect(await client.ask('documentSymbol', 'a.cwl')).toEqual([]);
  }
});

test('the server ends with its input, and takes the flags that clients add', async () => {
  const client = await editor({}, { args: ['--stdio', `--clientProcessId=${process.pid}`] });
  client.child.stdin.end();
  expect((await client.exited)[0]).toBe(1);
});

test.each(['cli.js', 'action.js'])('%s checks without the code of the server', async (entry) => {
  const chunks = readdirSync(BUNDLE).map((name) => [name, read(BUNDLE, name)]);
  const kept = chunks.filter(([, text]) => !/textDocument\/hover|\$reflintCursor/.test(text));
  expect(kept.length).toBeLessThan(chunks.length);
  const cwd = folder({ 'a.yml': '$import: gone.yml' });
  const result = await execute(process.execPath, [join(folder(Object.fromEntries(kept)), entry)], { cwd });
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('missing-target') });
});
