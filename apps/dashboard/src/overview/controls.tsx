import { Diff, Pause, Play, Square } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { stateOf, type Countdown } from '#shared/countdown/countdown.js';
import { useHasRole, useSession } from '../network/session.js';
import { Button, IconButton } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Field } from '../ui/field.js';
import { explain } from '../ui/states.js';
import { toast } from '../ui/toasts.js';
import { useAction, type Action } from './use-action.js';

const MAIN_ACTIONS = {
  running: { verb: 'pause', label: 'Pause', icon: Pause },
  paused: { verb: 'resume', label: 'Resume', icon: Play },
  waiting: { verb: 'start', label: 'Start', icon: Play },
  stopped: { verb: 'start', label: 'Start', icon: Play },
} as const;

/** Each button keeps its place in every state, so that a second click never lands on another. */
export function Controls({ countdown }: { countdown: Countdown }): ReactNode {
  const { name, run } = countdown;
  const { isLive } = useSession();
  const action = useAction(name);
  const [isAdjusting, setAdjusting] = useState(false);
  if (!useHasRole('operator')) return null;

  const state = stateOf(countdown);
  const { verb, label, icon } = MAIN_ACTIONS[state];
  const act = (what: Action) => (): void =>
    action.mutate(what, { onError: (error) => toast('bad', explain(error)) });

  return (
    <div className="controls">
      <Button
        icon={icon}
        aria-label={`${label} ${name}`}
        disabled={!isLive}
        onClick={act({ verb })}
      >
        {label}
      </Button>
      <IconButton
        icon={Square}
        label={`Stop ${name}`}
        disabled={!isLive || state === 'stopped'}
        onClick={act({ verb: 'stop' })}
      />
      <Button
        aria-label={`+5m for ${name}`}
        disabled={!isLive || !run}
        onClick={act({ verb: 'extend', by: '5m' })}
      >
        +5m
      </Button>
      <IconButton
        icon={Diff}
        label={`Adjust the time of ${name}`}
        disabled={!isLive || !run}
        onClick={() => setAdjusting(true)}
      />
      {isAdjusting && <AdjustTime name={name} onClose={() => setAdjusting(false)} />}
    </div>
  );
}

function AdjustTime({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const action = useAction(name);
  const [typed, setTyped] = useState('');
  const extend = (by: string): void =>
    action.mutate({ verb: 'extend', by }, { onSuccess: onClose });
  return (
    <Dialog title={`Adjust the time of ${name}`} onClose={onClose}>
      <div className="cluster">
        {['-5m', '-1m', '+30s', '+1m', '+15m', '+1h'].map((by) => (
          <Button key={by} disabled={action.isPending} onClick={() => extend(by)}>
            {by}
          </Button>
        ))}
      </div>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          extend(typed);
        }}
      >
        <Field
          label="Another amount"
          hint="Such as 1h30m, or -45s to take time off. Only this run changes."
          error={action.error ? explain(action.error) : undefined}
        >
          {(control) => (
            <input {...control} required value={typed} onChange={(e) => setTyped(e.target.value)} />
          )}
        </Field>
        <Button type="submit" tone="primary" disabled={action.isPending}>
          Apply
        </Button>
      </form>
    </Dialog>
  );
}
