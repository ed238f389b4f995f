import { symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pathOfUri } from '../../src/lsp/uris.js';
import { askIn, editor, placeOf, shown, textIn, sharedEditor } from '../support/editor.js';
import { commit, folder, git, onPosix, repository, tool, workflow, write } from '../support/files.js';
import { cliJson } from '../support/run.js';
import { serve } from '../support/servers.js';

const SORT = 'my tools/sort.cwl';
const sort = (more = '') => tool(`baseCommand: sort\ninputs:\n  reads: {type: File, inputBinding: {}}${more}`);
const WITH_REQUIRED_INPUT = sort('\n  order: {type: int, inputBinding: {}}');
const FILES = {
  [SORT]: sort(),
  'main.cwl': workflow(`inputs: {reads: File}\nsteps:\n  sort:\n    run: ${SORT}\n    in: {reads: reads}\n    out: []`),
};
const BROKEN = ['main.cwl:5 missing-input'];

const waitForDiagnostics = (client, expected) => client.until(() => shown(client).join() === expected.join());

async function diagnosticsAfterTyping(client, name, text) {
  client.type(name, text);
  await client.settled(name);
  return shown(client);
}

test('an unsaved change shows in a caller that is not open, until it is given up', async () => {
  const client = await sharedEditor(FILES);
  expect(await diagnosticsAfterTyping(client, SORT, WITH_REQUIRED_INPUT)).toEqual(BROKEN);
  const [diagnostic] = client.diagnostics.get('main.cwl');
  expect(diagnostic).toMatchObject({ severity: 1, source: 'reflint', message: expect.stringContaining('"order"') });
  expect(diagnostic.codeDescription.href).toMatch(/\/docs\/rules\.md#missing-input$/);
  expect(placeOf(client, diagnostic.relatedInformation[0].location)).toBe(`${SORT}:6 order`);
  client.close(SORT);
  await waitForDiagnostics(client, []);
});

test('the diagnostics are the findings of the command, in UTF-16', async () => {
  const root = folder({
    'a b.json': '{"🧬🧬": "@include:gone.json"}',
    'salad.yml':
      '\ufeff$base: x\r\n$graph:\r\n- {"🧬": 1, doc: {$include: gone.txt}}\r\n- $import: https://example.invalid/a\r\n',
    'job.yml': `cwl:tool: ${SORT}\nreads: 3\n`,
    'ci.yml': 'steps: [{run: gone.cwl}]\n',
    'package.json': '{"broken',
    ...FILES,
  });
  const { findings } = await cliJson(root, ['--offline']);
  const client = await sharedEditor(root);
  await client.settled('ci.yml');
  expect(shown(client)).toEqual(findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort());
  const marked = (name) =>
    client.diagnostics.get(name).map(({ range, severity }) => [textIn(client, name, range), severity]);
  expect(marked('a b.json')).toEqual([['"@include:gone.json"', 1]]);
  expect(marked('salad.yml')).toEqual([
    ['gone.txt', 1],
    ['https://example.invalid/a', 4],
  ]);
});

test('changes come in pieces, with CRLF and wide characters', async () => {
  const client = await sharedEditor({ 'a.yml': '', 'b.yml': 'x: 1' });
  await diagnosticsAfterTyping(client, 'a.yml', 'x: 1\r\n"🧬": {$import: b.yml}\r\n');
  const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 17 } };
  const textDocument = { uri: client.uriOf('a.yml'), version: 2 };
  client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text: 'gone' }] });
  await waitForDiagnostics(client, ['a.yml:2 missing-target']);
  expect(client.received.at(-1).params).toMatchObject({
    version: 2,
    diagnostics: [{ message: expect.stringContaining('names gone.yml'), range: { start: range.start } }],
  });
});

test('a burst of keystrokes shows only the last text', async () => {
  const client = await sharedEditor(FILES);
  await diagnosticsAfterTyping(client, SORT);
  client.child.stdin.cork();
  for (let n = 0; n < 50; n++) client.type(SORT, sort(`\n  order_${n}: {type: int, inputBinding: {}}`));
  client.child.stdin.uncork();
  await client.settled();
  const messages = client.received.flatMap(({ params }) => params.diagnostics ?? []).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining('order_49')]);
});

test('an answer for an older text is withdrawn', async () => {
  const client = await sharedEditor(FILES);
  await diagnosticsAfterTyping(client, SORT);
  client.child.stdin.cork();
  client.type(SORT, WITH_REQUIRED_INPUT);
  const answer = client.settled(SORT);
  client.type(SORT, sort());
  client.child.stdin.uncork();
  await expect(answer).rejects.toMatchObject({ code: -32801 });
});

