import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** Longer than any Redis command may take. */
const DRAIN_MS = 5000;

/** Lets requests in hand finish, and closes each connection as soon as it has none. */
export function drainOnClose(fastify: FastifyInstance): void {
  const server: Server = fastify.server;
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
  });
  fastify.addHook('preClose', (done) => {
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      // Browsers connect ahead of need, and Node does not count such a connection as idle.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 20).unref();
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS).unref();
    server.once('close', () => [sweep, deadline].forEach(clearTimeout));
    done();
  });
}
