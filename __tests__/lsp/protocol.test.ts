import { spawn } from 'node:child_process';
import { CAPABILITIES, Client } from '../support/client.js';
import { actionsAt, askAt, askIn, editor, errorsIn } from '../support/editor.js';
import { folder, tool, workflow } from '../support/files.js';
import { CLI } from '../support/run.js';

const FILES = { 't.cwl': tool('baseCommand: a\ninputs: {reads: {type: File, doc: Sorted}}'), 'data/a.txt': '' };
const CALLER = workflow('steps:\n  s‸: {run: t.cwl, in: {}, out: []}');

describe('the order of messages', () => {
  const unstarted = () => new Client(spawn(process.execPath, [CLI, '--lsp'], { env: process.env }), folder(FILES));
  const START = { processId: null, rootUri: null, capabilities: {} };

  test('before initialize, a request is refused and a notification dropped', async () => {
    const client = unstarted();
    client.type('w.cwl', CALLER);
    for (const method of ['textDocument/hover', 'shutdown', 'no/such']) {
      await expect(client.request(method, {})).rejects.toMatchObject({ code: -32002 });
    }
    await client.request('initialize', START);
    client.notify('initialized', {});
    expect(await client.ask('documentSymbol', 'w.cwl')).toBeNull();
    await expect(client.request('initialize', START)).rejects.toMatchObject({ code: -32600 });
    expect(await client.stop()).toBe(0);
  });

  test('after shutdown, a request is invalid, and exit ends with 0', async () => {
    const client = await editor(FILES);
    expect(await client.request('shutdown')).toBeNull();
    client.type('w.cwl', CALLER);
    for (const method of ['textDocument/hover', 'shutdown', 'initialize']) {
      await expect(client.request(method, {})).rejects.toMatchObject({ code: -32600 });
    }
    client.notify('exit');
    expect((await client.exited)[0]).toBe(0);
    expect(client.diagnostics.has('w.cwl')).toBe(false);
  });

  test.each([
    ['exit before initialize', false, (client) => client.notify('exit')],
    ['exit without shutdown', true, (client) => client.notify('exit')],
    ['the end of the input', true, (client) => client.child.stdin.end()],
  ])('%s ends with 1', async (_, initializes, end) => {
    const client = unstarted();
    if (initializes) await client.request('initialize', START);
    end(client);
    expect((await client.exited)[0]).toBe(1);
  });
});

describe('a client with no capabilities', () => {
  let client;
  beforeAll(async () => (client = await editor(FILES, { capabilities: {} })));

  test('gets bare diagnostics, with the related places in the message', async () => {
    const [error] = await errorsIn(client, 'w.cwl', CALLER.replace('‸', ''));
    expect(Object.keys(error).sort()).toEqual(['code', 'message', 'range', 'severity', 'source']);
    expect(error.message).toContain('\nt.cwl:4: "reads" is File');
    expect(client.received.filter(({ id, params }) => id !== undefined || 'version' in params)).toEqual([]);
  });

  test.each(['‸', 'cwlVersion: ‸', tool('inputs:\n  a: ‸'), tool('doc: {$include: ‸}')])(
    'gets plain items in %j',
    async (text) => {
      const { items } = await askAt(client, 'completion', 'c.cwl', text);
      expect(items).not.toEqual([]);
      for (const { kind, documentation = '', textEdit, ...rest } of items) {
        expect(kind).toBeLessThanOrEqual(18);
        expect(typeof documentation).toBe('string');
        expect(textEdit.newText).not.toMatch(/\$\{?\d/);
        expect(['label', 'detail', 'filterText', 'sortText']).toEqual(expect.arrayContaining(Object.keys(rest)));
      }
    },
  );

  test('gets plain text, flat symbols, locations and unversioned edits', async () => {
    expect((await askIn(client, 'hover', 't.cwl', 'base‸Command')).contents).toEqual({
      kind: 'plaintext',
      value: expect.stringMatching(/\n\nhttps:\S+$/),
    });
    expect((await client.ask('documentSymbol', 't.cwl'))[1]).toMatchObject({ containerName: 'inputs' });
    expect(Object.keys((await askIn(client, 'definition', 'w.cwl', 't.‸cwl'))[0])).toEqual(['uri', 'range']);
    expect(Object.keys(await askIn(client, 'rename', 't.cwl', 're‸ads', { newName: 'x' }))).toEqual(['changes']);
    expect(client.capabilities).toMatchObject({ renameProvider: true, documentSymbolProvider: true });
  });

  test('is offered no fix, since it could apply none', async () => {
    expect(client.capabilities.codeActionProvider).toBeUndefined();
    expect(await actionsAt(client, 'w.cwl', CALLER)).toEqual([]);
  });
});

test('a client without code action literals gets commands, which ask it for the edit', async () => {
  const client = await editor(FILES, { capabilities: { workspace: { applyEdit: true } } });
  const [{ title, command, arguments: given, kind }] = await actionsAt(client, 'w.cwl', CALLER);
  expect(kind).toBeUndefined();
  expect(client.capabilities).toMatchObject({
    codeActionProvider: true,
    executeCommandProvider: { commands: [command] },
  });
  const execute = () => client.request('workspace/executeCommand', { command, arguments: given });
  await execute();
  const { label, edit } = client.received.find(({ method }) => method === 'workspace/applyEdit').params;
  expect(label).toBe(title);
  expect(await errorsIn(client, 'w.cwl', client.textsAfter(edit)['w.cwl'])).toEqual([]);
  await expect(execute()).rejects.toThrow('no longer applies');
  await expect(client.request('workspace/executeCommand', { command })).rejects.toMatchObject({ code: -32602 });
});

test('a client gets the label details and kinds that it has asked for', async () => {
  const completion = { completionItem: { labelDetailsSupport: true }, completionItemKind: { valueSet: [25] } };
  const client = await editor(FILES, { capabilities: { ...CAPABILITIES, textDocument: { completion } } });
  const first = async (text) => (await askAt(client, 'completion', 'c.cwl', text)).items[0];
  expect(await first(CALLER.replace('‸', '').replace('{}', '{‸}'))).toMatchObject({
    labelDetails: { description: 'File (required)' },
  });
  expect(await first(tool('inputs:\n  a: ‸'))).toMatchObject({ kind: 25 });
});

test('the runner setting decides what is reported, as it changes', async () => {
  const files = { 't.cwl': tool('baseCommand: a\ninputs: {a: {type: File, secondaryFiles: [".bai?"]}}', 'v1.0') };
  const client = await editor(files, { initializationOptions: { runner: 'seven-bridges' } });
  const rulesUnder = async (reflint) => {
    client.notify('workspace/didChangeConfiguration', { settings: { reflint } });
    await client.settled('t.cwl');
    return (client.diagnostics.get('t.cwl') ?? []).map(({ code }) => code);
  };
  expect(await rulesUnder({})).toEqual([]);
  expect(await rulesUnder({ runner: 'cwltool' })).toEqual(['not-portable']);
  expect(await rulesUnder({ runner: '' })).toEqual([]);
  await rulesUnder({ runner: 'toil' });
  expect(client.messages()).toEqual([expect.stringContaining('seven-bridges')]);
});
