import type { Definition } from '#shared/countdown/definition.js';

/** A running ten-second countdown, or whatever `overrides` make of it. */
export function definitionOf(overrides: Partial<Definition> = {}): Definition {
  const hasLength = overrides.type !== 'FIXED_DATE' && overrides.type !== 'RECURRING';
  return {
    type: 'DURATION',
    ...(hasLength && { duration: '10s' }),
    zone: 'UTC',
    running: true,
    auto_restart: false,
    restart_delay_seconds: 0,
    missed_run_policy: 'SKIP',
    grace: '30s',
    display: {
      types: ['ACTION_BAR'],
      visibility: 'all',
      bossbar: { color: 'BLUE', style: 'SOLID' },
    },
    messages: { format: '{name} {formatted}' },
    ...overrides,
  };
}
