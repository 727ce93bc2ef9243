import { Moon, Sun } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { IconButton } from '../ui/button.js';
import { Preference, usePreference } from '../ui/preference.js';

const theme = new Preference('tminus.theme');
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export function applyTheme(): void {
  const apply = (): void => document.documentElement.setAttribute('data-theme', theme.get() ?? '');
  theme.subscribe(apply);
  apply();
}

function watchSystem(onChange: () => void): () => void {
  systemIsDark.addEventListener('change', onChange);
  return () => systemIsDark.removeEventListener('change', onChange);
}

export function ThemeSwitch(): ReactNode {
  const system = useSyncExternalStore(watchSystem, () => (systemIsDark.matches ? 'dark' : 'light'));
  const other = (usePreference(theme) ?? system) === 'dark' ? 'light' : 'dark';
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Switch to the ${other} theme`}
      tone="quiet"
      // Choosing the system's theme goes back to following the system.
      onClick={() => theme.set(other === system ? undefined : other)}
    />
  );
}
