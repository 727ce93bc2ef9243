export type RefusalCode =
  /** No countdown has that name. */
  | 'not_found'
  /** The name is taken. */
  | 'already_exists'
  /** The countdown is not at the version that the caller saw. */
  | 'version_mismatch'
  /** The countdown's state does not allow the command. */
  | 'wrong_state'
  /** The command's argument cannot be applied. */
  | 'invalid'
  /** A stated limit was reached. */
  | 'limit';

/** A request that the rules turn down. Its message is fit to show to whoever asked. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    /** The input at fault, if one is. */
    readonly field?: string,
  ) {
    super(message);
  }
}
