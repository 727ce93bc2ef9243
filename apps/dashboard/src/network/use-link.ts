import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { ApiError, type Client } from '#client';
import { explain } from '../ui/states.js';
import type { CountdownList } from './countdown-list.js';
import { follow } from './follow.js';
import { statusQuery } from './queries.js';
import { refuseToken } from './token.js';

export type Link = { state: 'connecting' | 'live' } | { state: 'lost'; cause: string };

const HIDDEN_TAB_GRACE_MS = 5000;

/** Follows the network into `countdowns`, and says whether they are current. */
export function useLink(client: Client, countdowns: CountdownList): Link {
  const queries = useQueryClient();
  const [link, setLink] = useState<Link>({ state: 'connecting' });
  const isWatched = useIsWatched();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!isWatched) return undefined;
    const stop = new AbortController();
    const onLost = (error: unknown): void => {
      if (error instanceof ApiError && error.status === 401) refuseToken();
      setLink({ state: 'lost', cause: explain(error) });
    };
    void follow(
      client,
      {
        countdowns,
        onLost,
        onLive() {
          setLink({ state: 'live' });
          void queries.invalidateQueries();
        },
        onEvent({ type }) {
          if (type === 'settings_changed')
            void queries.invalidateQueries({ queryKey: ['settings'] });
        },
      },
      stop.signal,
    );
    // A stream whose network has gone takes a while to fall silent. The browser knows at once.
    const startOver = (): void => setAttempt(attempt + 1);
    addEventListener('offline', startOver, { signal: stop.signal });
    return () => {
      stop.abort();
      setLink({ state: 'connecting' });
    };
  }, [client, countdowns, queries, isWatched, attempt]);

  // The stream stays open while Redis is away, so only asking shows that it is.
  const health = useQuery(statusQuery(client));
  const isFailing = link.state === 'live' && health.isError;
  return isFailing ? { state: 'lost', cause: explain(health.error) } : link;
}

/** A browser allows a host six connections, so tabs that nobody looks at give up their streams. */
function useIsWatched(): boolean {
  const [isWatched, setWatched] = useState(!document.hidden);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const update = (): void => {
      clearTimeout(timer);
      if (document.hidden) timer = setTimeout(() => setWatched(false), HIDDEN_TAB_GRACE_MS);
      else setWatched(true);
    };
    document.addEventListener('visibilitychange', update);
    return () => document.removeEventListener('visibilitychange', update);
  }, []);
  return isWatched;
}
