import { createRegistry } from '#shared/placeholder/index.js';
import { toLegacy } from '#shared/text/index.js';
import { sampleSources } from './sample-sources.js';

// The manual's table, which manual.spec.ts runs, has the ordinary case of each placeholder.
const registry = createRegistry();
const show = (markup: string, facts = {}) =>
  toLegacy(registry.compile(markup).render(sampleSources(facts)));

test.each([
  ['%server_tps_colored%', { 'server.tps': 20 }, '§a20.0'],
  ['%server_tps_colored%', { 'server.tps': 17 }, '§617.0'],
  ['%server_tps_colored_0%', { 'server.tps': 9 }, '§c9'],
  ['%server_mspt_colored%', { 'server.mspt': 60 }, '§c60'],
  ['%player_ping_colored%', { 'player.ping': 150 }, '§6150'],
  ['%world_time% %world_time_alt%', { 'server.time_of_day': 0 }, '06:00 06:00 AM'],
  ['%world_time% %world_time_alt%', { 'server.time_of_day': 6000 }, '12:00 12:00 PM'],
  ['%world_time% %world_time_alt%', { 'server.time_of_day': 18_999 }, '00:59 12:59 AM'],
  ['%world_name%', { 'world.name': 'hub' }, 'hub'],
  ['%player_displayname% %player_displayname_unformatted%', {}, '§bSir Alex§r Sir Alex'],
  ['%player_displayname%', { 'player.display_name': undefined }, 'Alex'],
  ['%player_playtime%', { 'player.statistic/minecraft.custom:minecraft.play_time': 0 }, '0s'],
  ["%server:time/E d MMM 'at' h a%", {}, 'Sun 20 Dec at 6 PM'],
  ['%statistic_deaths% %player_statistic_mined_stone%', {}, '7 1234'],
  ['%player:statistic minecraft:mined minecraft:stone%', {}, '1234'],
  ['%player:statistic/play_one_minute%', {}, '1878180'],
])('%s with %j gives %s', (markup, facts, expected) => expect(show(markup, facts)).toBe(expected));

test.each([
  '%server_tps_many%',
  '%server:used_ram/tb%',
  '%world:mob_count/dragons%',
  '%player_statistic%',
  '%player:statistic/jump run op Alex%',
  '%papi%',
])('%s stays as typed', (markup) => expect(show(markup)).toBe(markup));

test('an argument that is not valid is never passed to an adapter', () => {
  expect(registry.compile('%player:statistic/a run op b% %world:mob_cap/@e%').facts).toEqual([]);
});

test('a fact that the adapter lacks leaves the placeholder as typed', () => {
  expect(show('%player_ping%', { 'player.ping': undefined })).toBe('%player_ping%');
});

test("without a player, the world is the server's main one", () => {
  const { server } = sampleSources();
  expect(registry.compile('%world_name%').renderText({ server })).toBe('Overworld');
});

test('each placeholder declares every fact that it reads', () => {
  for (const { id } of registry.list()) {
    const template = registry.compile(`%${id}% %${id}/monster%`);
    const asked = new Set();
    const source = { name: 'a', uuid: '1', fact: (key) => void asked.add(key) };
    template.render({ server: source, player: source });
    expect([id, asked]).toEqual([id, new Set(template.facts)]);
  }
});
