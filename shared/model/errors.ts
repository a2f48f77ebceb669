/** A fault in what the user gave or asked for. Its message says what, where and how to mend it. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}
