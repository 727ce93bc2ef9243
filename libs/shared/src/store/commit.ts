import { SETTINGS_NAME, type Draft, type Versioned } from '../countdown/draft.js';
import { nextDue } from '../countdown/due.js';
import { FORMAT_VERSION } from '../countdown/events.js';
import { Script, type Connection } from './connection.js';
import { encodeState } from './read-model.js';

/**
 * The one way that events are written. It checks first, then appends and updates the read model.
 *
 * KEYS: log, states, heads, names, due, secrets, format, receipt.
 * ARGV: format, not before, not after, most countdowns, how many are new, receipt, its lifetime;
 *   then four lists, each after its length: expected (name, version), events (name, JSON),
 *   changes (name, version, state or '', due or '', 1 if new) and secrets (id, value or '').
 * Returns a `CommitResult`.
 */
const COMMIT = new Script(`
local log, states, heads, names, due, secrets, format, receipt = unpack(KEYS)
local cursor = 7
local function each(width, visit)
  local first = cursor + 2
  cursor = cursor + 1 + ARGV[cursor + 1] * width
  for i = first, cursor, width do visit(unpack(ARGV, i, i + width - 1)) end
end

local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
if now < tonumber(ARGV[2]) then return 'early' end
if now > tonumber(ARGV[3]) then return 'stale' end
if ARGV[6] ~= '' and redis.call('EXISTS', receipt) == 1 then return 'conflict' end

local latest, conflict = {}, false
each(2, function(name, expected)
  local version, id = string.match(redis.call('HGET', heads, name) or '0 ', '(%d+) (.*)')
  latest[name] = id
  conflict = conflict or version ~= expected
end)
if conflict then return 'conflict' end
local new = tonumber(ARGV[5])
if new > 0 and redis.call('ZCARD', names) + new > tonumber(ARGV[4]) then return 'limit' end

-- A full Redis refuses a script's first write or none, so the commit is whole either way.
redis.call('SETNX', format, ARGV[1])
each(2, function(name, event)
  latest[name] = redis.call('XADD', log, '*', 'event', event, 'prev', latest[name])
end)
each(5, function(name, version, state, dueAt, isNew)
  redis.call('HSET', heads, name, version .. ' ' .. latest[name])
  if state == '' then
    redis.call('HDEL', states, name)
    redis.call('ZREM', names, name)
  else
    redis.call('HSET', states, name, state)
    if isNew == '1' then redis.call('ZADD', names, 0, name) end
  end
  if dueAt == '' then redis.call('ZREM', due, name) else redis.call('ZADD', due, dueAt, name) end
end)
each(2, function(id, value)
  if value == '' then redis.call('HDEL', secrets, id) else redis.call('HSET', secrets, id, value) end
end)
if ARGV[6] ~= '' then redis.call('SET', receipt, ARGV[6], 'PX', ARGV[7]) end
return 'committed'
`);

export type CommitResult = 'committed' | 'conflict' | 'early' | 'stale' | 'limit';

export interface Commit {
  draft: Draft;
  /** What the draft was worked out from. The commit is refused if any of it has changed. */
  stored: ReadonlyMap<string, Versioned>;
  actor: string;
  mostCountdowns: number;
  receipt?: { key: string; value: string };
}

export const SYSTEM_ACTOR = 'system';

/** A draft from a process that froze, or one held up on the way, is not stored after this long. */
const DRAFT_LIFETIME_MS = 10_000;
const RECEIPT_LIFETIME_MS = 86_400_000;

/** Encodes a commit now, and returns the function that sends it. */
export function prepareCommit(
  redis: Connection,
  { draft, stored, actor, mostCountdowns, receipt }: Commit,
): () => Promise<CommitResult> {
  const isNew = (name: string, { countdown }: Versioned): boolean =>
    !!countdown && !stored.get(name)?.countdown;
  const added = [...draft.changed].filter(([name, entry]) => isNew(name, entry)).length;
  const args = [
    FORMAT_VERSION,
    draft.notBefore,
    draft.now + DRAFT_LIFETIME_MS,
    mostCountdowns,
    added,
    receipt?.value ?? '',
    RECEIPT_LIFETIME_MS,
  ];

  args.push(stored.size);
  for (const [name, { version }] of stored) args.push(name, version);

  args.push(draft.events.length);
  for (const event of draft.events) {
    const by = draft.causedByTime.has(event) ? SYSTEM_ACTOR : actor;
    args.push(
      event.name ?? SETTINGS_NAME,
      JSON.stringify({ format: FORMAT_VERSION, actor: by, ...event }),
    );
  }

  args.push(draft.changed.size);
  for (const [name, entry] of draft.changed) {
    const due = entry.countdown && nextDue(entry.countdown);
    args.push(name, entry.version, encodeState(entry), due?.at ?? '', isNew(name, entry) ? 1 : 0);
  }

  args.push(draft.secrets.size);
  for (const [id, value] of draft.secrets) args.push(id, value ?? '');

  const keys = [
    'log',
    'states',
    'heads',
    'names',
    'due',
    'secrets',
    'format',
    receipt?.key ?? 'receipt',
  ];
  return () => redis.run<CommitResult>(COMMIT, keys, args);
}
