import { useEffect, useReducer } from 'react';
import type { Timeline } from '#shared/countdown/countdown.js';
import { clock } from './clock.js';

/** The network's time. Renders again each `period`, in step with `phase`; never, without a period. */
export function useNow(period: number | undefined, phase = 0): number {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const now = clock.now();
  useEffect(() => {
    if (period === undefined) return undefined;
    const due = now + period - ((((now - phase) % period) + period) % period);
    const timer = setTimeout(renderAgain, due - clock.now());
    return () => clearTimeout(timer);
  });
  return now;
}

/** The network's time, renewed at the very instant that a countdown's second changes in the game. */
export function useTick({ run, pending }: Timeline): number {
  const target = run ? (run.paused_at === undefined ? run.ends_at : undefined) : pending[0]?.at;
  const now = useNow(target === undefined ? undefined : 1000, target);
  // A clock that is a little behind must not make a 10 s countdown open with 11.
  return Math.max(now, run?.started_at ?? now);
}
