import { once } from 'node:events';
import { createServer } from 'node:http';
import { CLI, inTurns, printHeading, printRow, times, withFiles } from './measure.js';

const IMAGES = 200;
const LATENCY_MS = 100;
const TARGET_SECONDS = 10;

/** A registry on loopback that is its own token server, and has every image but the first. Every answer is delayed. */
async function serve(tokens) {
  function answer({ url, headers }, response) {
    if (url.startsWith('/token')) return response.end('{"token": "anonymous"}');
    if (tokens && !headers.authorization) {
      return response.writeHead(401, { 'www-authenticate': `Bearer realm="http://${headers.host}/token"` }).end();
    }
    return response.writeHead(url.includes('/tool0/') ? 404 : 200).end();
  }
  const server = createServer((request, response) => setTimeout(answer, LATENCY_MS, request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const tool = (image) =>
  `cwlVersion: v1.2\nclass: CommandLineTool\nhints: {DockerRequirement: {dockerPull: "${image}"}}\nbaseCommand: date\ninputs: []\noutputs: []\n`;

/** What --images adds to a check. Each image has a repository of its own, and so needs a token of its own. */
export async function images(nodes) {
  printHeading(`${IMAGES} images, ${LATENCY_MS} ms an answer`, 'Node', 'Without', 'With `--images`', 'Added');
  for (const tokens of [false, true]) {
    const server = await serve(tokens);
    const host = `127.0.0.1:${server.address().port}`;
    const files = times(IMAGES, (n) => [`tool${n}.cwl`, tool(`${host}/lab/tool${n}:1`)]);
    try {
      await withFiles(files, async (cwd) => {
        for (const { path, name } of nodes) {
          const command = [path, CLI, '--allow-host', host];
          const contenders = [
            { command, expected: new RegExp(`^0 errors, 0 warnings in ${IMAGES} documents`, 'm') },
            {
              command: [...command, '--images'],
              expected: new RegExp(`^1 error, 0 warnings in ${IMAGES} documents`, 'm'),
            },
          ];
          const [withoutImages, withImages] = await inTurns(contenders, 3, {
            cwd,
            env: { ...process.env, no_proxy: '*' },
          });
          const cells = [withoutImages, withImages, withImages - withoutImages].map(
            (seconds) => `${seconds.toFixed(2)} s`,
          );
          printRow(tokens ? 'with tokens' : 'without authentication', name, ...cells);
          if (withImages - withoutImages >= TARGET_SECONDS)
            throw new Error(`--images must add under ${TARGET_SECONDS} s`);
        }
      });
    } finally {
      server.close().closeAllConnections();
    }
  }
}
