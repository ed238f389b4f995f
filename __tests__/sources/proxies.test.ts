import { bypassesProxy } from '../../src/sources/network/no-proxy.js';
import { folder, times } from '../support/files.js';
import { action, TOKEN } from '../support/github.js';
import { cliJson } from '../support/run.js';
import { serve } from '../support/servers.js';

describe('no_proxy', () => {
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
    ['.example.org', 'example.org', true],
    ['.example.org', 'notexample.org', false],
    ['.example.org:8443', 'example.org:8443', true],
    ['example.org.', 'a.example.org', true],
    ['example.org', 'example.org.', true],
    ['example.org:443', 'example.org', true],
    ['a.test b.test', 'b.test', true],
    ['., ,', 'example.org.', false],
    ['*', 'example.org', true],
    ['a.test,*', '[2001:db8::1]', true],
    ['*:8443', 'example.org', false],
    ['*.example.org', 'a.example.org', true],
    ['*.example.org', 'example.org', false],
    ['192.0.2.1', '192.0.2.1:8443', true],
    ['192.0.2.1:8443', '192.0.2.1', false],
    ['2.1', '192.0.2.1', false],
    ['192.0.2.0/24', '192.0.2.255', true],
    ['192.0.2.0/24', '192.0.3.0', false],
    ['192.0.2.77/25', '192.0.2.127', true],
    ['192.0.2.77/25', '192.0.2.128', false],
    ['192.0.2.1/32', '192.0.2.1', true],
    ['0.0.0.0/0', '192.0.2.1', true],
    ['0.0.0.0/0', 'example.org', false],
    ['0.0.0.0/0', '[2001:db8::1]', false],
    ['::/0', '192.0.2.1', false],
    ['192.0.2.1/33, 192.0.2.1/, 192.0.2.1/x, 192.0.2/24, 192.0.2.1/8/8', '192.0.2.1', false],
    ['2001:db8::1', '[2001:db8::1]', true],
    ['2001:DB8:0:0:0:0:0:1', '[2001:db8::1]', true],
    ['2001:db8::1:443', '[2001:db8::1]', false],
    ['[2001:db8::1]', '[2001:db8::1]', true],
    ['[2001:db8::1]:8443', '[2001:db8::1]:8443', true],
    ['[2001:db8::1]:8443', '[2001:db8::1]', false],
    ['2001:db8::/33', '[2001:db8:7fff::1]', true],
    ['2001:db8::/33', '[2001:db8:8000::1]', false],
    ['[2001:db8::]/32', '[2001:db8::1]', true],
    ['2001:db8::1/129', '[2001:db8::1]', false],
  ])('%j with the host %s: exempt is %s', (list, host, exempt) => {
    expect(bypassesProxy(list, new URL(`https://${host}/a.yml`))).toBe(exempt);
  });

  test.each([
    ['127.0.0.1', { no_proxy: '127.0.0.0/8' }, 'directly'],
    ['127.0.0.1', { no_proxy: '127.0.1.0/24' }, 'through the proxy'],
    ['localhost', { NO_PROXY: '.localhost' }, 'directly'],
    ['localhost', { no_proxy: '127.0.0.0/8' }, 'through the proxy'],
  ])('%s with %j is reached %s', async (host, env, way) => {
    const [origin, proxy] = [await serve({ '/a': 'k: 1' }), await serve((_, response) => response.end('k: 1'))];
    const files = { 'a.yml': `$import: http://${host}:${origin.port}/a` };
    const { findings } = await cliJson(files, ['--allow-host', host], { http_proxy: proxy.url, ...env });
    expect(findings).toEqual([]);
    expect([origin.requests.length, proxy.requests.length]).toEqual(way === 'directly' ? [1, 0] : [0, 1]);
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
