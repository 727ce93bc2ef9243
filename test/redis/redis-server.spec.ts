import { Redis } from 'ioredis';
import { RedisServer } from '../support/redis-server.js';

test('stopping a test Redis waits for the fork that is still saving', async () => {
  const server = await RedisServer.start(['--rdb-key-save-delay', '1000000']);
  const client = new Redis(server.url);
  let log = '';
  server.child.stdout.on('data', (chunk) => (log += chunk));
  try {
    await client.set('key', 'slow to save');
    await client.bgsave();
  } finally {
    client.disconnect();
    await server.stop();
  }

  // The fork's last words, which it logs as PID:C whether it saved or gave up.
  expect(log).toMatch(/^\d+:C /m);
});
