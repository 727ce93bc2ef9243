import { useSyncExternalStore } from 'react';

/** A text that this browser remembers and its tabs share. Without storage it lasts for the visit. */
export class Preference {
  private value: string | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly key: string) {
    withStorage((storage) => (this.value = storage.getItem(key) ?? undefined));
    addEventListener('storage', (event) => {
      if (event.key === key) this.change(event.newValue ?? undefined);
    });
  }

  readonly get = (): string | undefined => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(value: string | undefined): void {
    withStorage((storage) =>
      value === undefined ? storage.removeItem(this.key) : storage.setItem(this.key, value),
    );
    this.change(value);
  }

  private change(value: string | undefined): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }
}

export function usePreference(preference: Preference): string | undefined {
  return useSyncExternalStore(preference.subscribe, preference.get);
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // The browser's settings forbid storage.
  }
}
