import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PIPELINE, PROJECT, read, repository, scratch, write } from './files.js';

/** A home in which a user has installed reflint, and copied the lines for one language from the docs into a file. */
export function homeWith(file, language) {
  const [, lines] = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm').exec(read(PROJECT, 'docs/editor.md'));
  const home = write(scratch(), { [file]: lines });
  symlinkSync(join(PROJECT, 'dist', 'cli.js'), join(home, 'reflint'));
  return home;
}

/** Runs an editor on the pipeline. Its script writes what it saw to $SEEN, as JSON. */
export function seenBy(home, command, args) {
  const env = { HOME: home, PATH: home + delimiter + process.env.PATH, LANG: 'C.UTF-8', SEEN: join(home, 'seen.json') };
  const options = { cwd: repository(PIPELINE), env, input: '', encoding: 'utf8', timeout: 600_000 };
  const { status, error, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return JSON.parse(read(home, 'seen.json'));
}
