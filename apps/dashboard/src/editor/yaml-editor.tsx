import type { ReactNode } from 'react';
import { describeProblem, type Problem, type Reading } from '#shared/definition/index.js';

interface YamlEditorProps {
  text: string;
  reading: Reading<unknown>;
  isReadOnly: boolean;
  onChange(text: string): void;
}

/** A plain text area over a copy of its lines, which carries their numbers and marks. */
export function YamlEditor({ text, reading, isReadOnly, onChange }: YamlEditorProps): ReactNode {
  const { errors, warnings } = reading;
  const toneOf = (line: number): string | undefined => {
    const isHere = (problem: Problem): boolean => problem.line === line;
    return errors.some(isHere) ? 'bad' : warnings.some(isHere) ? 'warn' : undefined;
  };
  return (
    <div className="card stack">
      <div className="yaml">
        <ol aria-hidden>
          {text.split('\n').map((line, index) => (
            <li key={index} data-tone={toneOf(index + 1)}>
              <span>{line || ' '}</span>
            </li>
          ))}
        </ol>
        <textarea
          aria-label="Definition as YAML"
          aria-invalid={errors.length > 0}
          aria-describedby="yaml-problems"
          value={text}
          readOnly={isReadOnly}
          autoCapitalize="off"
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
        />
      </div>
      <ul id="yaml-problems" className="yaml-problems">
        {[...errors, ...warnings].map((problem, index) => (
          <li key={index} data-tone={index < errors.length ? 'bad' : 'warn'}>
            {describeProblem(problem)}
          </li>
        ))}
      </ul>
    </div>
  );
}
