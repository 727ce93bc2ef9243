import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Jdk } from '../../test/support/jdk.js';
import { until } from '../../test/support/until.js';
import { PLUGINS } from './prepare.js';

/** A real Minestom server with the plugin's jar. LoopbackServer.java has its console commands. */
export class MinestomServer {
  readonly lines: string[] = [];
  private readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;

  constructor(
    jdk: Jdk,
    readonly folder: string,
    readonly port: number,
  ) {
    const classpath = [
      join(PLUGINS, 'target/tminus-minestom.jar'),
      join(PLUGINS, 'minestom/target/test-classes'),
      readFileSync(join(PLUGINS, 'minestom/target/classpath.txt'), 'utf8'),
    ].join(delimiter);
    const light = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
    const options = [...light, '-Dminestom.chunk-view-distance=2', '-cp', classpath];
    mkdirSync(folder);
    this.child = spawn(jdk.java, [...options, 'tminus.minestom.LoopbackServer', `${port}`, folder]);
    this.exited = once(this.child, 'exit');
    for (const input of [this.child.stdout!, this.child.stderr!]) {
      createInterface({ input }).on('line', (line) => this.lines.push(line));
    }
  }

  configure(lines: string): void {
    writeFileSync(join(this.folder, 'config.properties'), lines);
  }

  async run(command: string): Promise<void> {
    const before = this.count(`ran ${command}`);
    this.child.stdin!.write(`${command}\n`);
    await this.logs(`ran ${command}`, before + 1);
  }

  count(text: string): number {
    return this.lines.filter((line) => line.includes(text)).length;
  }

  async logs(text: string, times = 1): Promise<void> {
    await until(() => this.count(text) >= times, 90_000).catch(() => {
      throw new Error(`The server never said "${text}":\n${this.lines.slice(-40).join('\n')}`);
    });
  }

  async stop(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.exited;
  }
}
