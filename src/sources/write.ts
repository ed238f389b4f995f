import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CannotRun, systemErrorCause } from '../base/failure.js';
import { toNative } from './paths.js';
import type { Repository } from './repository.js';

/** Replaces a file atomically, keeping its mode, so that neither a reader nor a crash sees partial content. */
export function replaceFile(repository: Repository, name: string, bytes: Buffer): void {
  const path = toNative(repository.pathOf(name));
  const temporary = join(dirname(path), `.reflint-${randomUUID()}`);
  try {
    const { mode, uid, gid } = statSync(path);
    writeFileSync(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
    // In a container, root often works on another user's checkout.
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new CannotRun(`Cannot write ${name}: ${systemErrorCause(error)}`);
  }
}
