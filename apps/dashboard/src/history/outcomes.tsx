import { Check, CircleDashed, CircleHelp, Hourglass, SkipForward, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { targetsServer } from '#shared/display/targets.js';
import type { Server } from '../network/queries.js';
import { lengthOf } from '../ui/time.js';
import type { Entry } from './describe-event.js';

type Delivery = Schemas['Delivery'];

/** The worst first: a server is summed up by the first of these that any of its commands had. */
const OUTCOMES = {
  failed: { label: 'failed', tone: 'bad', icon: X },
  unknown: { label: 'may have run', tone: 'warn', icon: CircleHelp },
  skipped: { label: 'did not run', tone: 'bad', icon: SkipForward },
  waiting: { label: 'waiting', tone: 'info', icon: Hourglass },
  sending: { label: 'sending', tone: 'info', icon: Hourglass },
  done: { label: 'ran', tone: 'good', icon: Check },
};
const NO_RECORD = { label: 'no record', tone: 'plain', icon: CircleDashed };

/** What became of a moment's commands: a tile for each server, and each command a click away. */
export function Outcomes({
  entry,
  servers,
  only,
}: {
  entry: Entry;
  servers: Server[];
  only: string;
}): ReactNode {
  const deliveries = (entry.deliveries ?? []).filter(({ server }) => !only || server === only);
  const commands = [...(entry.commands ?? []), ...(entry.commands_once ?? [])];
  if (commands.length === 0) return null;

  // A server that should have had the commands, and recorded nothing, must not go unseen.
  const expected = servers
    .filter((server) => entry.commands?.length && isExpected(entry, server))
    .map(({ name }) => name)
    .filter((name) => !only || name === only);
  const names = [...new Set([...deliveries.map(({ server }) => server), ...expected])].sort();

  return (
    <div className="outcomes">
      <ul className="cluster" aria-label="Outcome on each server">
        {names.map((name) => (
          <Tile
            key={name}
            name={name}
            deliveries={deliveries.filter(({ server }) => server === name)}
          />
        ))}
        {names.length === 0 && <Tile name={only || 'Any server'} deliveries={[]} />}
      </ul>
      <details>
        <summary>
          <code>{commands.join('; ')}</code>
        </summary>
        {deliveries.length > 0 ? (
          <DeliveryTable deliveries={deliveries} />
        ) : (
          <small>No server has recorded these.</small>
        )}
      </details>
    </div>
  );
}

function isExpected({ servers }: Entry, server: Server): boolean {
  return server.proxy && !servers ? false : targetsServer(servers, server);
}

function Tile({ name, deliveries }: { name: string; deliveries: Delivery[] }): ReactNode {
  const worst = Object.entries(OUTCOMES).find(([key]) =>
    deliveries.some(({ outcome }) => outcome === key),
  );
  const { label, tone, icon: Icon } = worst?.[1] ?? NO_RECORD;
  const ran = deliveries.filter(({ outcome }) => outcome === 'done');
  const late = Math.max(0, ...ran.map(({ late_ms }) => late_ms));
  const detail =
    ran.length === deliveries.length
      ? `+${lengthOf(late)}`
      : `(${ran.length} of ${deliveries.length} ran)`;
  return (
    <li className="tile" data-tone={tone}>
      <Icon />
      <strong>{name}</strong> {label} {ran.length > 0 && detail}
    </li>
  );
}

function DeliveryTable({ deliveries }: { deliveries: Delivery[] }): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>Server</th>
          <th>Command and reply</th>
          <th>Outcome</th>
          <th>Late</th>
        </tr>
      </thead>
      <tbody>
        {deliveries.map(({ server, command, once, outcome, detail, late_ms }, index) => (
          <tr key={index}>
            <td>{server}</td>
            <td>
              <code>{command}</code> {once && <small>once for the network</small>}
              <small className="reply">{detail}</small>
            </td>
            <td data-tone={OUTCOMES[outcome].tone}>{OUTCOMES[outcome].label}</td>
            <td>{lengthOf(late_ms)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
