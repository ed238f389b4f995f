import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../src/base/limits.js';
import { isLoopback } from '../../src/sources/network/address-guard.js';
import { bearerChallenge } from '../../src/sources/network/bearer-token.js';
import { BUNDLE, folder, read, times } from '../support/files.js';
import { IMAGES, pulling, registry } from '../support/registry.js';
import { cliJson, execute, found, lint, only } from '../support/run.js';
import { redirect, serve, status } from '../support/servers.js';

const tools = (images) => Object.fromEntries(images.map((image, n) => [`t${n}.cwl`, pulling(image)]));
const challenging = (header) => status(401, { 'www-authenticate': header });
const hang = () => undefined;

test('a manifest is asked for by HEAD alone, with every type accepted', async () => {
  const { host, requests } = await registry([], { routes: { bwa: status(405) } });
  expect(await only(tools([`${host}/bwa`]), IMAGES)).toMatchObject({ rule: 'unchecked', reason: 'registry' });
  expect(requests).toMatchObject([{ method: 'HEAD', url: '/v2/bwa/manifests/latest' }]);
  expect(requests[0].headers.accept).toMatch(/oci.image.index.*oci.image.manifest.*manifest.list.v2.*manifest.v2/);
});

describe('a token', () => {
  test('tells a missing tag from a private repository', async () => {
    const { host, requests } = await registry(['lab/bwa:1'], { tokens: true });
    expect(await found(tools([`${host}/lab/bwa:1`, `${host}/lab/bwa:2`, `${host}/lab/secret`]), IMAGES)).toEqual([
      't1.cwl:3 missing-image',
      't2.cwl:3 private-image',
    ]);
    expect(
      requests
        .filter(({ method }) => method === 'GET')
        .map(({ url, headers }) => [decodeURIComponent(url), headers.authorization])
        .sort(),
    ).toEqual([
      ['/token?service=stand-in&scope=repository:lab/bwa:pull', undefined],
      ['/token?service=stand-in&scope=repository:lab/secret:pull', undefined],
    ]);
  });

  test('is fetched in advance once the challenge is known, and is not needed for an open repository', async () => {
    const names = times(20, (n) => `tool${n}:1`);
    const token = (request, response) =>
      request.url.includes('zopen')
        ? status(403)(request, response)
        : response.end(JSON.stringify({ access_token: new URL(request.url, url).searchParams.get('scope') }));
    const { host, url, asked } = await registry(names, { tokens: true, routes: { zopen: status(200), token } });
    expect(await found(tools([...names, 'zopen'].map((name) => `${host}/${name}`)), IMAGES)).toEqual([]);
    expect(asked()).toHaveLength(21 + LIMITS.requestsPerHost);
  });

  test('does not follow a redirect to another registry, which may ask for its own', async () => {
    const mirror = await registry(['mirror/bwa:1'], { tokens: true });
    const bwa = (request, response) =>
      (request.headers.authorization
        ? redirect(`${mirror.url}/v2/mirror/bwa/manifests/1`)
        : challenging(`Bearer realm="${url}/token"`))(request, response);
    const { host, url } = await registry([], { routes: { bwa } });
    expect(await found(tools([`${host}/bwa:1`]), IMAGES)).toEqual([]);
    expect(mirror.requests.map(({ headers }) => headers.authorization)).toEqual([
      undefined,
      undefined,
      'Bearer repository:mirror/bwa:pull',
    ]);
  });

  test('is not fetched from a private address, or with the password in its URL', async () => {
    const server = await serve((_, response) => response.end('{"token": "t"}'));
    const { host } = await registry([], {
      routes: { bwa: challenging(`Bearer realm="http://me:hunter2@127.0.0.1:${server.port}/"`) },
    });
    expect(await only(tools([`${host}/bwa`]), { images: true, 'allow-host': [host] })).toMatchObject({
      reason: 'private-address',
      message: expect.stringContaining(`needs a token from 127.0.0.1:${server.port}, which leads to a private address`),
    });
    expect(server.requests).toEqual([]);
    await lint(tools([`${host}/bwa`]), IMAGES);
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test.each([
    [
      'Bearer realm="https://a.example/t",service="a, b",scope="x:pull,push"',
      { realm: 'https://a.example/t', service: 'a, b', scope: 'x:pull,push' },
    ],
    ['Basic realm="x", bearer Realm = https://a.example/t, Digest realm="y"', { realm: 'https://a.example/t' }],
    ['Basic realm="x"', undefined],
  ])('is asked for by %s', (header, challenge) => {
    expect(bearerChallenge(header)).toEqual(challenge);
  });
});

const text = (body) => (_, response) => response.end(body);

test.each([
  ['asks for a password', { bwa: challenging('Basic realm="x"') }, 'private-image', 'denies anonymous access to bwa'],
  ['forbids', { bwa: status(403) }, 'private-image', 'private or misspelt'],
  ['refuses a token', { token: status(403) }, 'private-image', 'private or misspelt'],
  ['hangs', { bwa: hang }, 'unchecked', 'timed out'],
  ['redirects in a loop', { bwa: redirect('/v2/bwa/manifests/1') }, 'unchecked', '10 redirects'],
  ['limits its rate', { bwa: status(429, { 'retry-after': '3600' }) }, 'unchecked', 'HTTP 429'],
  ['fails', { bwa: status(503) }, 'unchecked', 'HTTP 503'],
  ['names no token server', { bwa: challenging('Bearer realm="file:///token"') }, 'unchecked', 'no HTTP server'],
  ['has a token server that hangs', { token: hang }, 'unchecked', 'timed out'],
  ['has lost its token server', { token: status(404) }, 'unchecked', 'HTTP 404'],
  ['gives a page for a token', { token: text('<html>') }, 'unchecked', 'did not give one'],
  ['gives null for a token', { token: text('null') }, 'unchecked', 'did not give one'],
  ['gives a token of two lines', { token: text('{"token": "a\\nb"}') }, 'unchecked', 'did not give one'],
])('a registry that %s gives one finding, and no error', async (_, routes, rule, words) => {
  const { host } = await registry(['bwa:1'], { tokens: true, routes });
  const timeout = words === 'timed out' ? '1' : undefined;
  expect(await only(tools([`${host}/bwa:1`]), { ...IMAGES, timeout })).toMatchObject({
    rule,
    message: expect.stringContaining(words),
  });
});

test('a rejected token, a 403 from storage and an impossible port are notices', async () => {
  const storage = await serve(status(403));
  const stale = (request, response) =>
    challenging(`Bearer realm="${url}/token",error="invalid_token"`)(request, response);
  const { host, url } = await registry([], { routes: { stale, stored: redirect(storage.url) } });
  const { findings } = await lint(tools([`${host}/stale`, `${host}/stored`, '127.0.0.1:99999/bwa']), IMAGES);
  expect(findings.map(({ reason }) => reason)).toEqual(['registry', 'registry', 'registry']);
});

test('a registry that keeps failing is given up on, and another is still asked', async () => {
  const [broken, sound] = [await serve(status(429, { 'retry-after': '3600' })), await registry([])];
  const images = [...times(40, (n) => `127.0.0.1:${broken.port}/tool${n}`), `${sound.host}/bwa`];
  expect((await lint(tools(images), IMAGES)).summary).toMatchObject({ errors: 1, warnings: 0, unchecked: 40 });
  expect(broken.requests.length).toBeLessThan(LIMITS.registryFailures + LIMITS.requestsPerHost);
});

test('a registry is asked through the proxy', async () => {
  const [direct, proxy] = [await registry([]), await registry([])];
  const args = ['--images', '--allow-host', '127.0.0.1'];
  const { findings } = await cliJson(tools([`${direct.host}/bwa`]), args, { http_proxy: proxy.url });
  expect([findings[0].rule, direct.requests]).toEqual(['missing-image', []]);
  expect(proxy.requests).toMatchObject([{ method: 'HEAD', url: `${direct.url}/v2/bwa/manifests/latest` }]);
});

test.each([
  ['127.8.0.1', true],
  ['[::1]', true],
  ['localhost', true],
  ['registry.localhost', true],
  ['localhost.example', false],
  ['192.0.2.1', false],
])('plain HTTP is tried for %s: %s', (host, expected) => {
  expect(isLoopback(new URL(`https://${host}`))).toBe(expected);
});

test('a plain check loads none of the code for images', async () => {
  const { host } = await registry([]);
  const chunks = readdirSync(BUNDLE).map((name) => [name, read(BUNDLE, name)]);
  const bundle = folder(Object.fromEntries(chunks.filter(([, code]) => !/vnd\.oci|registry-1\./.test(code))));
  const run = (...args) =>
    execute(process.execPath, [join(bundle, 'cli.js'), ...args], { cwd: folder(tools([`${host}/bwa`])) });
  expect([(await run()).status, (await run('--images')).status]).toEqual([0, 2]);
});
