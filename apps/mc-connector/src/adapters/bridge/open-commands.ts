import type { CommandResult, GameCommand } from '../../game-server.js';
import type { Down } from './wire/down.js';
import { LIMITS } from './wire/limits.js';
import type { Up } from './wire/up.js';

/** A game that is stalled for longer gives the command back, and its lateness is judged again. */
const START_WITHIN_MS = 5000;
const OUTCOME_WITHIN_MS = 30_000;

interface OpenCommand extends GameCommand {
  readonly signal: AbortSignal;
  readonly result: Promise<CommandResult>;
  settle(result: CommandResult): void;
}

/**
 * The commands whose outcome a plugin has yet to report. A plugin remembers the ids that it ran
 * until it restarts, so after a broken link it is safe to ask the same one again.
 */
export class OpenCommands {
  private readonly open = new Map<string, OpenCommand>();

  constructor(private readonly send: (message: Down) => void) {}

  run(command: GameCommand, signal: AbortSignal): Promise<CommandResult> {
    const earlier = this.open.get(command.id);
    if (earlier) return earlier.result;
    if (signal.aborted || this.open.size >= LIMITS.openCommands) {
      return Promise.resolve({ outcome: 'not_sent', detail: 'The server is busy.' });
    }
    let resolve: (result: CommandResult) => void;
    const result = new Promise<CommandResult>((settled) => (resolve = settled));
    const settle = (outcome: CommandResult): void => {
      clearTimeout(timer);
      this.open.delete(command.id);
      resolve(outcome);
    };
    const silence: CommandResult = { outcome: 'unknown', detail: 'The plugin did not report.' };
    const timer = setTimeout(settle, OUTCOME_WITHIN_MS, silence);

    const opened = { ...command, signal, result, settle };
    this.open.set(command.id, opened);
    this.ask(opened);
    return result;
  }

  report({ id, status, reply }: Up<'outcome'>): void {
    const outcome = status === 'not_run' ? 'not_sent' : status;
    this.open.get(id)?.settle({ outcome, detail: reply });
  }

  askAgain(): void {
    this.open.forEach((command) => this.ask(command));
  }

  giveUp(detail: string): void {
    this.open.forEach((command) => command.settle({ outcome: 'unknown', detail }));
  }

  /** With no time to start it, the plugin only says whether it ran before. */
  private ask({ id, text, signal }: OpenCommand): void {
    this.send({ type: 'command', id, line: text, within_ms: signal.aborted ? 0 : START_WITHIN_MS });
  }
}
