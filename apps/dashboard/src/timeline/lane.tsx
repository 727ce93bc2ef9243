import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Countdown } from '#shared/countdown/countdown.js';
import { useCountdowns } from '../network/session.js';
import { dateAndTime } from '../ui/time.js';
import { counted, listed } from '../ui/words.js';
import type { ClockChange } from './clock-changes.js';
import { forecast, type ComingRun, type Forecast } from './forecast.js';

export interface Week {
  from: number;
  to: number;
  midnights: number[];
}

interface LaneProps {
  countdown: Countdown;
  origins: string[];
  week: Week;
  changes: ClockChange[];
}

export function placeIn({ from, to }: Week, at: number): string {
  return `${Math.min(1, Math.max(0, (at - from) / (to - from))) * 100}%`;
}

export function Lane({ countdown, origins, week, changes }: LaneProps): ReactNode {
  const all = useCountdowns();
  // A forecast is costly, so it is made again only when something that leads here has changed.
  const causes = origins.map((name) => `${name}@${all.get(name)?.version}`).join();
  const coming = useMemo(
    () => forecast(countdown, origins, all, week.to),
    [countdown, causes, week],
  );
  const drawn = coming.isCutShort ? coming.runs.slice(0, 1) : coming.runs;
  const span = (start: number, end: number): CSSProperties => ({
    left: placeIn(week, start),
    width: `calc(${placeIn(week, end)} - ${placeIn(week, start)})`,
  });
  const titleOf = ({ end, after }: ComingRun): string =>
    `${after ? `Follows ${after}. ` : ''}Ends ${dateAndTime(end, week.from)}`;

  return (
    <div className="lane" data-bar={countdown.definition.display.bossbar.color}>
      <div className="countdown-name">
        <Link href={`/countdowns/${countdown.name}`} className="clipped">
          {countdown.name}
        </Link>
        <small className="clipped">{summaryOf(coming, week)}</small>
      </div>
      <div className="track">
        {week.midnights.map((at) => (
          <i key={at} className="midnight" style={{ left: placeIn(week, at) }} />
        ))}
        {drawn.map((run) => (
          <i
            key={run.end}
            className={`run ${run.after ? 'chained' : ''} ${run.end > week.to ? 'unending' : ''}`}
            style={span(run.start, run.end)}
            onPointerEnter={(event) => (event.currentTarget.title = titleOf(run))}
          />
        ))}
        {coming.isCutShort && (
          <i className="run often" style={span(drawn[0]?.end ?? week.from, week.to)} />
        )}
        {changes.map(({ zone, at }) => (
          <i key={zone} className="clock-change" style={{ left: placeIn(week, at) }} title={zone} />
        ))}
      </div>
    </div>
  );
}

function summaryOf({ runs, isCutShort }: Forecast, week: Week): string {
  const [next] = runs;
  if (!next) return isCutShort ? 'Far along a chain' : 'Does not run this week';
  const ends = runs.filter(({ end }) => end <= week.to).length;
  const causes = [...new Set(runs.flatMap(({ after }) => after ?? []))];
  const count = isCutShort ? 'many ends' : ends > 1 && counted(ends, 'end');
  const chain = causes.length > 0 && `after ${listed(causes, 2)}`;
  return [dateAndTime(next.end, week.from), chain, count].filter(Boolean).join(' · ');
}
