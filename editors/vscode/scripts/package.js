// Builds the extension in out/, with the project's dist/ as its server, and packs that as reflint-VERSION.vsix.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const extension = fileURLToPath(new URL('..', import.meta.url));
const project = join(extension, '..', '..');
const out = join(extension, 'out');

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Returns the folders of the libraries that went into the bundle. */
async function bundle(options) {
  const { metafile } = await build({ absWorkingDir: extension, bundle: true, metafile: true, ...options });
  return Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
}

function licenceOf(library) {
  const folder = join(extension, library);
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  if (!file) throw new Error(`${library} has no licence file`);
  return `${manifestIn(folder).name}\n${readFileSync(join(folder, file), 'utf8')}`;
}

rmSync(out, { recursive: true, force: true });
const libraries = new Set([
  ...(await bundle({
    entryPoints: ['src/extension.ts'],
    outfile: 'out/extension.cjs',
    platform: 'node',
    external: ['vscode'],
  })),
  ...(await bundle({ entryPoints: ['src/page/page.ts', 'src/page/page.css'], outdir: 'out/page' })),
]);
writeFileSync(join(out, 'licenses.txt'), [...libraries].sort().map(licenceOf).join('\n\n'));

cpSync(join(project, 'dist'), join(out, 'server'), { recursive: true });
// Diagnostics link to the rules, and the rules to the other pages.
for (const name of ['LICENSE', 'docs']) cpSync(join(project, name), join(out, name), { recursive: true });
for (const name of ['README.md', 'cwl.tmLanguage.json', 'language-configuration.json']) {
  cpSync(join(extension, name), join(out, name));
}

// The extension has no version of its own: it is that of the server inside.
const { version } = manifestIn(project);
const manifest = { ...manifestIn(extension), version, scripts: undefined, devDependencies: undefined };
writeFileSync(join(out, 'package.json'), JSON.stringify(manifest, undefined, 2));
writeFileSync(join(out, '.vscodeignore'), '');

await createVSIX({
  cwd: out,
  packagePath: resolve(process.argv[2] ?? join(project, `reflint-${version}.vsix`)),
  dependencies: false,
  allowMissingRepository: true,
});
