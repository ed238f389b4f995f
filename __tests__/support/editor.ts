import { Client, positionAt } from './client.js';
import { folder } from './files.js';
import { CLI } from './run.js';

const running = [];

afterAll(() => Promise.all(running.map((client) => client.stop())));

/** The bundle's language server on a folder, or on a set of files. */
export async function editor(place, start = {}) {
  const client = await Client.start(CLI, typeof place === 'string' ? place : folder(place), start);
  running.push(client);
  return client;
}

let shared;

/**
 * Like `editor`, but reuses one server for the whole test file, since starting a server costs more than most tests.
 * Each call closes the previous call's folder. Use `editor` to test start-up, exit, capabilities or settings.
 */
export async function sharedEditor(place) {
  if (shared?.isRunning) await shared.switchTo(typeof place === 'string' ? place : folder(place));
  else shared = await editor(place);
  return shared;
}

/** Sets a file's text, in which "‸" marks the cursor, and sends a request at the cursor. */
export function askAt(client, method, name, marked, more) {
  client.type(name, marked.replace('‸', ''));
  return client.ask(method, name, marked.indexOf('‸'), more);
}

/** Sends a request about a file's current text. `piece` is a part of that text, with "‸" at the cursor. */
export function askIn(client, method, name, piece, more) {
  const start = client.textOf(name).indexOf(piece.replace('‸', ''));
  expect(start).toBeGreaterThanOrEqual(0);
  return client.ask(method, name, start + piece.indexOf('‸'), more);
}

/** The text in a range of one line. */
export function textIn(client, name, { start, end }) {
  const line = client.textOf(name).split(/\r?\n/)[start.line];
  return line.slice(start.character, start.line === end.line ? end.character : undefined);
}

/** A location as "file:line text". */
export function placeOf(client, { uri, range }) {
  const name = client.nameOf(uri);
  return `${name}:${range.start.line + 1} ${textIn(client, name, range)}`.trim();
}

/** Every diagnostic that is shown, as "file:line rule". */
export const shown = ({ diagnostics }) =>
  [...diagnostics]
    .flatMap(([name, list]) => list.map(({ range, code }) => `${name}:${range.start.line + 1} ${code}`))
    .sort();

/** Types a text, and gives the code actions at "‸", each with the text that it leads to. */
export async function actionsAt(client, name, marked, only) {
  client.type(name, marked.replace('‸', ''));
  const start = positionAt(marked, marked.indexOf('‸'));
  const context = { diagnostics: [], only };
  const actions = await client.ask('codeAction', name, undefined, { range: { start, end: start }, context });
  return actions.map((action) => ({ ...action, text: action.edit && client.textsAfter(action.edit)[name] }));
}

/** Types a text, and gives its errors. */
export async function errorsIn(client, name, text) {
  client.type(name, text);
  await client.settled(name);
  return (client.diagnostics.get(name) ?? []).filter(({ severity }) => severity === 1);
}
