import { EMPTY_SETTINGS } from '#shared/countdown/settings.js';
import { patchSettings, readDiscordWebhook } from '#shared/definition/index.js';
import { exportNetwork, importFiles, readSourceFiles } from '#shared/files/index.js';
import type { Store } from '#shared/store/store.js';
import { testContext } from '../../../../test/support/context.js';

const FOLDER = 'libs/shared/test/files/ezcountdown';
const URL = 'http://127.0.0.1:9/api/webhooks/1/very-secret';
const actor = 'token:test';

const opened: Store[] = [];
async function network() {
  const { store } = await testContext();
  opened.push(store);
  const add = (content: string, name = 'more.yml') =>
    importFiles(store, [{ name, content }], { actor });
  const addFolder = async (dryRun = false) =>
    importFiles(store, await readSourceFiles(FOLDER), { actor, dryRun });
  return { store, add, addFolder };
}
afterAll(() => opened.forEach((store) => store.close()));

test("EzCountdown's folder moves over whole", async () => {
  const { store, addFolder } = await network();
  const report = await addFolder();
  expect(report).toMatchObject({ applied: true, errors: [], warnings: [] });

  expect(await store.model.settings()).toMatchObject({
    messages: { prefix: '&b[Fjord] ', 'commands.start.success': '{prefix}Off goes {name}' },
    time_format: { pattern: '{hours}t {minutes}m', 'hide-leading-zeros': false },
    permissions: { start: 'events.host', 'location.add': 'events.builder' },
    locations: { harbour: { world: 'world', x: 100.5, y: 65, z: -200.25, yaw: 90, pitch: 0 } },
    discord: { town_crier: { triggers: ['countdown_end'], embed: { color: '#00bfff' } } },
  });
  expect(await store.model.get('regatta')).toMatchObject({
    run: { ends_at: Date.parse('2099-07-01T10:00Z') },
    definition: { display: { types: ['BOSS_BAR'] }, messages: { end: '{prefix}{name} is done' } },
  });
  expect((await store.model.get('weekly'))!.run!.ends_at).toBe(4070908800_000);

  expect(await store.model.secret('discord_url:town_crier')).toBe(URL);
  const shown = [report, await store.model.settings(), await exportNetwork(store)];
  expect(JSON.stringify(shown)).not.toContain('very-secret');
});

test('a dry run reports the same and stores nothing', async () => {
  const { store, addFolder } = await network();
  const head = await store.log.head();
  const dry = await addFolder(true);
  expect(await store.log.head()).toBe(head);
  expect(await store.model.secret('discord_url:town_crier')).toBeUndefined();
  expect(dry.settings).toContain('locations.harbour');
  expect(dry).toEqual({ ...(await addFolder()), applied: false });
});

test('a second import changes nothing, and does not restart what was stopped', async () => {
  const { store, addFolder } = await network();
  await addFolder();
  await store.execute('weekly', { type: 'stop' }, { actor });
  const head = await store.log.head();
  const again = await addFolder();
  expect([again.settings, again.countdowns.map(({ change }) => change)]).toEqual([
    [],
    ['unchanged', 'unchanged'],
  ]);
  expect(await store.log.head()).toBe(head);
});

test('one error keeps everything out', async () => {
  const { store, add } = await network();
  const report = await add(
    'defaults: {zone: UTC}\ncountdowns:\n  a: {duration: 1h}\n  b: {duration: x}',
  );
  expect(report).toMatchObject({ applied: false, errors: [{ file: 'more.yml', line: 4 }] });
  expect([await store.model.count(), await store.model.settings()]).toEqual([0, EMPTY_SETTINGS]);
});

test('an edited text is reported by key and leaves the end alone', async () => {
  const { store, add } = await network();
  await add('countdowns: {a: {duration: 1h}}');
  const { run } = (await store.model.get('a'))!;
  const report = await add('countdowns: {a: {duration: 60m, messages.end: Bye}}');
  expect(report.countdowns).toEqual([{ name: 'a', change: 'updated', keys: ['messages.end'] }]);
  expect((await store.model.get('a'))!.run!.ends_at).toBe(run!.ends_at);
});

test('a file may refer to what the network already has', async () => {
  const { add, addFolder } = await network();
  const file = 'countdowns: {a: {duration: 1h, start_countdown: weekly, teleport.end: harbour}}';
  expect((await add(file)).warnings).toHaveLength(2);
  await addFolder();
  expect((await add(file)).warnings).toEqual([]);
});

test('an export imports to the same thing, here and in an empty network', async () => {
  const [{ store, add, addFolder }, empty] = [await network(), await network()];
  await add('countdowns: {older: {duration: 1h}}');
  await addFolder();
  await add('defaults: {update-interval: 5}');
  const [exported, head] = [await exportNetwork(store), await store.log.head()];

  expect(await add(exported)).toMatchObject({ applied: true, settings: [], warnings: [] });
  expect(await store.log.head()).toBe(head);
  expect(await store.model.secret('discord_url:town_crier')).toBe(URL);

  const { warnings } = await empty.add(exported);
  expect(warnings).toMatchObject([{ field: 'discord.town_crier' }]);
  expect(await exportNetwork(empty.store)).toBe(exported);
});

test('each file is recognized by its content when its name is lost', async () => {
  const [named, nameless] = [await network(), await network()];
  await named.addFolder();
  const files = (await readSourceFiles(FOLDER)).map((file) => ({ ...file, name: 'body' }));
  await importFiles(nameless.store, files, { actor });
  expect(await exportNetwork(nameless.store)).toBe(await exportNetwork(named.store));
});

test('a path that cannot be read is named', async () => {
  await expect(readSourceFiles('no/such.yml')).rejects.toThrow(
    'no/such.yml: there is no such file',
  );
  await expect(readSourceFiles('test/cases')).rejects.toThrow('has no .yml file');
});

test('no message repeats a webhook address, however it is mistyped', async () => {
  const { add } = await network();
  const reports = [
    readDiscordWebhook({ url: URL.replace('http', 'htp') }),
    readDiscordWebhook({ url: [URL] }),
    readDiscordWebhook(URL),
    await add(`webhooks:\n  - ${URL}`),
    await add(`webhooks: ${URL}`),
    await add(`webhooks:\n  - url: "${URL}`),
    await add(`webhooks:\n  - url:${URL}`),
    await add(`webhooks:\n  - name: "a" ${URL}`),
    await add(`webhooks: [{${URL}}]\ndefaults: 1`),
  ];
  for (const { errors, warnings } of reports) {
    expect(errors).not.toEqual([]);
    expect(JSON.stringify([errors, warnings])).not.toContain('very-secret');
  }
});

test('a patch of the settings adds, replaces and removes', () => {
  const stored = {
    ...EMPTY_SETTINGS,
    messages: { prefix: 'a', 'sale.end': 'b' },
    defaults: { zone: 'UTC', visibility: 'vip' },
    permissions: { 'location.add': 'x' },
  };
  const patch = { messages: { prefix: null, sale: { start: 'c' } }, defaults: { Zone: null } };
  expect(patchSettings(stored, patch)).toEqual({
    value: {
      ...stored,
      messages: { 'sale.end': 'b', 'sale.start': 'c' },
      defaults: { visibility: 'vip' },
    },
    errors: [],
    warnings: [],
  });
});
