import { NotSent, type RconClient } from './client.js';

interface Waiting {
  command: string;
  signal?: AbortSignal;
  resolve(reply: string): void;
  reject(error: Error): void;
}

const GIVEN_UP = 'the server was still busy with an earlier command';

/**
 * Shares one connection. Urgent commands go first. Whoever sends the others waits for each reply
 * before asking again, so they take turns, and nothing stale piles up here.
 */
export class CommandQueue {
  private readonly urgent: Waiting[] = [];
  private readonly routine: Waiting[] = [];
  private isSending = false;

  constructor(private readonly client: RconClient) {}

  /** Rejects with `NotSent` as soon as `signal` aborts, unless the command has left. */
  async sendFirst(command: string, signal: AbortSignal): Promise<string> {
    const withdraw = (): void => {
      const index = this.urgent.findIndex((waiting) => waiting.signal === signal);
      if (index >= 0) this.urgent.splice(index, 1)[0]?.reject(new NotSent(GIVEN_UP));
    };
    signal.addEventListener('abort', withdraw);
    try {
      return await this.enqueue(this.urgent, command, signal);
    } finally {
      signal.removeEventListener('abort', withdraw);
    }
  }

  /** Rejects with `NotSent` if `signal` has aborted when its turn comes. */
  send(command: string, signal?: AbortSignal): Promise<string> {
    return this.enqueue(this.routine, command, signal);
  }

  private enqueue(lane: Waiting[], command: string, signal?: AbortSignal): Promise<string> {
    return new Promise((resolve, reject) => {
      lane.push({ command, signal, resolve, reject });
      if (!this.isSending) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.isSending = true;
    for (let next = this.take(); next; next = this.take()) {
      try {
        if (next.signal?.aborted) throw new NotSent(GIVEN_UP);
        next.resolve(await this.client.send(next.command));
      } catch (error) {
        next.reject(error as Error);
      }
    }
    this.isSending = false;
  }

  private take(): Waiting | undefined {
    return this.urgent.shift() ?? this.routine.shift();
  }
}
