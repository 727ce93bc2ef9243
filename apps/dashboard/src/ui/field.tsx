import { useId, type ReactNode } from 'react';

/** What ties a control to its label and its notes. */
export interface Control {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

export interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  warning?: string;
  /** For several controls under one label. */
  isGroup?: boolean;
  children(control: Control): ReactNode;
}

export function Field({ label, hint, error, warning, isGroup, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? warning ?? hint;
  const noteId = note ? `${id}-note` : undefined;
  const group = isGroup && { role: 'group', 'aria-label': label, 'aria-describedby': noteId };
  return (
    <div className="field" {...group}>
      {isGroup ? <span className="field-label">{label}</span> : <label htmlFor={id}>{label}</label>}
      {children({ id, 'aria-invalid': !!error, 'aria-describedby': noteId })}
      {note && (
        <small id={noteId} data-tone={error ? 'bad' : warning ? 'warn' : undefined}>
          {note}
        </small>
      )}
    </div>
  );
}
