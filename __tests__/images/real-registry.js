// Run by .ci/registry, which provides docker-registry, and a scratch folder with a key and a trusted certificate.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash, createSign, randomUUID, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const SCRATCH = process.argv[2];
const [KEY, CERTIFICATE] = ['key.pem', 'certificate.pem'].map((name) => join(SCRATCH, name));
const [SERVICE, ISSUER] = ['test-registry', 'test-issuer'];

const DOCKER = {
  manifest: 'application/vnd.docker.distribution.manifest.v2+json',
  index: 'application/vnd.docker.distribution.manifest.list.v2+json',
  config: 'application/vnd.docker.container.image.v1+json',
  layer: 'application/vnd.docker.image.rootfs.diff.tar.gzip',
};
const OCI = {
  manifest: 'application/vnd.oci.image.manifest.v1+json',
  index: 'application/vnd.oci.image.index.v1+json',
  config: 'application/vnd.oci.image.config.v1+json',
  layer: 'application/vnd.oci.image.layer.v1.tar+gzip',
};
const PLATFORM = { architecture: 'amd64', os: 'linux' };

/** A JSON Web Token, as docs/spec/auth/jwt.md of distribution/distribution describes it. */
function tokenFor(name, actions) {
  const now = Math.floor(Date.now() / 1000);
  const header = {
    typ: 'JWT',
    alg: 'RS256',
    x5c: [new X509Certificate(readFileSync(CERTIFICATE)).raw.toString('base64')],
  };
  const access = [{ type: 'repository', name, actions }];
  const claims = {
    iss: ISSUER,
    sub: '',
    aud: SERVICE,
    nbf: now - 60,
    iat: now,
    exp: now + 300,
    jti: randomUUID(),
    access,
  };
  const signed = [header, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return `${signed}.${createSign('sha256').update(signed).sign(readFileSync(KEY), 'base64url')}`;
}

/** Gives anyone a token, which lets them pull only what is under lab/. */
async function startTokenServer(context) {
  const server = createServer((request, response) => {
    const query = new URLSearchParams(request.url.split('?')[1]);
    const name = query.get('scope').split(':')[1];
    const isOpen = name.startsWith('lab/') && query.get('service') === SERVICE;
    response.end(JSON.stringify({ token: tokenFor(name, isOpen ? ['pull'] : []) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/token`;
}

async function startRegistry(context, { tokens, tls }) {
  const folder = mkdtempSync(join(SCRATCH, 'registry-'));
  const realm = tokens && (await startTokenServer(context));
  const config = {
    version: '0.1',
    storage: { filesystem: { rootdirectory: folder }, delete: { enabled: true } },
    http: { addr: '127.0.0.1:0', secret: 'test', ...(tls && { tls: { certificate: CERTIFICATE, key: KEY } }) },
    ...(tokens && { auth: { token: { realm, service: SERVICE, issuer: ISSUER, rootcertbundle: CERTIFICATE } } }),
  };
  writeFileSync(join(folder, 'config.yml'), JSON.stringify(config));
  const child = spawn('docker-registry', ['serve', join(folder, 'config.yml')]);
  context.after(() => child.kill());
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    const host = /listening on (127\.0\.0\.1:\d+)/.exec(log)?.[1];
    if (host) return { host, origin: `${tls ? 'https' : 'http'}://${host}`, log: () => log };
    await sleep(100);
  }
  throw new Error(`docker-registry did not start:\n${log}`);
}

async function send(name, method, url, type, body) {
  const headers = { authorization: `Bearer ${tokenFor(name, ['*'])}`, ...(type && { 'content-type': type }) };
  const response = await fetch(url, { method, headers, body });
  assert.ok(response.ok, `${method} ${url}: ${response.status} ${await response.text()}`);
  return response;
}

/** Pushes a small image as `name:image`, and an index of it as `name:index`. Returns the digest of each. */
async function push(origin, name, types) {
  const describe = (mediaType, body) => ({
    mediaType,
    size: Buffer.byteLength(body),
    digest: `sha256:${createHash('sha256').update(body).digest('hex')}`,
  });
  async function blob(mediaType, body) {
    const descriptor = describe(mediaType, body);
    const upload = (await send(name, 'POST', `${origin}/v2/${name}/blobs/uploads/`)).headers.get('location');
    await send(name, 'PUT', `${upload}&digest=${descriptor.digest}`, 'application/octet-stream', body);
    return descriptor;
  }
  async function manifest(tag, mediaType, fields) {
    const body = JSON.stringify({ schemaVersion: 2, mediaType, ...fields });
    await send(name, 'PUT', `${origin}/v2/${name}/manifests/${tag}`, mediaType, body);
    return describe(mediaType, body);
  }
  const config = await blob(types.config, JSON.stringify(PLATFORM));
  const image = await manifest('image', types.manifest, { config, layers: [await blob(types.layer, 'layer')] });
  const index = await manifest('index', types.index, { manifests: [{ ...image, platform: PLATFORM }] });
  return { image: image.digest, index: index.digest };
}

/** Checks one tool for each image, and gives the findings. */
async function check(host, images, env = {}) {
  const cwd = mkdtempSync(join(SCRATCH, 'tools-'));
  for (const [index, image] of images.entries()) {
    const hints = { DockerRequirement: { dockerPull: `${host}/${image}` } };
    const tool = { cwlVersion: 'v1.2', class: 'CommandLineTool', baseCommand: 'date', hints, inputs: [], outputs: [] };
    writeFileSync(join(cwd, `${index}.cwl`), JSON.stringify(tool));
  }
  const args = [CLI, '--root', cwd, '--images', '--allow-host', '127.0.0.1', '--format', 'json'];
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, no_proxy: '*', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { findings, summary } = JSON.parse(await text(child.stdout));
  assert.equal(summary.documents, images.length);
  return findings;
}

for (const [title, options] of Object.entries({
  'without authentication': {},
  'with tokens': { tokens: true },
  'with tokens and TLS': { tokens: true, tls: true },
})) {
  test(`docker-registry ${title}`, { timeout: 120_000 }, async (context) => {
    const { host, origin, log } = await startRegistry(context, options);
    const docker = await push(origin, 'lab/docker', DOCKER);
    const oci = await push(origin, 'lab/oci', OCI);
    await push(origin, 'secret/tool', DOCKER);

    const rules = async (images) =>
      Object.fromEntries((await check(host, images)).map(({ target, rule }) => [target.slice(host.length + 1), rule]));
    const present = [
      ...['docker:image', 'docker:index', 'oci:image', 'oci:index'].map((name) => `lab/${name}`),
      `lab/docker@${docker.index}`,
      `lab/oci:any-tag@${oci.image}`,
    ];
    const missing = ['lab/docker', 'lab/oci:imag', 'lab/nothing:image', `lab/docker:image@${oci.image}`];
    assert.deepEqual(await rules([...present, ...missing, 'secret/tool:image']), {
      ...Object.fromEntries(missing.map((image) => [image, 'missing-image'])),
      ...(options.tokens && { 'secret/tool:image': 'private-image' }),
    });

    await send('lab/oci', 'DELETE', `${origin}/v2/lab/oci/manifests/${oci.index}`);
    assert.deepEqual(await rules(present), { 'lab/oci:index': 'missing-image' });
    assert.match(log(), /"HEAD \/v2\/lab\/oci\/manifests\/index /);
    assert.doesNotMatch(log(), /"GET \S+\/manifests\//);

    if (options.tls) {
      const [untrusted] = await check(host, ['lab/nothing'], { NODE_EXTRA_CA_CERTS: '' });
      assert.match(`${untrusted.rule}: ${untrusted.message}`, /^unchecked: .*TLS failed/);
    }
  });
}