describe('a half-typed file', () => {
  const HALF = sort('\n  ord');

  test('does not light up its callers, nor clear what they had', async () => {
    const client = await sharedEditor(FILES);
    await diagnosticsAfterTyping(client, SORT);
    expect(await diagnosticsAfterTyping(client, SORT, HALF)).toEqual([`${SORT}:6 invalid-document`]);
    expect(await diagnosticsAfterTyping(client, SORT, WITH_REQUIRED_INPUT)).toEqual(BROKEN);
    expect(await diagnosticsAfterTyping(client, SORT, HALF)).toEqual([...BROKEN, `${SORT}:6 invalid-document`]);
    expect(await diagnosticsAfterTyping(client, SORT, '')).toEqual([...BROKEN, `${SORT}:1 invalid-document`]);
    const given = FILES['main.cwl'].replace('{reads: reads}', '{reads: reads, order: {default: 1}}');
    expect(await diagnosticsAfterTyping(client, 'main.cwl', given)).toEqual([`${SORT}:1 invalid-document`]);
  });

  test('is held back even if it comes before the first analysis', async () => {
    const client = await sharedEditor(FILES);
    expect(await diagnosticsAfterTyping(client, SORT, HALF)).toEqual([`${SORT}:6 invalid-document`]);
    expect(textIn(client, SORT, client.diagnostics.get(SORT)[0].range)).toBe('ord');
    expect((await client.ask('documentSymbol', SORT))[0].children).toMatchObject([{ name: 'reads' }]);
  });

  test('still gives its tools their requirements', async () => {
    const main = `${FILES['main.cwl']}requirements: {InlineJavascriptRequirement: {}}\n`;
    const client = await sharedEditor({ 'main.cwl': main, [SORT]: `${sort()}arguments: [$(1 + 1)]\n` });
    expect(await diagnosticsAfterTyping(client, 'main.cwl')).toEqual([]);
    expect(await diagnosticsAfterTyping(client, 'main.cwl', `${main}hints: [`)).toEqual([
      expect.stringMatching(/^main.*invalid-document/),
    ]);
  });

  test.each([
    ['part.yml', '$import: part.yml', 'a: 1', 'a: [1'],
    ['part.json', '{"a": "@include:part.json"}', '{}', '{"a'],
  ])('that is only a fragment, as %s, has the error itself', async (name, user, sound, half) => {
    const client = await sharedEditor({ [name]: sound, [name.replace('part', 'user')]: user });
    await diagnosticsAfterTyping(client, name);
    expect(await diagnosticsAfterTyping(client, name, half)).toEqual([`${name}:1 invalid-target`]);
  });

  test('counts as broken once it is saved and closed', async () => {
    const client = await sharedEditor(FILES);
    await diagnosticsAfterTyping(client, SORT);
    await diagnosticsAfterTyping(client, SORT, HALF);
    write(client.root, { [SORT]: HALF });
    client.close(SORT);
    await waitForDiagnostics(client, ['main.cwl:6 invalid-target', `${SORT}:6 invalid-document`]);
  });
});

describe('changes on disk', () => {
  test('are followed when the client tells of them', async () => {
    const client = await editor(FILES);
    await client.settled('main.cwl');
    expect(client.received[0].params.registrations[0].method).toBe('workspace/didChangeWatchedFiles');
    write(client.root, { 'my tools': null });
    client.changedOnDisk('my tools');
    await waitForDiagnostics(client, ['main.cwl:6 missing-target']);
  });

  test('do not overrule an open file', async () => {
    const client = await sharedEditor(FILES);
    await diagnosticsAfterTyping(client, SORT);
    write(client.root, { [SORT]: WITH_REQUIRED_INPUT });
    client.changedOnDisk(SORT);
    await client.settled();
    expect(shown(client)).toEqual([]);
    client.close(SORT);
    await waitForDiagnostics(client, BROKEN);
  });

  test('are followed when it does not, through new folders and a switch of branch', async () => {
    const root = repository(FILES);
    git(root, 'switch', '-qc', 'other');
    commit(root, { [SORT]: WITH_REQUIRED_INPUT });
    const client = await editor(root, { capabilities: {} });
    await waitForDiagnostics(client, BROKEN);
    git(root, 'switch', '-q', 'main');
    await waitForDiagnostics(client, []);
    write(root, { 'new/deep/a.yml': '$import: b.yml' });
    await waitForDiagnostics(client, ['new/deep/a.yml:1 missing-target']);
    write(root, { 'new/deep/b.yml': 'a: 1' });
    await waitForDiagnostics(client, []);
  });
});

test('an ignored file that git is made to take stops being a warning', async () => {
  const root = repository({ '.gitignore': 'b.yml', 'a.yml': '$import: b.yml', 'b.yml': 'x: 1' });
  const client = await editor(root, { capabilities: {} });
  await waitForDiagnostics(client, ['a.yml:1 not-portable']);
  git(root, 'add', '-f', 'b.yml');
  await waitForDiagnostics(client, []);
});

