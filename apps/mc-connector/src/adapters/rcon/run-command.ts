import type { CommandResult } from '../../game-server.js';
import type { Session } from './link.js';
import { isFailure, plainReply } from './replies.js';
import { ConnectionLost } from './wire/client.js';
import { causeOf } from './wire/explain.js';
import { whyUnsendable } from './wire/frames.js';

/** Runs an operator's command exactly as written, and says what is known of its fate. */
export async function runCommand(
  session: Session | undefined,
  command: string,
  signal: AbortSignal,
): Promise<CommandResult> {
  const obstacle = whyUnsendable(command);
  if (obstacle) return { outcome: 'failed', detail: `Not sent: ${obstacle}.` };
  if (!session) return { outcome: 'not_sent', detail: 'The server is not connected.' };
  try {
    const reply = await session.queue.sendFirst(command, signal);
    return {
      outcome: isFailure(reply) ? 'failed' : 'done',
      detail: plainReply(reply) || undefined,
    };
  } catch (error) {
    return error instanceof ConnectionLost
      ? {
          outcome: 'unknown',
          detail: `Sent to the server, with no reply: ${causeOf(error.cause)}.`,
        }
      : { outcome: 'not_sent', detail: `Not sent: ${(error as Error).message}.` };
  }
}
