import type { Definition } from '../countdown/definition.js';
import { SETTINGS_NAME, type Draft } from '../countdown/draft.js';
import { Refusal } from '../countdown/refusal.js';
import { sameData } from '../countdown/same-data.js';
import type { NetworkSettings } from '../countdown/settings.js';
import type { Problem } from '../definition/problem.js';
import { readFiles, type FileContents, type SourceFile } from '../definition/read-files.js';
import type { ChangeOptions, Store } from '../store/store.js';
import { changedKeys, countdownChange, type CountdownChange } from './changes.js';

export interface ImportOptions extends Pick<ChangeOptions, 'actor' | 'idempotency'> {
  /** Reports what would change, and stores nothing. */
  dryRun?: boolean;
  /** Sees each countdown in the files, and may stop the import by throwing a `Refusal`. */
  vet?: (name: string, stored: Definition | undefined, next: Definition) => void;
}

/** It never holds a webhook's address. */
export interface ImportReport {
  /** False after a dry run, and when there are errors. Then nothing was stored. */
  applied: boolean;
  countdowns: CountdownChange[];
  /** The settings that change, such as `locations.spawn`. */
  settings: string[];
  errors: Problem[];
  warnings: Problem[];
}

/** Stores all that the files say or none of it. What they do not name stays as it is. */
export async function importFiles(
  store: Store,
  files: SourceFile[],
  { dryRun = false, vet, ...options }: ImportOptions,
): Promise<ImportReport> {
  const settings = await store.model.settings();
  const contents = await readAgainstNetwork(store, files, settings);
  const { errors, warnings } = contents;
  if (errors.length > 0) return { applied: false, countdowns: [], settings: [], errors, warnings };

  const secrets = new Map<string, string>();
  for (const [id, url] of contents.secrets) {
    if ((await store.model.secret(id)) !== url) secrets.set(id, url);
  }

  const work = (draft: Draft): ImportReport => {
    if (!sameData(draft.settings, settings) && !sameData(draft.settings, contents.settings)) {
      const cause = "Somebody changed the network's settings meanwhile. Import again.";
      throw new Refusal('version_mismatch', cause);
    }
    for (const [name, next] of contents.countdowns) vet?.(name, draft.get(name)?.definition, next);
    const changes = compare(draft, { ...contents, secrets });
    if (!dryRun) apply(draft, { ...contents, secrets }, changes.countdowns);
    return { applied: !dryRun, ...changes, errors, warnings };
  };
  const names = [SETTINGS_NAME, ...contents.countdowns.keys()];
  return store.change(names, work, dryRun ? { actor: options.actor } : options);
}

/** The first reading shows which other countdowns the files name. A second knows which exist. */
async function readAgainstNetwork(
  store: Store,
  files: SourceFile[],
  settings: NetworkSettings,
): Promise<FileContents> {
  const now = store.clock.now();
  const named = new Set<string>();
  const hopeful = readFiles(files, { settings, now, exists: (name) => Boolean(named.add(name)) });
  const found = await store.model.load([...named]);
  const exists = (name: string): boolean => found.get(name)?.countdown !== undefined;
  return [...named].every(exists) ? hopeful : readFiles(files, { settings, now, exists });
}

function compare(
  draft: Draft,
  { countdowns, settings, secrets }: FileContents,
): Pick<ImportReport, 'countdowns' | 'settings'> {
  const readdressed = [...secrets.keys()].map((id) => id.replace('discord_url:', 'discord.'));
  return {
    countdowns: [...countdowns].map(([name, definition]) =>
      countdownChange(name, draft.get(name)?.definition, definition, settings),
    ),
    settings: [...new Set([...changedKeys(draft.settings, settings), ...readdressed])],
  };
}

function apply(draft: Draft, contents: FileContents, changes: CountdownChange[]): void {
  draft.setSettings(contents.settings);
  for (const [id, url] of contents.secrets) draft.secrets.set(id, url);
  for (const { name, change } of changes) {
    const definition = contents.countdowns.get(name);
    if (definition && change !== 'unchanged') draft.execute(name, { type: 'put', definition });
  }
}
