import { NotSent, WrongPassword, type RconAddress } from './client.js';

const UNKNOWN_HOST = 'the host name is unknown';
const CAUSES: Record<string, string> = {
  ECONNREFUSED:
    'nothing listens there. Is the server running, with enable-rcon=true and this rcon.port?',
  ENOTFOUND: UNKNOWN_HOST,
  EAI_AGAIN: UNKNOWN_HOST,
  EHOSTUNREACH: 'there is no route to the host',
  ENETUNREACH: 'there is no route to the network',
  ECONNRESET: 'it closed the connection',
  EPIPE: 'it closed the connection',
};

/** One sentence for an operator about a connection that could not be made. */
export function explainLoginFailure({ host, port }: RconAddress, error: Error): string {
  if (error instanceof WrongPassword) {
    return `Wrong RCON password for ${host}:${port}. It must match rcon.password in server.properties.`;
  }
  if (error instanceof NotSent) return `The RCON password cannot be sent: ${error.message}.`;
  const cause = causeOf(error);
  const hint = cause.endsWith('?') ? '' : '.';
  const portHint = /closed the connection|not RCON|no answer/.test(cause)
    ? ' Is that rcon.port, rather than the port that players join?'
    : '';
  return `Cannot reach RCON at ${host}:${port}: ${cause}${hint}${portHint}`;
}

export function causeOf(error: NodeJS.ErrnoException): string {
  return CAUSES[error.code ?? ''] ?? (error.message || String(error.code));
}

/** The same for a connection that broke after the login. */
export function explainLoss({ host, port }: RconAddress, error: Error): string {
  return `Lost the RCON connection to ${host}:${port}: ${causeOf(error)}.`;
}
