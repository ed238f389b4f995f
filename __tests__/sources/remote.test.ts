import { connect } from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { isPublicAddress } from '../../src/sources/network/address-guard.js';
import { commandJson } from '../support/command.js';
import { file, folder, times, TOOL, tool, workflow } from '../support/files.js';
import { brief, cli, cliJson, found, lint, only } from '../support/run.js';
import { inTurn, LOOPBACK, redirect, serve, status } from '../support/servers.js';

const importing = (...urls) => ({ 'a.yml': urls.map((url) => `- $import: ${url}`).join('\n') });

test('a remote document is followed, and each URL is asked for once', async () => {
  const { url, requests } = await serve({
    '/w.cwl': workflow('steps: {a: {run: lib/t.cwl, in: [], out: []}, b: {run: /lib/t.cwl, in: [], out: []}}'),
    '/lib/t.cwl': TOOL,
    '/old.cwl': redirect('/lib/t.cwl'),
  });
  const runs = ['w', 'w', 'old'].map((name, n) => `s${n}: {run: "${url}/${name}.cwl", in: [], out: []}`);
  const steps = `requirements: {SubworkflowFeatureRequirement: {}}\nsteps: {${runs}}`;
  expect(await found({ 'w.cwl': workflow(steps) }, LOOPBACK)).toEqual([]);
  expect(requests.map((request) => request.url).sort()).toEqual(['/lib/t.cwl', '/old.cwl', '/w.cwl']);
});

test('a fault inside a remote document stands on each local reference that reaches it', async () => {
  const { url } = await serve({
    '/a.yml': 'x: {$import: b.yml}',
    '/b.yml': '\ny: {$include: lost.txt}\nz: {$include: "file:///x"}',
  });
  const report = await lint(importing(`${url}/a.yml`, `${url}/b.yml`), LOOPBACK);
  expect(brief(report)).toEqual([
    'a.yml:1 invalid-reference',
    'a.yml:1 missing-target',
    'a.yml:2 invalid-reference',
    'a.yml:2 missing-target',
  ]);
  expect(report.findings[1]).toMatchObject({ target: `${url}/lost.txt`, related: [{ file: `${url}/b.yml`, line: 2 }] });
});

test.each([
  [404, 'missing-target', 1],
  [410, 'missing-target', 1],
  [401, 'unreachable-target', 1],
  [403, 'unreachable-target', 1],
  [429, 'unreachable-target', 3],
  [503, 'unreachable-target', 3],
])('HTTP %i gives %s after %i attempts', async (code, rule, attempts) => {
  const { url, requests } = await serve(status(code));
  expect(await only(importing(`${url}/a`), LOOPBACK)).toMatchObject({
    rule,
    message: expect.stringContaining(`HTTP ${code}`),
  });
  expect(requests).toHaveLength(attempts);
});

test('a passing failure is retried, no sooner than the server asks', async () => {
  const { url, requests } = await serve(
    inTurn(status(429, { 'retry-after': '1' }), (request) => request.socket.destroy(), 'k: 1'),
  );
  expect(await found(importing(`${url}/a`), LOOPBACK)).toEqual([]);
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(990);
});

