// Runs every console transcript in the docs. UPDATE=1 writes the real output into them.
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { LIMITS, mebibytes } from '../src/base/limits.js';
import { formatNumber } from '../src/base/words.js';
import { REASONS, RULES } from '../src/findings/rules.js';
import { configSchema } from '../src/settings/config-schema.js';
import { BUNDLE, folder, onPosix, PROJECT, read, write } from './support/files.js';
import { cli, CLI, execute } from './support/run.js';
import { serve } from './support/servers.js';

const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const TRANSCRIPT = /(?<=^```console\n)[^]*?(?=^```$)/gm;

/** In the docs, the server of `respond` has this address. */
const SERVER = '127.0.0.1:18080';

/** A registry that has no images and denies access to private/, on a server that is otherwise down. */
function respond(request, response) {
  const registryStatus = request.url.startsWith('/v2/private/') ? 401 : 404;
  response.writeHead(request.url.startsWith('/v2/') ? registryStatus : 503).end();
}

const ENV = {
  GIT_AUTHOR_DATE: '2026-01-01T00:00:00Z',
  GIT_COMMITTER_DATE: '2026-01-01T00:00:00Z',
  NODE: process.execPath,
  CLI,
};
const COMMANDS = 'exec 2>&1; node() { "$NODE" "$@"; }; reflint() { node "$CLI" "$@"; }';

/** A transcript with its true output. `cat` of a file that is not yet there creates it, with the text shown. */
async function replay(transcript, cwd, host) {
  let result = '';
  for (const [, command, shown] of transcript.replaceAll(SERVER, host).matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const file = /^cat (\S+)$/.exec(command)?.[1];
    if (file && !existsSync(join(cwd, file))) write(cwd, { [file]: shown });
    const { stdout } = await execute('bash', ['-c', `${COMMANDS}; ${command}`], { cwd, env: ENV });
    result += `$ ${command}\n${stdout}`;
  }
  return result.replaceAll(host, SERVER);
}

/** The transcripts under one heading share a folder. It starts empty, or with the project's examples committed. */
async function replaySection(section, host) {
  const cwd = folder();
  if (/^\$ .*\bexamples\b/m.test(section)) {
    cpSync(join(PROJECT, 'examples'), join(cwd, 'examples'), { recursive: true });
    await execute('bash', ['-c', 'git init -q && git add . && git commit -qm Examples'], { cwd, env: ENV });
    symlinkSync(BUNDLE, join(cwd, 'dist'));
  }
  const transcripts = [];
  for (const transcript of section.match(TRANSCRIPT) ?? []) transcripts.push(await replay(transcript, cwd, host));
  return section.replace(TRANSCRIPT, () => transcripts.shift());
}

onPosix.each(PAGES.filter((page) => read(PROJECT, page).match(TRANSCRIPT)))(
  'the output shown in %s is real',
  async (page) => {
    const { port } = await serve(respond);
    let real = '';
    for (const section of read(PROJECT, page).split(/^(?=## )/m))
      real += await replaySection(section, `127.0.0.1:${port}`);
    if (process.env.UPDATE) writeFileSync(join(PROJECT, page), real);
    expect(read(PROJECT, page)).toBe(real);
  },
);

test.each(Object.entries(RULES))('%s has a section that shows it, at its severity', (rule, { severity }) => {
  const section = read(PROJECT, 'docs/rules.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`${rule}\n`));
  expect(section).toMatch(new RegExp(`: ${severity}: .*\\[${rule}\\]$`, 'm'));
});

test('every flag, input, output, key, reason and limit is documented', async () => {
  const absent = (page, words) => words.filter((word) => !read(PROJECT, page).includes(word));
  const quoted = (table) => Object.keys(table).map((name) => `\`${name}\``);
  const { inputs, outputs } = parse(read(PROJECT, 'action.yml'));
  const flags = (await cli({}, ['--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  const limits = Object.entries(LIMITS).map(
    ([name, value]) => `\`${name}\` ${value % 2 ** 18 === 0 ? mebibytes(value) : formatNumber(value)}`,
  );
  const inputsThatAreNoFlag = Object.entries(inputs).filter(([name]) => !flags.includes(`--${name}`));
  expect(
    absent('docs/reference.md', [...flags, ...quoted({ ...Object.fromEntries(inputsThatAreNoFlag), ...outputs })]),
  ).toEqual([]);
  expect(absent('docs/configuration.md', quoted(configSchema.entries))).toEqual([]);
  expect(absent('docs/rules.md', quoted(REASONS))).toEqual([]);
  expect(absent('docs/limits.md', limits)).toEqual([]);
});

test('the workflows shown use only inputs that exist', () => {
  const { inputs } = parse(read(PROJECT, 'action.yml'));
  const steps = PAGES.flatMap((page) => read(PROJECT, page).match(/(?<=^```yaml\n)[^]*?(?=^```$)/gm) ?? [])
    .map((text) => parse(text))
    .flatMap((value) => (Array.isArray(value) ? value : (value.jobs?.reflint?.steps ?? [])))
    .filter((step) => step.uses?.includes('/reflint@'));
  const used = steps.flatMap((step) => Object.keys(step.with ?? {}));
  expect(used).toContain('sarif-file');
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(used));
});

test('every link leads to a file, and to a heading in it', () => {
  const headingsOf = (page) =>
    (read(PROJECT, page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((page) =>
    Array.from(read(PROJECT, page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([, path, heading]) => ({
      target: path ? join(dirname(page), path) : page,
      heading,
    })),
  );
  const leadsNowhere = ({ target, heading }) =>
    !existsSync(join(PROJECT, target)) || (heading && !headingsOf(target).includes(heading));
  expect(links).not.toEqual([]);
  expect(links.filter(leadsNowhere)).toEqual([]);
});
