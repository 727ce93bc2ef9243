import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '#shared/runtime/package-root.js';
import { until } from './until.js';

export const CLI = join(packageRoot(), 'dist/apps/cli/src/main.js');

type Env = Record<string, string | undefined>;

/** One run of the built `tminus` command. */
export class TminusProcess {
  stdout = '';
  stderr = '';
  /** The exit code, which is null if a signal ended it. */
  readonly exited: Promise<number | null>;
  private ended = false;

  constructor(readonly child: ChildProcess) {
    child.stdout!.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr!.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = new Promise((resolve) => child.on('close', resolve));
    void this.exited.then(() => (this.ended = true));
  }

  /** The structured log so far. */
  get logs(): any[] {
    const lines = this.stderr.split('\n').slice(0, -1);
    return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  /** The API's address, or that of a lone worker's or connector's probes. */
  get url(): string {
    return this.logs.find((line) => line.msg === 'Ready')?.url;
  }

  async ready(): Promise<this> {
    const isReady = () => this.logs.some((line) => line.msg === 'Ready');
    await until(() => this.ended || isReady(), 120_000);
    if (!isReady()) throw new Error(`tminus stopped before it was ready:\n${this.stderr}`);
    return this;
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** An empty folder to run `tminus` in, as an operator would. `close` stops all that it started. */
export class Installation {
  readonly dir = realpathSync(mkdtempSync(join(tmpdir(), 'tminus-')));
  private readonly processes: TminusProcess[] = [];

  /** `env` goes to every process. Without `TMINUS_REDIS_URL`, `up` starts a Redis of its own. */
  constructor(
    readonly env: Env = {},
    /** The command line that stands for `tminus`. */
    public command = [process.execPath, CLI],
  ) {}

  /** Writes a file into the folder, and gives its path. An object is written as JSON, which is YAML. */
  write(name: string, content: string | Uint8Array | object): string {
    const isData = typeof content !== 'string' && !ArrayBuffer.isView(content);
    const path = join(this.dir, name);
    writeFileSync(path, isData ? JSON.stringify(content) : (content as string));
    return path;
  }

  spawn(args: string[], env: Env = {}): TminusProcess {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TMINUS_'));
    const child = spawn(this.command[0], [...this.command.slice(1), ...args], {
      cwd: this.dir,
      // A group of its own, so that a test can signal the whole group as Ctrl-C does.
      detached: true,
      env: {
        ...Object.fromEntries(inherited),
        FORCE_COLOR: undefined,
        TMINUS_PORT: '0',
        ...this.env,
        ...env,
      },
    });
    const started = new TminusProcess(child);
    this.processes.push(started);
    return started;
  }

  /** Starts `up`, `api`, `worker` or `connector`, and waits until it is ready. */
  start(args: string[], env: Env = {}): Promise<TminusProcess> {
    return this.spawn(args, env).ready();
  }

  /** Runs a command to its end. */
  async run(args: string[], { env, input }: { env?: Env; input?: string | Uint8Array } = {}) {
    const started = this.spawn(args, env);
    started.child.stdin!.end(input);
    const code = await started.exited;
    return { code, stdout: started.stdout, stderr: started.stderr };
  }

  async close(): Promise<void> {
    await Promise.all(this.processes.map((started) => started.stop()));
    rmSync(this.dir, { recursive: true, force: true });
  }
}
