/** A fatal error that the user can correct, as opposed to a bug. The command exits with status 2. */
export class CannotRun extends Error {}

export function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | undefined)?.message ?? error);
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The cause of a failed system call, without the absolute path that Node appends. */
export function systemErrorCause(error: unknown): string {
  return /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

/** The message to show for an error that ended the run. */
export function describeFailure(error: unknown): string {
  return error instanceof CannotRun ? error.message : `internal error, please report it: ${messageOf(error)}`;
}
