import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';

/** The network between a plugin and the bridge, which a test can break. With `tls`, it adds that. */
export class Relay {
  /** All that the connector has said. Its frames are not masked, so they can be searched. */
  downstream = '';
  /** Once the connector has said this, nothing more from the plugin gets through until a cut. */
  deafAfter?: string;
  private isDown = false;
  private readonly sockets = new Set<Socket>();
  private readonly server: Server;

  constructor(
    private readonly target: number,
    tls?: TlsOptions,
  ) {
    const accept = (plugin: Socket) => this.carry(plugin);
    this.server = tls ? createTlsServer(tls, accept) : createServer(accept);
  }

  /** Gives its port. */
  async listen(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return (this.server.address() as AddressInfo).port;
  }

  cut(): void {
    this.isDown = true;
    this.deafAfter = undefined;
    this.sockets.forEach((socket) => socket.destroy());
  }

  restore(): void {
    this.isDown = false;
  }

  close(): void {
    this.cut();
    this.server.close();
  }

  private carry(plugin: Socket): void {
    if (this.isDown) return void plugin.destroy();
    const bridge = connect(this.target, '127.0.0.1');
    for (const [from, to] of [
      [plugin, bridge],
      [bridge, plugin],
    ] as const) {
      this.sockets.add(from.setNoDelay());
      from.on('error', () => to.destroy()).on('close', () => to.end());
      from.pipe(to);
    }
    bridge.on('data', (chunk) => {
      this.downstream += chunk.toString('latin1');
      if (this.deafAfter && this.downstream.includes(this.deafAfter)) plugin.unpipe(bridge);
    });
  }
}
