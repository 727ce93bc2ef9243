import './form.css';
import type { ReactNode } from 'react';
import { useServers } from '../../network/queries.js';
import { listed } from '../../ui/words.js';
import { AfterwardsSection, CommandsSection, MilestonesSection } from './action-sections.js';
import { DisplaySection, MessagesSection, TimingSection } from './display-sections.js';
import { EffectsSection } from './effects-section.js';
import { FlagField, ListField, TextField } from './fields.js';
import { FormContext, type Form } from './form-context.js';
import { Row, Section } from './layout.js';
import { ScheduleSection } from './schedule-section.js';

export function DefinitionForm(form: Form): ReactNode {
  return (
    <FormContext value={form}>
      <ScheduleSection />
      <DisplaySection />
      <AudienceSection />
      <CommandsSection />
      <AfterwardsSection />
      <MessagesSection />
      <TimingSection />
      <MilestonesSection />
      <EffectsSection />
    </FormContext>
  );
}

function AudienceSection(): ReactNode {
  const servers = useServers().data ?? [];
  const known = [...new Set(servers.flatMap(({ name, groups }) => [...groups, name]))];
  const keys = ['servers', 'players', 'public', 'display.visibility'];
  return (
    <Section title="Audience" about="Where, and for whom" keys={keys}>
      <ListField
        path="servers"
        label="Servers and groups"
        placeholder="All servers"
        hint={known.length > 0 && `Between commas. The network has ${listed(known, 8)}.`}
      />
      <Row>
        <ListField path="players" label="Only these players" placeholder="Everyone" />
        <TextField
          path="display.visibility"
          label="Permission to see it"
          hint="Or all. Over RCON, an entity tag."
        />
      </Row>
      <FlagField
        path="public"
        label="Public"
        hint="Anyone may see its text and time in the overlay, the JSON and the calendar."
      />
    </Section>
  );
}
