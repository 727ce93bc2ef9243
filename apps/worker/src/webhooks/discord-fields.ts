import type { Countdown } from '#shared/countdown/countdown.js';
import { durationMs, durationText } from '#shared/countdown/duration.js';
import type { MomentEvent } from '#shared/countdown/events.js';
import type { NetworkSettings } from '#shared/countdown/settings.js';

export function discordFiller(
  event: MomentEvent,
  trigger: string,
  _countdown: Countdown | undefined,
  _settings: NetworkSettings,
): (template: string) => string {
  const left = leftAt(event);
  const fields = new Map(
    Object.entries({ countdown: event.name, trigger, time_left: durationText(left) }),
  );
  return (template) =>
    template.replace(/\{([^{}]+)\}/g, (typed, key: string) => fields.get(key) ?? typed);
}

function leftAt(event: MomentEvent): number {
  if (event.type === 'started') return event.run.ends_at - event.due_at;
  return event.type === 'ended' ? 0 : durationMs(event.milestone);
}