test.each([
  ['x-gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
  ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
  ['identity', String],
])('a document in the encoding %s is read', async (encoding, compress) => {
  const { url } = await serve({
    '/a': (_, response) => response.writeHead(200, { 'content-encoding': encoding }).end(compress('$import: gone')),
  });
  expect(await only(importing(`${url}/a`), LOOPBACK)).toMatchObject({ rule: 'missing-target', target: `${url}/gone` });
});

describe('a server that is silent for half the time allowed', () => {
  test('is still heard when it answers, even if it refuses a second request', async () => {
    let first;
    const { url, requests } = await serve((_, response) => {
      if (!first) return (first = response);
      response.writeHead(429).end(() => first.end('k: 1'));
    });
    expect(await found(importing(`${url}/a`), { ...LOOPBACK, timeout: '4' })).toEqual([]);
    expect(requests).toHaveLength(2);
  });

  test('is asked again, in case it lost the request', async () => {
    const { url } = await serve(inTurn(() => undefined, 'k: 1'));
    expect(await found(importing(`${url}/a`), { ...LOOPBACK, timeout: '4' })).toEqual([]);
  });
});

test('a server that asks for an hour is not waited for', async () => {
  const { url, requests } = await serve(status(503, { 'retry-after': '3600' }));
  expect(await found(importing(`${url}/a`), LOOPBACK)).toEqual(['a.yml:1 unreachable-target']);
  expect(requests).toHaveLength(1);
});

test('a host gets six requests at a time', async () => {
  let open = 0;
  let peak = 0;
  const { url } = await serve((_, response) => {
    peak = Math.max(peak, ++open);
    setTimeout(() => response.end('k: 1', () => open--), 30);
  });
  expect(await found(importing(...times(30, (n) => `${url}/${n}`)), LOOPBACK)).toEqual([]);
  expect(peak).toBeLessThanOrEqual(6);
  expect(peak).toBeGreaterThan(1);
});

describe('a hostile server', () => {
  const repeatedly = (chunk, pause) => (_, response) => {
    const timer = setInterval(() => response.write(chunk), pause);
    response.on('close', () => clearInterval(timer));
  };
  const compressed = (bytes) => (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bytes);

  test.each([
    ['never answers', () => undefined, 'unreachable-target', 'timed out'],
    ['drips', repeatedly('#', 50), 'unreachable-target', 'timed out'],
    ['never ends', repeatedly('#'.repeat(1 << 20), 1), 'invalid-target', 'limit of 8 MiB'],
    ['sends a compressed bomb', compressed(gzipSync(Buffer.alloc(32 << 20))), 'invalid-target', 'limit of 8 MiB'],
    ['sends damaged data', compressed('not gzip'), 'unreachable-target', 'damaged'],
    ['redirects in a loop', redirect('/a'), 'unreachable-target', '10 redirects'],
    ['redirects to a file', redirect('file:///x'), 'unreachable-target', 'other than http'],
  ])('that %s is named, and the rest is checked', async (_, handler, rule, text) => {
    const { url } = await serve({ '/a': handler, '/fine': compressed(gzipSync('k: 1')) });
    const args = ['--allow-host', '127.0.0.1', '--timeout', text === 'timed out' ? '2' : '60'];
    const { findings } = await cliJson(importing(`${url}/a`, `${url}/fine`, 'gone.yml'), args);
    expect(findings).toMatchObject([{ rule, message: expect.stringContaining(text) }, { target: 'gone.yml' }]);
  });

  test('that names documents without end meets the limit', async () => {
    const { url, requests } = await serve((request, response) =>
      response.end(`- $import: ${request.url}0\n- $import: ${request.url}1`),
    );
    const { findings } = await lint(importing(`${url}/a`), LOOPBACK);
    expect(findings[0]).toMatchObject({
      rule: 'unchecked',
      message: expect.stringContaining('1,000 remote documents'),
    });
    expect(requests).toHaveLength(1000);
  });
});

describe('a private address', () => {
  test.each([
    ...['127.0.0.1', '10.1.2.3', '172.16.0.1', '192.168.1.1', '169.254.0.1', '100.64.0.1', '0.0.0.0', '224.0.0.1'].map(
      (a) => [a, false],
    ),
    ...['::1', '::', 'fe80::1', 'fd00::1', '::ffff:127.0.0.1', '64:ff9b::a00:1', '2002:7f00:1::', '::7f00:1'].map(
      (a) => [a, false],
    ),
    ...['8.8.8.8', '172.32.0.1', '2606:4700::1', '::ffff:8.8.8.8', '64:ff9b::808:808'].map((a) => [a, true]),
  ])('is told from a public one: %s', (address, isPublic) => {
    expect(isPublicAddress(address)).toBe(isPublic);
  });

  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'is not contacted as %s',
    async (host) => {
      const { port, requests } = await serve({});
      expect(await only(importing(`http://${host}:${port}/a`), { offline: false })).toMatchObject({
        reason: 'private-address',
      });
      expect(requests).toEqual([]);
    },
  );

  test('is not reached by a redirect from an allowed one', async () => {
    const hidden = await serve({});
    const { url, port } = await serve(redirect(`${hidden.url}/a`));
    expect(await only(importing(`${url}/a`), { 'allow-host': [`127.0.0.1:${port}`] })).toMatchObject({
      reason: 'private-address',
    });
    expect(hidden.requests).toEqual([]);
  });

  test('cannot be allowed by the repository itself', async () => {
    await expect(lint({ '.reflint.yml': 'allow-host: [127.0.0.1]' })).rejects.toThrow('unknown key "allow-host"');
  });
});

test('nothing is fetched offline', async () => {
  const { url, requests } = await serve({});
  expect(await only(importing(`${url}/a`), { ...LOOPBACK, offline: true })).toMatchObject({ reason: 'offline' });
  expect(requests).toEqual([]);
});

