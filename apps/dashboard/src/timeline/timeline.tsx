import './timeline.css';
import { CalendarOff } from 'lucide-react';
import { DateTime } from 'luxon';
import { useMemo, type ReactNode } from 'react';
import type { Countdown } from '#shared/countdown/countdown.js';
import { useCountdowns } from '../network/session.js';
import { useNow } from '../network/use-now.js';
import { LongList } from '../ui/long-list.js';
import { Empty, Notice } from '../ui/states.js';
import { dateAndTime, lengthOf, VIEWER_ZONE } from '../ui/time.js';
import { clockChangeIn } from './clock-changes.js';
import { originsOf } from './forecast.js';
import { Lane, placeIn, type Week } from './lane.js';

const MINUTE_MS = 60_000;
const WEEK_MS = 7 * 86_400_000;

export function Timeline({ countdowns }: { countdowns: Countdown[] }): ReactNode {
  const all = useCountdowns();
  const minute = Math.floor(useNow(MINUTE_MS) / MINUTE_MS) * MINUTE_MS;
  const week = useMemo(() => weekFrom(minute), [minute]);
  const origins = useMemo(() => originsOf(all, week.to), [all, week]);
  const active = countdowns.filter(({ name }) => origins.has(name));
  const zones = new Set([VIEWER_ZONE, ...active.map(({ definition }) => definition.zone)]);
  const changes = [...zones].flatMap((zone) => clockChangeIn(zone, week.from, week.to) ?? []);

  if (active.length === 0) {
    return (
      <Empty icon={CalendarOff} title="A quiet week">
        <p>Nothing here is running or waiting to start.</p>
      </Empty>
    );
  }
  return (
    <>
      {changes.map(({ zone, at, byMinutes }) => (
        <Notice key={zone} tone="warn">
          Clocks in {zone} go {byMinutes > 0 ? 'forward' : 'back'} by{' '}
          {lengthOf(Math.abs(byMinutes) * MINUTE_MS)} on {dateAndTime(at, minute)}, your time.
        </Notice>
      ))}
      <section className="card rows" aria-label="The next seven days">
        <div className="lane days">
          <small className="clipped">{VIEWER_ZONE}</small>
          <div className="track">
            {week.midnights.map((at) => (
              <span key={at} style={{ left: placeIn(week, at) }}>
                {DateTime.fromMillis(at, { locale: 'en' }).toFormat('ccc d')}
              </span>
            ))}
          </div>
        </div>
        <LongList label="Coming runs" items={active}>
          {(countdown) => (
            <Lane
              countdown={countdown}
              origins={origins.get(countdown.name) ?? []}
              week={week}
              changes={changes.filter(({ zone }) =>
                [VIEWER_ZONE, countdown.definition.zone].includes(zone),
              )}
            />
          )}
        </LongList>
      </section>
      <ul className="cluster legend">
        <li>
          <i className="run" /> A run and its end
        </li>
        <li>
          <i className="run chained" /> Started by another countdown
        </li>
        <li>
          <i className="run often" /> Too many runs to draw
        </li>
        <li>
          <i className="clock-change" /> Clock change
        </li>
      </ul>
    </>
  );
}

function weekFrom(from: number): Week {
  const today = DateTime.fromMillis(from).startOf('day');
  const midnights = [1, 2, 3, 4, 5, 6, 7].map((days) => today.plus({ days }).toMillis());
  return { from, to: from + WEEK_MS, midnights };
}
