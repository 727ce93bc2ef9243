import type { ReactNode } from 'react';
import { FIREWORK_PATTERNS, FIREWORK_SHAPES } from '#shared/countdown/definition.js';
import { useSettings } from '../../network/queries.js';
import type { Body } from '../body.js';
import { ChoiceField, FlagField, ListField, TextField } from './fields.js';
import { useBinding } from './form-context.js';
import { AddButton, Part, Parts, Row, Section } from './layout.js';

const PHASES = ['start', 'end'];
const FRESH_EFFECT = { type: 'BALL', colors: ['#ffaa00'], pattern: 'circle' };

export function EffectsSection(): ReactNode {
  const locations = Object.keys(useSettings().data?.locations ?? {});
  const keys = ['sounds', 'teleport', 'send_to', 'firework'];
  return (
    <Section title="Effects" about="Sounds, teleports and fireworks" keys={keys}>
      {PHASES.map((phase) => (
        <Row key={phase}>
          <TextField
            path={`sounds.${phase}`}
            label={`Sound at the ${phase}`}
            placeholder="block.bell.use"
          />
          <TextField
            path={`teleport.${phase}`}
            label={`Teleport at the ${phase} to`}
            placeholder="A location"
            suggestions={locations}
          />
          <TextField
            path={`send_to.${phase}`}
            label={`Send at the ${phase} to`}
            placeholder="A proxy's server"
          />
        </Row>
      ))}
      {PHASES.map((phase) => (
        <FireworkShow key={phase} phase={phase} locations={locations} />
      ))}
    </Section>
  );
}

function FireworkShow({ phase, locations }: { phase: string; locations: string[] }): ReactNode {
  const path = `firework.${phase}`;
  const { value, set } = useBinding<Body>(path);
  if (!value) {
    return (
      <AddButton onClick={() => set({ location: locations[0], effects: [FRESH_EFFECT] })}>
        Add fireworks at the {phase}
      </AddButton>
    );
  }
  return (
    <Part title={`Fireworks at the ${phase}`} onRemove={() => set(undefined)}>
      <Row>
        <TextField
          path={`${path}.location`}
          label="Location"
          hint="Add one in the game: /countdown location add NAME."
          suggestions={locations}
        />
        <TextField path={`${path}.rows`} label="Rows" />
        <TextField path={`${path}.interval`} label="Ticks between rows" />
      </Row>
      <Parts path={`${path}.effects`} noun="Effect" fresh={FRESH_EFFECT}>
        {(effect) => <FireworkEffect path={effect} />}
      </Parts>
    </Part>
  );
}

function FireworkEffect({ path }: { path: string }): ReactNode {
  return (
    <Row>
      <ChoiceField path={`${path}.type`} label="Shape" options={FIREWORK_SHAPES} />
      <ListField path={`${path}.colors`} label="Colours" />
      <ListField path={`${path}.fade`} label="Fades to" />
      <ChoiceField path={`${path}.pattern`} label="Pattern" options={FIREWORK_PATTERNS} />
      <TextField path={`${path}.count`} label="Rockets in a row" />
      <TextField path={`${path}.interval`} label="Ticks between rockets" />
      {['x', 'y', 'z'].map((axis) => (
        <TextField key={axis} path={`${path}.offset.${axis}`} label={`Offset ${axis}`} />
      ))}
      <TextField path={`${path}.power`} label="Power" />
      <FlagField path={`${path}.flicker`} label="Flicker" />
      <FlagField path={`${path}.trail`} label="Trail" />
    </Row>
  );
}
