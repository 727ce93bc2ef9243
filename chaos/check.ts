import { checkAccounts, checkExecutions } from './check-commands.js';
import { checkEnds, checkWrites } from './check-log.js';
import type { Evidence, Report, Violation } from './evidence.js';

export type Findings = Partial<Record<Violation, string[]>>;

/** Compares the clients' acknowledgements, the log, and what the game servers received. */
export function check(evidence: Evidence): Findings {
  const findings: Findings = {};
  const report: Report = (violation, detail) => void (findings[violation] ??= []).push(detail);
  for (const part of [checkWrites, checkEnds, checkAccounts, checkExecutions])
    part(evidence, report);
  for (const leftover of evidence.leftovers) report('displays left behind', leftover);
  for (const crash of evidence.crashes) report('processes crashed', crash);
  return findings;
}
