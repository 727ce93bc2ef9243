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
    if (!this.isSending) return this.start(command, signal);
    return new Promise((resolve, reject) => lane.push({ command, signal, resolve, reject }));
  }

  private start(command: string, signal?: AbortSignal): Promise<string> {
    this.isSending = true;
    const reply = signal?.aborted
      ? Promise.reject(new NotSent(GIVEN_UP))
      : this.client.send(command);
    reply.then(this.startNext, this.startNext);
    return reply;
  }

  private readonly startNext = (): void => {
    this.isSending = false;
    const next = this.urgent.shift() ?? this.routine.shift();
    if (next) this.start(next.command, next.signal).then(next.resolve, next.reject);
  };
}
