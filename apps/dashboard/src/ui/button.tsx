import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  tone?: 'primary' | 'danger' | 'quiet';
}

export function Button({ icon: Icon, tone, children, className, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={['button', tone, className].filter(Boolean).join(' ')}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string }): ReactNode {
  return <Button className="square" aria-label={label} title={label} {...rest} />;
}

interface SwitcherProps<T> {
  label: string;
  value: T;
  options: { value: T; label: string; icon?: LucideIcon }[];
  onChange(value: NoInfer<T>): void;
}

/** A few buttons, of which one is down. */
export function Switcher<T extends string>(props: SwitcherProps<T>): ReactNode {
  return (
    <div className="switcher" role="group" aria-label={props.label}>
      {props.options.map(({ value, label, icon: Icon }) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {Icon && <Icon />}
          {label}
        </button>
      ))}
    </div>
  );
}
