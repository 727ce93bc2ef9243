import type { Config } from '#shared/config/config.js';
import { columns, paint } from '../terminal.js';

const FIRST_COUNTDOWN = { type: 'DURATION', duration: '30s', display: { types: ['BOSS_BAR'] } };

interface Started {
  url: string;
  /** Absent when the operator set it: they have it, and this output may well end up in a log. */
  token?: string;
  config: Config;
}

/** What `up` says once it runs: where it is, how to get in, and something to try. */
export function welcome({ url, token, config }: Started): string[] {
  const servers = Object.keys(config.servers).join(', ');
  const facts = [
    ['Address', url],
    ['Admin token', token ?? 'the one in your settings'],
    // A browser sends a fragment to nobody, so it reaches no log and no referrer.
    ['Dashboard', token ? `${url}/#token=${token}` : `${url}/`],
    ['Data', config.dataDir],
    ...(servers ? [['Servers', servers]] : []),
  ];
  const curl = [
    `curl -X PUT ${url}/v1/countdowns/launch`,
    `-H "Authorization: Bearer ${token ?? '$TMINUS_ADMIN_TOKEN'}"`,
    `-H "Content-Type: application/json"`,
    `-d ${quoted(JSON.stringify(FIRST_COUNTDOWN))}`,
  ];
  return [
    '',
    paint('bold', 'T-minus is running. Ctrl-C stops it.'),
    '',
    ...columns(facts.map(([label = '', value = '']) => [`  ${paint('dim', `${label}:`)}`, value])),
    '',
    config.console ? 'Start a countdown, and watch it here:' : 'Start a countdown:',
    '',
    `  ${curl.join(' ')}`,
    '',
  ];
}

function quoted(json: string): string {
  return process.platform === 'win32' ? `"${json.replaceAll('"', '\\"')}"` : `'${json}'`;
}
