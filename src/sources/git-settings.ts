import { writeFileSync } from 'node:fs';
import { gitBytes, splitNul } from './git.js';

// Git's configuration can name programs, which git runs in the checkout. Those programs may be files of the untrusted
// repository, and in a folder unpacked from an archive the configuration itself is untrusted too.

const PROGRAM_KEY = /^(filter|hook|lfs\.extension)\..*\.(clean|smudge|process|command)$/s;

const DISABLED_FILTER = ['clean =', 'smudge =', 'process =', 'required = false'];

/** Without the LFS filter, git would report an unchanged LFS file as modified. */
const LFS_FILTER = ['process = git-lfs filter-process', 'required = false'];

/**
 * Returns git arguments that disable every configured hook, and every filter except Git LFS, in the given checkouts.
 * The overrides are written to `file`, because `-c` cannot express a key that contains "=".
 */
export function disableProgramsArgs(checkouts: string[], file: string): string[] {
  const keys = checkouts.flatMap(programKeys);
  if (keys.length === 0) return [];
  const hasLfsExtension = keys.some((key) => key.startsWith('lfs.'));
  const sections = keys.flatMap((key) => {
    const [kind, name] = [key.slice(0, key.indexOf('.')), key.slice(key.indexOf('.') + 1, key.lastIndexOf('.'))];
    if (kind === 'lfs') return [];
    const filter = name === 'lfs' && !hasLfsExtension ? LFS_FILTER : DISABLED_FILTER;
    return [`[${kind} "${name.replace(/["\\]/g, '\\$&')}"]`, ...(kind === 'hook' ? ['enabled = false'] : filter)];
  });
  writeFileSync(file, `${sections.join('\n')}\n`, 'latin1');
  return ['-c', `include.path=${file}`];
}

/**
 * The configuration keys that name a program. They are decoded as Latin-1 to keep their bytes, which need not be UTF-8.
 */
function programKeys(checkout: string): string[] {
  const keys = splitNul(gitBytes(checkout, ['config', '-z', '--name-only', '--list']).toString('latin1'));
  return keys.filter((key) => PROGRAM_KEY.test(key));
}
