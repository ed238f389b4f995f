// Builds dist/. With --check it writes nothing, and fails if dist/ is not what the source gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { licencesOf } from './licences.js';

const project = fileURLToPath(new URL('..', import.meta.url));
const dist = join(project, 'dist');

// One bundle serves the command, the Action and the sandbox thread, so that they share one copy of each library.
const launcher = (name) =>
  `import { ${name} } from './index.js';\n\nawait ${name}(${name === 'sandbox' ? '' : "new URL('./sandbox.js', import.meta.url)"});\n`;

const OPTIONS = { cache: false, quiet: true, license: 'licenses.txt', target: 'es2022' };

/**
 * webpack wraps each module in an arrow function, which Node 20 parses twice: with the chunk, and again to run it.
 * A `function` in parentheses is compiled at the first reading.
 */
const compiledAtOnce = (chunk) => chunk.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, '/***/ (function$1 {');

async function build() {
  const yaml = await ncc(join(project, 'scripts', 'yaml-entry.cjs'), OPTIONS);
  const { code, assets } = await ncc(join(project, 'src', 'index.ts'), {
    ...OPTIONS,
    externals: {
      // @actions/core loads a whole HTTP client for getIDToken, which reflint never calls.
      './oidc-utils.js': './no-oidc.js',
      // A chunk can be loaded only by waiting, and parsing does not wait. A CommonJS file can be loaded on the spot.
      yaml: './yaml.cjs',
    },
  });
  return new Map([
    ...Object.entries(assets).map(([name, { source }]) => [name, compiledAtOnce(source.toString())]),
    ['licenses.txt', licencesOf([assets, yaml.assets].map((files) => files['licenses.txt'].source.toString()))],
    ['index.js', code],
    ['yaml.cjs', yaml.code],
    ['no-oidc.js', 'export const OidcClient = undefined;\n'],
    ['cli.js', `#!/usr/bin/env node\n${launcher('cli')}`],
    ['action.js', launcher('action')],
    ['sandbox.js', launcher('sandbox')],
  ]);
}

function staleAmong(files) {
  const present = existsSync(dist) ? readdirSync(dist) : [];
  const isCurrent = (name) => present.includes(name) && readFileSync(join(dist, name), 'utf8') === files.get(name);
  return [...new Set([...present, ...files.keys()])].filter((name) => !isCurrent(name));
}

const files = await build().catch((error) => {
  // Left uncaught, Node would print the line that threw, which is all of ncc.
  console.error(error.message);
  process.exit(1);
});
if (process.argv.includes('--check')) {
  const stale = staleAmong(files);
  console.log(stale.length > 0 ? `dist/ is stale (${stale.join(', ')}): run "npm run bundle"` : 'dist/ is current');
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, text] of files) writeFileSync(join(dist, name), text, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
