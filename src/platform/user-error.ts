export const exitCodes = { success: 0, failedCheck: 1, badInput: 2, missingToolchain: 3 } as const;
export type ExitCode = (typeof exitCodes)[keyof typeof exitCodes];

/** A fault the user can mend. It is shown without a stack trace: what happened, then what to do. */
export class UserError extends Error {
  readonly fix: string;
  readonly exitCode: ExitCode;

  constructor(happened: string, fix: string, exitCode: ExitCode = exitCodes.badInput) {
    super(happened);
    this.fix = fix;
    this.exitCode = exitCode;
  }
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** As opposed to a bug of ours. */
export function isUsersToMend(error: unknown): boolean {
  return error instanceof UserError || /^E[A-Z]+$/.test(errorCode(error) ?? '');
}

/** What happened, then what to do. Only a bug gets a stack trace. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return `${error.message}\n${error.fix}`;
  if (isUsersToMend(error)) {
    return `The system refused: ${errorMessage(error)}\nCheck the path, your permissions and the free space on the disk.`;
  }
  return `encap-kata has hit a bug of its own. Please report it with this:\n${error instanceof Error ? error.stack : error}`;
}
