import { WebSocket, type ClientOptions } from 'ws';
import { text } from '#shared/text/index.js';
import { until } from '../../../../test/support/until.js';
import type { GameServer } from '../../src/game-server.js';

const ABILITIES = ['book', 'sound', 'sidebar', 'dialog', 'teleport', 'fireworks'];

export function playerOf(number: number, name = `Player${number}`) {
  return { uuid: `00000000-0000-0000-0000-${number.toString(16).padStart(12, '0')}`, name };
}

/** The plugin's end of a real WebSocket, with nothing behind it. */
export class FakePlugin {
  /** Each frame that it has been sent, but for heartbeats. */
  frames: any[][] = [];
  readonly closed: Promise<{ code: number; reason: string }>;

  private constructor(readonly socket: WebSocket) {
    const heartbeat = setInterval(() => this.send(), 1000);
    socket.on('message', (data) => {
      const frame = JSON.parse(String(data));
      if (frame.length > 0) this.frames.push(frame);
    });
    this.closed = new Promise((resolve) =>
      socket.on('close', (code, reason) => resolve({ code, reason: String(reason) })),
    );
    void this.closed.then(() => clearInterval(heartbeat));
  }

  /** Rejects with the HTTP status in its message if it is turned away. */
  static dial(
    url: string,
    token: string,
    options: ClientOptions = {},
    protocols = ['tminus.v1'],
  ): Promise<FakePlugin> {
    const headers = { Authorization: `Bearer ${token}` };
    const socket = new WebSocket(url, protocols, { headers, ...options });
    const plugin = new FakePlugin(socket);
    return new Promise((resolve, reject) =>
      socket.on('open', () => resolve(plugin)).on('error', reject),
    );
  }

  hello(fields: object = {}): void {
    const usual = { boot: 'b1', platform: 'paper', version: '1.21.8', abilities: ABILITIES };
    this.send({ type: 'hello', ...usual, players: [], ...fields });
  }

  send(...messages: object[]): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(messages));
  }

  received(...types: string[]): any[] {
    return this.frames.flat().filter(({ type }) => types.length === 0 || types.includes(type));
  }

  first(type: string, matches: (message: any) => boolean = () => true): Promise<any> {
    return until(() => this.received(type).find(matches));
  }

  async ask(request: object): Promise<any> {
    const id = ++FakePlugin.lastId;
    this.send({ id, ...request });
    return this.first('answer', (answer) => answer.id === id);
  }

  /** Waits until all that was sent so far has arrived, both ways, and hands over what has. */
  async drain(): Promise<any[]> {
    await this.ask({ type: 'complete', sender: { name: 'console', granted: [] }, text: '' });
    const messages = this.received().filter(({ type }) => type !== 'answer');
    this.frames = [];
    return messages;
  }

  /** As `drain`, once every player counts as one of the crowd, which a bar for everyone shows. */
  async settle(server: GameServer): Promise<any[]> {
    const messages = await this.drain();
    const everyone = server.audience({});
    const probe = { id: 'probe', name: text('probe'), progress: 1 };
    everyone.showBossBar({ ...probe, color: 'RED', style: 'SOLID' });
    const { id } = await this.first('bar', (bar) => bar.text.text === 'probe');
    const shown = () => this.received('show_bar').filter((message) => message.id === id);
    await until(() => shown().flatMap(({ to }) => to.players).length === server.players.length);
    everyone.receive({ type: 'hide_boss_bar', id: 'probe' });
    return [...messages, ...(await this.drain()).filter((message) => message.id !== id)];
  }

  private static lastId = 0;
}
