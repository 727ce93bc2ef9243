import { Preference } from '../ui/preference.js';

export const token = new Preference('tminus.token');

let refused = false;

/** Whether the API turned down the latest token, as against there having been none. */
export function wasTokenRefused(): boolean {
  return refused;
}

export function signIn(value: string): void {
  // No header can carry other characters, so the API would never get to refuse them.
  if (!/^[ -~]+$/.test(value)) return refuseToken();
  refused = false;
  token.set(value);
}

export function signOut(): void {
  token.set(undefined);
}

export function refuseToken(): void {
  refused = true;
  signOut();
}

/** Takes the token from a `#token=…` link, which no server or referrer sees, and wipes the address. */
export function takeTokenFromLink(): void {
  if (!location.hash.startsWith('#token=')) return;
  // In a fragment, + is itself and not a space.
  const value = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('token');
  history.replaceState(null, '', `${location.pathname}#/`);
  signIn(value ?? '');
}
