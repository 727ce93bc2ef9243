import { styleText } from 'node:util';
import { pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from '../config/config.js';
import { redactor, secretsOf } from './redact.js';

const LEVEL_COLORS: Record<string, 'yellow' | 'red'> = {
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
};

/** The process's log: one JSON object to a line, or a readable line, on standard error. */
export function createLogger(config: Config, output: DestinationStream = process.stderr): Logger {
  const redact = redactor(secretsOf(config));
  const format = config.log.format === 'pretty' ? readable : (line: string): string => line;
  return pino(
    {
      level: config.log.level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    { write: (line) => output.write(format(redact(line))) },
  );
}

interface LogLine extends Record<string, unknown> {
  time: string;
  level: string;
  msg?: string;
  err?: { stack?: string; message?: string };
}

function readable(line: string): string {
  const { time, level, msg = '', err, pid, hostname, ...rest } = JSON.parse(line) as LogLine;
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    styleText(style, text, { stream: process.stderr });
  const details = Object.entries(rest).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  const parts = [
    paint('dim', new Date(time).toTimeString().slice(0, 8)),
    paint(LEVEL_COLORS[level] ?? 'dim', level.padEnd(5)),
    msg,
    ...details.map((detail) => paint('dim', detail)),
  ];
  const cause = err && (level === 'warn' ? err.message : (err.stack ?? err.message));
  return `${parts.join(' ')}${cause ? `\n${cause}` : ''}\n`;
}
