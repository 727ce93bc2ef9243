import type { Socket } from 'node:net';

const READ_BYTES = 1460;
const FRAGMENT_UNITS = 4096;

export interface SessionHost {
  password: string;
  /** Calls `answer` once the game has run the command, or never. */
  submit(command: string, answer: (reply: string) => void): void;
  drop(cause: string): void;
}

/** Serves one connection as vanilla does: each read must hold exactly one packet. */
export function serveSession(socket: Socket, host: SessionHost) {
  let isLoggedIn = false;
  let isBusy = false;
  // What arrives while a command runs piles up, and is then one read.
  let unread: Buffer[] = [];

  const send = (id: number, type: number, body: string) => {
    const packet = Buffer.alloc(Buffer.byteLength(body) + 14);
    packet.writeInt32LE(packet.length - 4, 0);
    packet.writeInt32LE(id, 4);
    packet.writeInt32LE(type, 8);
    packet.write(body, 12);
    socket.write(packet);
  };

  const read = () => {
    if (isBusy || unread.length === 0) return;
    const packet = unread.length === 1 ? unread[0]! : Buffer.concat(unread);
    unread = [];
    const isOnePacket = packet.length >= 14 && packet.readInt32LE(0) === packet.length - 4;
    if (!isOnePacket || packet.length > READ_BYTES) {
      host.drop(isOnePacket ? 'an oversized packet' : 'a split or coalesced packet');
      return void socket.destroy();
    }
    const id = packet.readInt32LE(4);
    const type = packet.readInt32LE(8);
    const body = packet.toString('utf8', 12, packet.indexOf(0, 12));
    if (type === 3) {
      isLoggedIn = body !== '' && body === host.password;
      return send(isLoggedIn ? id : -1, 2, '');
    }
    if (type !== 2) return send(id, 0, `Unknown request ${(type >>> 0).toString(16)}`);
    if (!isLoggedIn) return send(-1, 2, '');

    isBusy = true;
    host.submit(body, (reply) => {
      for (let at = 0; at === 0 || at < reply.length; at += FRAGMENT_UNITS) {
        // Java writes half a surrogate pair as a question mark.
        send(id, 0, reply.slice(at, at + FRAGMENT_UNITS).replace(/\p{Cs}/gu, '?'));
      }
      isBusy = false;
      read();
    });
  };

  socket.setNoDelay(true);
  socket.on('error', () => socket.destroy());
  socket.on('data', (chunk) => {
    unread.push(chunk);
    read();
  });
}
