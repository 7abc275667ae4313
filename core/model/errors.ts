/** A failure that the user can act on. Its message names the file or folder, the cause and what to do. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
