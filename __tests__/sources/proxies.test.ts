import { proxyFor } from '../../src/sources/network/proxy.js';
import { folder, times } from '../support/files.js';
import { action, TOKEN } from '../support/github.js';
import { serve } from '../support/servers.js';

describe('no_proxy', () => {
  afterEach(() => {
    delete process.env.https_proxy;
    delete process.env.no_proxy;
  });

  test.each([
    ['example.org', 'example.org', true],
    ['example.org', 'a.b.example.org', true],
    ['other.test, EXAMPLE.org', 'a.example.org:8443', true],
    ['.example.org', 'a.example.org', true],
    ['example.org:8443', 'a.example.org:8443', true],
    ['example.org:8443', 'a.example.org', false],
    ['example.org', 'notexample.org', false],
    ['a.example.org', 'example.org', false],
    ['0.0.0.1', '192.0.2.1', false],
    ['', 'example.org.', false],
    ['', '[2001:db8::1]', false],
  ])('%j with the host %s: exempt is %s', (list, host, exempt) => {
    Object.assign(process.env, { https_proxy: 'http://127.0.0.1:1', no_proxy: list });
    expect(proxyFor(new URL(`https://${host}/a.yml`)) === undefined).toBe(exempt);
  });
});

test('behind a SOCKS proxy, the Action does without a check run', async () => {
  const { port } = await serve({});
  const workspace = folder({ 'a.yml': times(12, (n) => `- $import: gone${n}.yml\n`).join('') });
  const env = {
    https_proxy: `socks5://me:hunter2@127.0.0.1:${port}`,
    GITHUB_API_URL: `https://api.localhost:${port}`,
    GITHUB_SHA: 'a'.repeat(40),
  };
  const { status, annotations, stdout } = await action(workspace, { env, inputs: { token: TOKEN } });
  expect([status, annotations.length]).toEqual([1, 10]);
  expect(stdout).toContain('needs https_proxy to name an HTTP proxy');
  expect(stdout).not.toContain('hunter2');
});
