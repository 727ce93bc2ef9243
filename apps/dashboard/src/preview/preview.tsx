import { Radio } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { secondsLeft, type Countdown, type Timeline } from '#shared/countdown/countdown.js';
import type { Definition } from '#shared/countdown/definition.js';
import type { NetworkSettings } from '#shared/countdown/settings.js';
import { useCountdowns } from '../network/session.js';
import { useTick } from '../network/use-now.js';
import { Button } from '../ui/button.js';
import { clockFace } from '../ui/time.js';
import { GameScreen } from './game-screen.js';
import { ROUND_SECONDS, sceneAt, secondsIn } from './scene.js';

interface PreviewProps {
  name: string;
  definition: Definition;
  settings: NetworkSettings;
  lengthSeconds: number;
  /** The real run, which the preview follows until the slider is moved. */
  live?: Timeline;
}

const NOT_RUNNING: Timeline = { pending: [] };

export function Preview({ live = NOT_RUNNING, ...subject }: PreviewProps): ReactNode {
  const { definition, lengthSeconds } = subject;
  const [chosen, setChosen] = useState<number>();
  const now = useTick(chosen === undefined ? live : NOT_RUNNING);
  const countdowns = useCountdowns();
  const find = (name: string): Countdown | undefined => countdowns.get(name);
  const stops = useMemo(() => stopsOf(definition, lengthSeconds), [definition, lengthSeconds]);
  const unchosen = live.run ? secondsLeft(live, now) : tellingMoment(definition, lengthSeconds);
  const seconds = Math.min(chosen ?? unchosen, lengthSeconds);

  return (
    <>
      <GameScreen scene={sceneAt({ ...subject, secondsLeft: seconds, now, find })} />
      <div className="scrubber">
        <label htmlFor="time-left">Time left</label>
        <input
          id="time-left"
          type="range"
          max={stops.length - 1}
          value={stops.findIndex((stop) => stop >= seconds)}
          aria-valuetext={clockFace(seconds)}
          onChange={(event) => setChosen(stops[event.target.valueAsNumber])}
        />
        <code>{clockFace(seconds)}</code>
        {live.run && (
          <Button
            icon={Radio}
            tone="quiet"
            aria-pressed={chosen === undefined}
            onClick={() => setChosen(undefined)}
          >
            Live
          </Button>
        )}
      </div>
    </>
  );
}

/** Part of the way through, and late enough for at least one display to be up. */
function tellingMoment({ display }: Definition, lengthSeconds: number): number {
  const windows = display.types.map((type) => display.windows?.[type]);
  const longest = Math.max(1, ...windows.map((window) => (window ? secondsIn(window) : Infinity)));
  return Math.ceil(Math.min(lengthSeconds, longest) * 0.7);
}

/** The slider's stops: single seconds near the end, ever wider steps before, and every milestone. */
function stopsOf({ milestones = [], display }: Definition, lengthSeconds: number): number[] {
  const marks = [...milestones.map(({ at }) => at), ...Object.values(display.windows ?? {})];
  const stops = new Set([lengthSeconds, ...ROUND_SECONDS, ...marks.map(secondsIn)]);
  for (let stop = 0; stop < lengthSeconds; stop += Math.ceil((stop + 1) / 20)) stops.add(stop);
  return [...stops].filter((stop) => stop <= lengthSeconds).sort((a, b) => a - b);
}
