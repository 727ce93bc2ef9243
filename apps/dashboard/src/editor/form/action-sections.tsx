import { useMemo, type ReactNode } from 'react';
import { BAR_COLORS, MISSED_RUN_POLICIES } from '#shared/countdown/definition.js';
import { useCountdowns } from '../../network/session.js';
import { ChoiceField, FlagField, ListField, TemplateField, TextField } from './fields.js';
import { Parts, Row, Section } from './layout.js';

const POLICIES = {
  SKIP: 'Run nothing',
  RUN_SINGLE: 'Run the latest',
  RUN_ALL: 'Run each in order',
};

export function CommandsSection(): ReactNode {
  return (
    <Section title="Commands" about="What the consoles run, one on each line" keys={['commands']}>
      <ListField lines path="commands.end" label="At the end, on every server" />
      <ListField
        lines
        path="commands.end_once"
        label="At the end, on one server only"
        hint="For rewards in a database that the servers share."
      />
      <ListField lines path="commands.start" label="At the start, on every server" />
      <Row>
        <TextField path="grace" label="Missed when later than" />
        <ChoiceField
          path="missed_run_policy"
          label="After missed ends"
          options={MISSED_RUN_POLICIES}
          labels={POLICIES}
        />
      </Row>
    </Section>
  );
}

export function MilestonesSection(): ReactNode {
  return (
    <Section title="Milestones" about="Warnings before the end" keys={['milestones']}>
      <Parts
        path="milestones"
        noun="Milestone"
        fresh={{ at: '1m', message: '{name} ends in {formatted}' }}
      >
        {(path) => (
          <>
            <Row>
              <TextField path={`${path}.at`} label="Before the end" />
              <ChoiceField
                path={`${path}.bar_color`}
                label="Bar turns"
                options={BAR_COLORS}
                labels={{ '': 'No change' }}
              />
              <TextField path={`${path}.sound`} label="Sound" />
            </Row>
            <TemplateField path={`${path}.message`} label="Chat message" />
            <Row>
              <TemplateField path={`${path}.title`} label="Title" />
              <TemplateField path={`${path}.subtitle`} label="Subtitle" />
            </Row>
            <Row>
              <ListField lines path={`${path}.commands`} label="Commands" />
              <TextField path={`${path}.send_to`} label="Send players to server" />
            </Row>
          </>
        )}
      </Parts>
    </Section>
  );
}

export function AfterwardsSection(): ReactNode {
  const countdowns = useCountdowns();
  const names = useMemo(() => [...countdowns.keys()], [countdowns]);
  const keys = ['auto_restart', 'start_countdown', 'restart_delay_seconds'];
  return (
    <Section title="Afterwards" about="Restart, or start another" keys={keys}>
      <FlagField
        path="auto_restart"
        label="Restart by itself"
        hint="This wins over starting another."
      />
      <Row>
        <TextField path="start_countdown" label="Then start" suggestions={names} />
        <TextField path="restart_delay_seconds" label="Seconds to wait first" />
      </Row>
    </Section>
  );
}
