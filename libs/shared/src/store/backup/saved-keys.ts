import { Script, type Connection } from '../connection.js';

/** A key that is kept beside the log. `values` are the arguments that would write it again. */
export interface SavedKey {
  key: string;
  type: 'hash' | 'set' | 'zset';
  values: string[];
  expires_at?: number;
}

/** Tokens. A restore over a network in use keeps the live ones, or it would undo a revocation. */
export const ACCESS_KEYS = ['tokens', 'server-tokens'];

const SAVED_PATTERNS = [
  ...ACCESS_KEYS,
  'secrets',
  'hidden-players',
  'deliveries*',
  'webhook-deliveries',
  'webhook-order',
  'webhook-gone',
];

/** Naming a key sends the scan to the Cluster node that has ours. KEYS: any. ARGV: cursor, pattern. */
const SCAN = new Script(`return redis.call('SCAN', ARGV[1], 'MATCH', ARGV[2], 'COUNT', 2000)`);

/** KEYS: the key. Returns its type, its milliseconds to live, and its contents. */
const READ = new Script(`
local kind, values = redis.call('TYPE', KEYS[1]).ok, {}
if kind == 'hash' then values = redis.call('HGETALL', KEYS[1]) end
if kind == 'set' then values = redis.call('SMEMBERS', KEYS[1]) end
if kind == 'zset' then
  values = redis.call('ZRANGE', KEYS[1], 0, -1, 'WITHSCORES')
  for i = 1, #values, 2 do values[i], values[i + 1] = values[i + 1], values[i] end
end
return { kind, redis.call('PTTL', KEYS[1]), values }
`);

export async function* readSavedKeys(redis: Connection, now: number): AsyncGenerator<SavedKey> {
  for (const pattern of SAVED_PATTERNS) {
    for (const key of pattern.endsWith('*') ? await namesLike(redis, pattern) : [pattern]) {
      const [type, lifetime, values] = await redis.run<[SavedKey['type'], number, string[]]>(READ, [
        key,
      ]);
      if (values.length > 0)
        yield { key, type, values, expires_at: lifetime > 0 ? now + lifetime : undefined };
    }
  }
}

/** Adds what Redis lacks and overwrites nothing, so a command that has run since stays claimed. */
export async function mergeSavedKeys(redis: Connection, saved: SavedKey[]): Promise<void> {
  const BATCH = 200;
  for (let start = 0; start < saved.length; start += BATCH) {
    await redis.batch((batch) => {
      for (const { key: name, type, values, expires_at } of saved.slice(start, start + BATCH)) {
        const key = redis.key(name);
        if (type === 'set') values.forEach((member) => batch.sadd(key, member));
        if (type === 'hash') pairsOf(values).forEach((pair) => batch.hsetnx(key, ...pair));
        if (type === 'zset') pairsOf(values).forEach((pair) => batch.zadd(key, 'NX', ...pair));
        if (expires_at !== undefined) batch.eval(EXPIRE_UNLESS_SET, 1, key, expires_at);
      }
    });
  }
}

const EXPIRE_UNLESS_SET = `if redis.call('PTTL', KEYS[1]) == -1 then redis.call('PEXPIREAT', KEYS[1], ARGV[1]) end`;

export function pairsOf(values: string[]): [string, string][] {
  return values.flatMap((value, index) =>
    index % 2 ? [[values[index - 1] as string, value]] : [],
  );
}

async function namesLike(redis: Connection, pattern: string): Promise<Set<string>> {
  const names = new Set<string>();
  let cursor = '0';
  do {
    const [next, keys] = await redis.run<[string, string[]]>(
      SCAN,
      ['log'],
      [cursor, redis.key(pattern)],
    );
    for (const key of keys) names.add(key.slice(redis.key('').length));
    cursor = next;
  } while (cursor !== '0');
  return names;
}
