import { writeFileSync } from 'node:fs';
import { gitBytes, records } from './git.js';

// Git's settings can name programs, which it runs in the checkout. So they may be files of the repository, and in a
// folder that came as an archive the settings are the sender's too.

const NAMES_A_PROGRAM = /^(filter|hook|lfs\.extension)\..*\.(clean|smudge|process|command)$/s;

const NO_FILTER = ['clean =', 'smudge =', 'process =', 'required = false'];

/** Without its filter, a file in Git LFS could not be told from a changed one. */
const LFS_FILTER = ['process = git-lfs filter-process', 'required = false'];

/**
 * The arguments that keep git from running any filter but Git LFS, and any hook that is a setting, in some checkouts.
 * They go by way of a file, because `-c` cannot spell a name that holds "=".
 */
export function withoutPrograms(checkouts: string[], file: string): string[] {
  const keys = checkouts.flatMap(keysThatNamePrograms);
  if (keys.length === 0) return [];
  const isLfsExtended = keys.some((key) => key.startsWith('lfs.'));
  const sections = keys.flatMap((key) => {
    const [kind, name] = [key.slice(0, key.indexOf('.')), key.slice(key.indexOf('.') + 1, key.lastIndexOf('.'))];
    if (kind === 'lfs') return [];
    const filter = name === 'lfs' && !isLfsExtended ? LFS_FILTER : NO_FILTER;
    return [`[${kind} "${name.replace(/["\\]/g, '\\$&')}"]`, ...(kind === 'hook' ? ['enabled = false'] : filter)];
  });
  writeFileSync(file, `${sections.join('\n')}\n`, 'latin1');
  return ['-c', `include.path=${file}`];
}

/** Byte for byte, since a name need not be UTF-8. */
function keysThatNamePrograms(checkout: string): string[] {
  const keys = records(gitBytes(checkout, ['config', '-z', '--name-only', '--list']).toString('latin1'));
  return keys.filter((key) => NAMES_A_PROGRAM.test(key));
}
