import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { licencesOf } from '../scripts/licences.js';
import { BUNDLE, folder, PROJECT, read, tool } from './support/files.js';
import { execute } from './support/run.js';
import { serve } from './support/servers.js';

/** Text that only one library holds. */
const LIBRARIES = { http: 'class ProxyAgent', octokit: 'octokit-core.js', quickjs: 'QTS_NewRuntime' };

/** Runs an entry of the bundle without the chunks that hold some libraries, which fails if it loads one. */
async function runWithout(libraries, entry, files, args = []) {
  const chunks = readdirSync(BUNDLE).map((name) => [name, read(BUNDLE, name)]);
  for (const library of libraries) expect(chunks.some(([, text]) => text.includes(LIBRARIES[library]))).toBe(true);
  const kept = chunks.filter(([, text]) => !libraries.some((library) => text.includes(LIBRARIES[library])));
  return execute(process.execPath, [join(folder(Object.fromEntries(kept)), entry), ...args], { cwd: folder(files) });
}

const REFERENCE = {
  't.cwl': tool('inputs: {f: {type: File, secondaryFiles: $(self.nameroot).i, default: {class: File, path: t.cwl}}}'),
};

test.each(['cli.js', 'action.js'])(
  '%s loads no HTTP, GitHub or JavaScript code that it does not need',
  async (entry) => {
    expect(await runWithout(['http', 'octokit', 'quickjs'], entry, REFERENCE)).toMatchObject({
      status: 1,
      stderr: '',
      stdout: expect.stringContaining('missing-secondary-file'),
    });
  },
);

test('a run that does need one fails without it', async () => {
  const { url } = await serve({});
  expect((await runWithout(['http'], 'cli.js', { 'a.yml': `$import: ${url}/a` })).status).toBe(2);
});

test('the bundle holds one copy of undici, and the licence of each library', () => {
  expect(readdirSync(BUNDLE).filter((name) => read(BUNDLE, name).includes(LIBRARIES.http))).toHaveLength(1);
  for (const name of ['@actions/core', '@actions/github', 'undici', 'yaml', 'quickjs-emscripten-core']) {
    expect(read(BUNDLE, 'licenses.txt').split('\n')).toContain(name);
  }
});

test.each([
  ['@viz-js/viz\nMIT', 'Michael Daines\n\nPermission is hereby granted'],
  ['Expat 2.', 'Expat maintainers\n\nPermission is hereby granted'],
  ['Graphviz 16.', 'Eclipse Public License - v 2.0'],
])('the licences have %j, with its text', (heading, text) => {
  expect(read(BUNDLE, 'licenses.txt').split(`\n\n${heading}`)[1].slice(0, 700)).toContain(text);
});

test('a library with no licence text fails the bundle', () => {
  expect(() => licencesOf(['acorn\nMIT\n\nyaml\nISC\nThe text.\n'])).toThrow('No licence text for acorn:');
});

test('installing the package pulls in nothing, and builds nothing', () => {
  const { dependencies, scripts } = JSON.parse(read(PROJECT, 'package.json'));
  expect(dependencies).toBeUndefined();
  // With any of these, npm installs the development tools when it installs from git.
  expect(Object.keys(scripts).filter((name) => /^(build|prepare|prepack|(pre|post)?install)$/.test(name))).toEqual([]);
});
