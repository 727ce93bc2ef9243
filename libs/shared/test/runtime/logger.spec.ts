import { DEFAULT_CONFIG } from '#shared/config/config.js';
import { createLogger } from '#shared/runtime/logger.js';

function logOf(write, format: 'json' | 'pretty' = 'json') {
  let output = '';
  const config = {
    ...DEFAULT_CONFIG,
    log: { level: 'info' as const, format },
    dataDir: '',
    adminToken: 'open-sesame',
    redis: { url: 'redis://app:p%40ss%22word@cache', prefix: 'p' },
    servers: {
      lobby: { host: 'h', port: 1, password: 'r(c)on\\"pass', groups: [] },
      short: { host: 'h', port: 2, password: 'e', groups: [] },
    },
  };
  write(createLogger(config, { write: (line) => void (output += line) }));
  return output;
}

test.each([
  ['the token open-sesame', 'the token [redacted]'],
  ['login p@ss"word failed', 'login [redacted] failed'],
  ['sent r(c)on\\"pass', 'sent [redacted]'],
  ['at rediss://other:hunter2@cache:6379', 'at rediss://other:[redacted]@cache:6379'],
  ['Authorization: Bearer abcdefgh1234', 'Authorization: Bearer [redacted]'],
  [
    'https://discord.com/api/webhooks/1/ab-c failed',
    'https://discord.com/api/webhooks/[redacted] failed',
  ],
  ['GET /?token=abc&x=1', 'GET /?token=[redacted]&x=1'],
  [`tms_${'A'.repeat(43)} and whsec_${'b'.repeat(32)}`, '[redacted] and [redacted]'],
  ['see http://127.0.0.1:8465/docs', 'see http://127.0.0.1:8465/docs'],
])('%s', (message, expected) => {
  const line = JSON.parse(logOf((log) => log.error({ err: new Error(message) }, message)));
  expect(line).toMatchObject({ level: 'error', msg: expected, err: { message: expected } });
  expect(line.err.stack).toContain(`Error: ${expected}\n`);
});

test('a secret is hidden by its key, at any depth and in a child logger', () => {
  const output = logOf((log) =>
    log.child({ token: 't' }).info({ a: [{ password: 'e', name: 'e' }] }),
  );
  expect(JSON.parse(output)).toMatchObject({
    token: '[redacted]',
    a: [{ password: '[redacted]', name: 'e' }],
  });
});

test('the readable form hides secrets too', () => {
  const output = logOf((log) => log.warn({ server: 'lobby' }, 'Refused open-sesame'), 'pretty');
  expect(output).toMatch(/\d\d:\d\d:\d\d.*warn .*Refused \[redacted\].*server="lobby"/);
});
