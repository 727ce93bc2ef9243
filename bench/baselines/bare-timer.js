// The least that a connector could do: write to ten sockets once a second. Its spread is the machine's.
import { once } from 'node:events';
import { connect } from 'node:net';

process.send('ready');
const [{ port, firstAt }] = await once(process, 'message');
const sockets = Array.from({ length: 10 }, () =>
  connect({ host: '127.0.0.1', port, noDelay: true }),
);
process.on('disconnect', () => process.exit());

function writeAt(instant) {
  setTimeout(() => {
    for (const socket of sockets) socket.write(`${instant}`);
    writeAt(instant + 1000);
  }, instant - Date.now());
}
writeAt(firstAt);
