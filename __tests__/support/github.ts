import { spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { BUNDLE, commit, folder, git, PROJECT, read, repository } from './files.js';
import { execute } from './run.js';
import { serve } from './servers.js';

export const METADATA = parse(read(PROJECT, 'action.yml'));

/** The workflow commands that the runner would find in a log. */
export function commandsIn(log) {
  const unescape = (value) => value.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const match = /^\s*::([^\s:]*) ?(.*?)::(.*)$/.exec(line);
    if (!match) return line.includes('##[') || /^\s*::/.test(line) ? [{ command: 'injected', message: line }] : [];
    const properties = match[2]
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map(unescape));
    return [{ command: match[1], message: unescape(match[3]), ...Object.fromEntries(properties) }];
  });
}

/** Starts the bundle as the runner does: `node` on `runs.main`, with everything in the environment. */
export async function action(workspace, { inputs = {}, eventName, event, env = {} } = {}) {
  const runner = folder({ output: '', summary: '' });
  if (event) writeFileSync(join(runner, 'event.json'), JSON.stringify(event));
  const result = await execute(process.execPath, [join(BUNDLE, '..', METADATA.runs.main)], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(
        Object.keys(METADATA.inputs).map((name) => [`INPUT_${name.toUpperCase()}`, inputs[name] ?? '']),
      ),
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(runner, 'output'),
      GITHUB_STEP_SUMMARY: join(runner, 'summary'),
      GITHUB_REPOSITORY: 'lab/flows',
      ...(eventName && { GITHUB_EVENT_NAME: eventName }),
      ...(event && { GITHUB_EVENT_PATH: join(runner, 'event.json') }),
      ...env,
    },
  });
  const outputs = [...read(runner, 'output').matchAll(/^(.+)<<.+\r?\n(.*?)\r?$/gm)].map(([, name, value]) => [
    name,
    value,
  ]);
  const commands = commandsIn(`${result.stdout}\n${result.stderr}`);
  const annotations = commands.filter(({ command }) => ['error', 'warning', 'notice'].includes(command));
  return { ...result, commands, annotations, outputs: Object.fromEntries(outputs), summary: read(runner, 'summary') };
}

/** A pull request as GitHub holds it, and a depth-1 checkout of one of its commits, as actions/checkout makes it. */
export function pullRequest({ before, change, meanwhile = {}, checkOut = 'merge' }) {
  const origin = repository(before);
  const start = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'switch', '-qc', 'topic');
  const head = commit(origin, change);
  git(origin, 'switch', '-q', 'main');
  const base = commit(origin, meanwhile);
  git(origin, 'switch', '-qc', 'merge');
  git(origin, 'merge', '-q', '--no-ff', '--no-edit', 'topic');
  const workspace = folder();
  git(workspace, 'clone', '-q', '--depth=1', '--branch', checkOut, pathToFileURL(origin).href, '.');
  const event = { pull_request: { number: 1, base: { sha: base }, head: { sha: head } } };
  return { origin, workspace, start, base, head, event, eventName: 'pull_request' };
}

/** For tests that share a scenario: runs git once to build the pull request, and returns a fresh copy on each call. */
export function pullRequestFactory(scenario) {
  let template;
  return () => {
    template ??= pullRequest(scenario);
    const [origin, workspace] = [folder(), folder()];
    cpSync(template.origin, origin, { recursive: true });
    cpSync(template.workspace, workspace, { recursive: true });
    git(workspace, 'remote', 'set-url', 'origin', pathToFileURL(origin).href);
    return { ...structuredClone(template), origin, workspace };
  };
}

export const TOKEN = 's3cret-token';
export const CREDENTIAL = `basic ${btoa(`x-access-token:${TOKEN}`)}`;

/**
 * Serves a repository as GitHub serves a private one, and makes it the checkout's origin. `injectFailure(count)` may
 * return an HTTP status with which to fail a request. Returns the environment and inputs for the Action.
 */
