import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PIPELINE, PROJECT, read, repository, tempFolder, write } from './files.js';

/**
 * Creates a home folder with reflint installed, and with the code block of `language` from the docs copied into `file`.
 */
export function homeWith(file, language) {
  const [, lines] = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm').exec(read(PROJECT, 'docs/editor.md'));
  const home = write(tempFolder(), { [file]: lines });
  symlinkSync(join(PROJECT, 'dist', 'cli.js'), join(home, 'reflint'));
  return home;
}

/** Runs an editor on the pipeline, and returns the JSON that the editor's script wrote to the file $RESULT_FILE. */
export function runEditor(home, command, args) {
  const env = {
    HOME: home,
    PATH: home + delimiter + process.env.PATH,
    LANG: 'C.UTF-8',
    RESULT_FILE: join(home, 'result.json'),
  };
  const options = { cwd: repository(PIPELINE), env, input: '', encoding: 'utf8', timeout: 600_000 };
  const { status, error, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return JSON.parse(read(home, 'result.json'));
}