test('a bad configuration is a diagnostic, and an unsaved one counts', async () => {
  const client = await sharedEditor({
    ...FILES,
    [SORT]: WITH_REQUIRED_INPUT,
    '.reflint.yml': 'version: 1\nrulez: {}\n',
  });
  await client.until(() => client.diagnostics.has('.reflint.yml'));
  expect(client.diagnostics.get('.reflint.yml')).toMatchObject([{ range: { start: { line: 1 } }, severity: 1 }]);
  await expect(askIn(client, 'rename', SORT, 're‸ads', { newName: 'x' })).rejects.toThrow('Mend the configuration');
  expect(await diagnosticsAfterTyping(client, '.reflint.yml', 'version: 1\n')).toEqual(BROKEN);
  expect(await diagnosticsAfterTyping(client, '.reflint.yml', 'version: 1\nrules: {missing-input: "off"}\n')).toEqual(
    [],
  );
});

describe('folders', () => {
  const folderOf = (root) => ({ uri: pathToFileURL(root).href, name: 'repo' });

  test('may be several, and come and go', async () => {
    const root = folder({
      'one/a.yml': '$import: x',
      'two/b.yml': '$import: ../one/a.yml',
      'three/c.yml': '$import: x',
    });
    const [one, two, three] = ['one', 'two', 'three'].map((name) => folderOf(join(root, name)));
    const client = await editor(root, { workspaceFolders: [one, two] });
    await waitForDiagnostics(client, ['one/a.yml:1 missing-target', 'two/b.yml:1 not-portable']);
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [three], removed: [one] } });
    await waitForDiagnostics(client, ['three/c.yml:1 missing-target', 'two/b.yml:1 not-portable']);
  });

  test('may be none: a file brings its repository', async () => {
    const client = await editor(repository(FILES), { workspaceFolders: null });
    expect(await diagnosticsAfterTyping(client, SORT, WITH_REQUIRED_INPUT)).toEqual(BROKEN);
    client.close(SORT);
    await waitForDiagnostics(client, []);
  });

  test('may lie in one another, and the inner one speaks for its files', async () => {
    const root = folder({ 'in/a.yml': '$import: ../gone.yml', 'b.yml': '$import: x', 'c.json': '{}' });
    const client = await editor(root, { workspaceFolders: null });
    expect(await diagnosticsAfterTyping(client, 'c.json')).toEqual([]);
    expect(await diagnosticsAfterTyping(client, 'in/a.yml')).toEqual(['in/a.yml:1 not-portable']);
    expect(await diagnosticsAfterTyping(client, 'b.yml')).toEqual([
      'b.yml:1 missing-target',
      'in/a.yml:1 not-portable',
    ]);
    client.close('in/a.yml');
    await waitForDiagnostics(client, ['b.yml:1 missing-target', 'in/a.yml:1 missing-target']);
  });

  test.each([
    ['file:///c%3A/my%20work/a.cwl', '/C:/my work/a.cwl'],
    ['file:///C:/my work/a.cwl', '/C:/my work/a.cwl'],
    ['file://localhost/c:/a/../b.cwl', '/C:/b.cwl'],
    ['file://server/share/a.cwl', '/UNC/server/share/a.cwl'],
  ])('on Windows, %s is %s', (uri, path) => {
    expect(pathOfUri(uri, win32)).toBe(path);
  });

  onPosix('are named as the client names them', async () => {
    const root = folder(FILES);
    symlinkSync(root, `${root} link`);
    const client = await editor(`${root} link`);
    expect(await diagnosticsAfterTyping(client, SORT, WITH_REQUIRED_INPUT)).toEqual(BROKEN);
  });

  test('are found however a URI is escaped', async () => {
    const client = await editor(FILES);
    const uri = client.uriOf(SORT).replace('sort', '%73ort');
    client.notify('textDocument/didOpen', {
      textDocument: { uri, version: 1, languageId: 'cwl', text: `${WITH_REQUIRED_INPUT}x: 1` },
    });
    await client.settled('main.cwl');
    expect(shown(client)).toContain(BROKEN[0]);
    expect(client.received.map(({ params }) => params.uri)).toContain(uri);
  });
});

test('nothing is fetched until a setting asks', async () => {
  const { url, requests } = await serve({});
  const capabilities = { workspace: { configuration: true } };
  const initializationOptions = { allowHosts: ['127.0.0.1'] };
  const client = await editor({ 'a.yml': `$import: ${url}/gone.yml` }, { capabilities, initializationOptions });
  await waitForDiagnostics(client, ['a.yml:1 unchecked']);
  expect(requests).toHaveLength(0);
  client.settings = { fetch: true, allowHosts: [] };
  client.notify('workspace/didChangeConfiguration', { settings: null });
  await waitForDiagnostics(client, ['a.yml:1 missing-target']);
});

test('a bad setting is named', async () => {
  const client = await editor(FILES, { initializationOptions: { fetch: 'yes' } });
  expect(await diagnosticsAfterTyping(client, SORT, WITH_REQUIRED_INPUT)).toEqual(BROKEN);
  expect(JSON.stringify(client.received)).toContain('reflint.fetch must be boolean');
});