test('credentials go to their own origin only, and are never printed', async () => {
  const other = await serve({});
  const { port, requests } = await serve({ '/a?token=hunter3': redirect(`${other.url}/b`) });
  const root = folder(
    importing(`http://me:hunter2@127.0.0.1:${port}/a?token=hunter3`, 'http://me:hunter4/x@127.0.0.1/a'),
  );
  for (const args of [
    [],
    ['--format', 'json'],
    ['--format', 'sarif'],
    ['--format', 'github'],
    ['graph'],
    ['resolve', 'a.yml'],
  ]) {
    const { stdout, stderr } = await cli(root, [...args, '--allow-host', '127.0.0.1']);
    expect(stdout + stderr).toContain('***@127.0.0.1');
    expect(stdout + stderr).not.toContain('hunter');
  }
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa('me:hunter2')}`);
  expect(other.requests[0].headers.authorization).toBeUndefined();
});

describe('a proxy', () => {
  test('is used when its variable says so, and not for no_proxy', async () => {
    const origin = await serve({});
    const proxy = await serve((_, response) => response.end('k: 1'));
    const run = (env) =>
      cliJson(importing(`${origin.url}/a`), ['--allow-host', '127.0.0.1'], { http_proxy: proxy.url, ...env });
    expect(brief(await run({}))).toEqual([]);
    expect(proxy.requests.map(({ url }) => url)).toEqual([`${origin.url}/a`]);
    expect(brief(await run({ no_proxy: '127.0.0.1' }))).toEqual(['a.yml:1 missing-target']);
  });

  test.each(['http://', ''])('at "%shost:port" tunnels https, and a failure of TLS is named', async (scheme) => {
    const origin = await serve({});
    const proxy = await serve({});
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push(request.url);
      const upstream = connect(origin.port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const end of [socket, upstream]) end.on('error', () => undefined);
      socket.pipe(upstream).pipe(socket);
    });
    const files = importing(`https://localhost:${origin.port}/a`);
    const { findings } = await commandJson(files, ['--allow-host', 'localhost'], {
      https_proxy: `${scheme}127.0.0.1:${proxy.port}`,
    });
    expect(findings).toMatchObject([{ rule: 'unreachable-target', message: expect.stringContaining('TLS failed') }]);
    expect(tunnels[0]).toBe(`localhost:${origin.port}`);
  });

  test('of another kind leaves the URL unchecked, and its variable is named', async () => {
    const { url, port, requests } = await serve({});
    const env = { ALL_PROXY: `socks5://me:hunter2@127.0.0.1:${port}` };
    const { findings } = await commandJson(importing(`${url}/a`), ['--allow-host', '127.0.0.1'], env);
    expect(findings).toMatchObject([
      { rule: 'unchecked', message: expect.stringContaining('ALL_PROXY names no HTTP') },
    ]);
    expect(requests).toEqual([]);
  });

  test('is named when the way through it fails', async () => {
    const [origin, proxy] = [await serve({}), await serve(status(403))];
    const env = { http_proxy: proxy.url };
    const { findings } = await commandJson(importing(`${origin.url}/a`), ['--allow-host', '127.0.0.1'], env);
    expect(findings[0].message).toContain('(HTTP 403) through the proxy that http_proxy names');
  });

  test('is no way to a private address', async () => {
    const proxy = await serve({});
    const { findings } = await commandJson(importing(`${proxy.url}/a`), [], { http_proxy: proxy.url });
    expect([findings[0].reason, proxy.requests]).toEqual(['private-address', []]);
  });
});

test('remote data is probed only on request, with its secondary files', async () => {
  const refusingHead = (request, response) => response.writeHead(request.method === 'HEAD' ? 405 : 200).end();
  const { url, requests } = await serve({ '/s.bam': refusingHead, '/locked': status(403) });
  const inputs = ['s.bam', 'gone', 'locked'].map(
    (name, n) => `  i${n}: {type: File, secondaryFiles: .bai, default: ${file(`"${url}/${name}"`)}}`,
  );
  const files = { 't.cwl': tool(`inputs:\n${inputs.join('\n')}`) };
  expect((await lint(files, LOOPBACK)).summary).toMatchObject({ errors: 0, warnings: 0, unchecked: 3 });
  expect(requests).toEqual([]);
  expect(await found(files, { ...LOOPBACK, 'remote-data': true })).toEqual([
    't.cwl:4 missing-secondary-file',
    't.cwl:5 missing-data',
    't.cwl:6 unchecked',
  ]);
});

test('SARIF gives a place in a remote document in words, never as a location', async () => {
  const { url } = await serve({ '/a.yml': 'x: {$import: gone.yml}', '/b.yml': 'k: 1\na: b: c' });
  const args = ['--allow-host', '127.0.0.1', '--format', 'sarif'];
  const { stdout } = await cli(importing(`${url}/a.yml`, `${url}/b.yml`), args);
  expect(stdout.match(/(?<="uri": ").*(?=")/g)).toEqual(['a.yml', 'a.yml']);
  expect(JSON.parse(stdout).runs[0].results.map(({ message }) => message.text)).toEqual([
    expect.stringContaining(`${url}/a.yml:1`),
    expect.stringContaining(`${url}/b.yml:2`),
  ]);
});