export async function gitHost({ origin, workspace }, injectFailure = () => undefined) {
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const { url, requests } = await serve(async (request, response) => {
    const sent = request.headersDistinct.authorization ?? [];
    const refusal = injectFailure(requests.length) ?? (sent.length > 1 ? 400 : sent[0] !== CREDENTIAL && 401);
    if (refusal) return response.writeHead(refusal, { 'www-authenticate': 'Basic' }).end();
    const { pathname, search } = new URL(request.url, url);
    const env = {
      ...process.env,
      GIT_PROJECT_ROOT: join(origin, '..'),
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'],
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      REQUEST_METHOD: request.method,
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
    };
    const backend = spawn('git', ['http-backend'], { env });
    request.pipe(backend.stdin);
    const output = await buffer(backend.stdout);
    const end = output.indexOf('\r\n\r\n');
    const type = /^content-type: (.*)/im.exec(output.toString('latin1', 0, end))[1];
    response.writeHead(200, { 'content-type': type }).end(output.subarray(end + 4));
  });
  git(workspace, 'remote', 'set-url', 'origin', `${url}/repo`);
  return { url, requests, env: { GITHUB_SERVER_URL: url }, inputs: { token: TOKEN } };
}

function violationIn({ output }) {
  if (!output?.title || !output.summary) return 'output needs a title and a summary';
  if (Buffer.byteLength(output.summary) > 65_535) return 'the summary is too long';
  if (output.annotations?.length > 50) return 'more than 50 annotations';
  for (const annotation of output.annotations ?? []) {
    const { path, start_line, end_line, start_column, annotation_level, message, title } = annotation;
    if (!path || !(start_line >= 1) || end_line < start_line || !message) return 'an annotation lacks a field';
    if (!['notice', 'warning', 'failure'].includes(annotation_level)) return 'unknown annotation_level';
    if (start_column !== undefined && start_line !== end_line) return 'columns need a single line';
    if (title?.length > 255 || Buffer.byteLength(message) > 65_536) return 'an annotation is too long';
  }
  return undefined;
}

/**
 * A fake Checks API that enforces GitHub's limits. `injectFailure(method, count)` may return `{status, headers,
 * message}` with which to fail a request; with `applied`, the request still takes effect.
 */
export async function checksApi(injectFailure = () => undefined) {
  const runs = [];
  const counts = {};
  const { url, requests } = await serve(async (request, response) => {
    const { method } = request;
    const body = JSON.parse((await text(request)) || '{}');
    const respond = (status, json, headers) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(json));
    const listing = /^\/repos\/lab\/flows\/commits\/(\w+)\/check-runs\?check_name=(.*)$/.exec(request.url);
    if (listing) {
      const [, head, name] = listing.map(decodeURIComponent);
      return respond(200, { check_runs: runs.filter((run) => run.head_sha === head && run.name === name) });
    }
    const route = /^\/repos\/lab\/flows\/check-runs(?:\/(\d+))?$/.exec(request.url);
    if (!route) return respond(404, { message: 'Not Found' });
    if (request.headers.authorization !== `token ${TOKEN}`) return respond(401, { message: 'Bad credentials' });
    const failure = injectFailure(method, (counts[method] = (counts[method] ?? 0) + 1));
    const refuse = () => respond(failure.status, { message: failure.message ?? 'Trouble' }, failure.headers);
    if (failure && !failure.applied) return refuse();
    const violation = method !== 'GET' && violationIn(body);
    if (violation) return respond(422, { message: violation });

    const id = method === 'POST' ? runs.push({ ...body, annotations: [] }) : Number(route[1]);
    runs[id - 1].annotations.push(...(body.output?.annotations ?? []));
    if (failure) return refuse();
    return respond(method === 'POST' ? 201 : 200, {
      id,
      output: { annotations_count: runs[id - 1].annotations.length },
    });
  });
  return { runs, requests, env: { GITHUB_API_URL: url }, inputs: { token: TOKEN } };
}
