import './states.css';
import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError } from '#client';
import { Button } from './button.js';

export type Tone = 'good' | 'warn' | 'bad' | 'info' | 'plain';

const ICONS = { good: CircleCheck, warn: TriangleAlert, bad: CircleAlert, info: Info, plain: Info };

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

export function Notice(props: { tone: Tone; children: ReactNode; actions?: ReactNode }): ReactNode {
  const Icon = ICONS[props.tone];
  return (
    <div
      className="notice"
      data-tone={props.tone}
      role={props.tone === 'bad' ? 'alert' : undefined}
    >
      <Icon />
      <div className="notice-text">{props.children}</div>
      {props.actions && <div className="cluster">{props.actions}</div>}
    </div>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty card">
      <props.icon />
      <h2>{props.title}</h2>
      {props.children}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status">
      <span className="unseen">Loading</span>
    </div>
  );
}

/** Stands in for the data of a query that has none yet. */
export function Pending(props: { query: { error: Error | null; refetch(): unknown } }): ReactNode {
  const { error, refetch } = props.query;
  if (!error) return <Loading />;
  return (
    <Notice tone="bad" actions={<Button onClick={() => void refetch()}>Try again</Button>}>
      This could not be loaded. {explain(error)}
    </Notice>
  );
}

/** The API's own words for a failure. The browser's, such as "Failed to fetch", help nobody. */
export function explain(error: unknown): string {
  return error instanceof ApiError ? error.message : 'T-minus does not answer.';
}
