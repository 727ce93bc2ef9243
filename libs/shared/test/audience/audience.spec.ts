import { Audience, mapTexts, NIL_IDENTITY, sound, textsOf } from '#shared/audience/index.js';
import type { Operation } from '#shared/audience/index.js';
import { text, toPlain } from '#shared/text/index.js';

class Listener extends Audience {
  readonly heard: Operation<string>[] = [];

  receive(operation: Operation) {
    this.heard.push(mapTexts(operation, (component) => toPlain(component)));
  }
}

const bar = { id: 'b', name: 'Raid', progress: 0.5, color: 'RED', style: 'SOLID' } as const;
const place = { world: 'world', x: 1, y: 2, z: 3, yaw: 0, pitch: 0 };
const calls: [(audience: Audience) => void, Operation<string>][] = [
  [(a) => a.sendMessage('<red>hi'), { type: 'message', text: '<red>hi' }],
  [
    (a) => a.sendMessage(text('hi'), { source: { identity: NIL_IDENTITY }, type: 'chat' }),
    { type: 'message', text: 'hi', source: NIL_IDENTITY, message_type: 'chat' },
  ],
  [(a) => a.sendActionBar('hi'), { type: 'action_bar', text: 'hi' }],
  [(a) => a.sendPlayerListHeader('h'), { type: 'player_list', header: 'h' }],
  [(a) => a.sendPlayerListFooter('f'), { type: 'player_list', footer: 'f' }],
  [
    (a) => a.sendPlayerListHeaderAndFooter('h', ''),
    { type: 'player_list', header: 'h', footer: '' },
  ],
  [(a) => a.showTitle({ title: 't', subtitle: 's' }), { type: 'title', title: 't', subtitle: 's' }],
  [(a) => a.clearTitle(), { type: 'clear_title' }],
  [(a) => a.resetTitle(), { type: 'reset_title' }],
  [(a) => a.showBossBar(bar), { type: 'boss_bar', ...bar }],
  [(a) => a.hideBossBar(bar), { type: 'hide_boss_bar', id: 'b' }],
  [
    (a) => a.showSidebar({ id: 's', title: 't', lines: ['1'] }),
    { type: 'sidebar', id: 's', title: 't', lines: ['1'] },
  ],
  [(a) => a.hideSidebar({ id: 's' }), { type: 'hide_sidebar', id: 's' }],
  [
    (a) => a.showPlayerListBanner({ id: 'l', header: 'h' }),
    { type: 'player_list_banner', id: 'l', header: 'h' },
  ],
  [(a) => a.hidePlayerListBanner({ id: 'l' }), { type: 'hide_player_list_banner', id: 'l' }],
  [
    (a) => a.playSound(sound('ding', { pitch: 2 }), place),
    { type: 'sound', key: 'ding', source: 'master', volume: 1, pitch: 2, position: place },
  ],
  [(a) => a.stopSound(), { type: 'stop_sound' }],
  [(a) => a.stopSound({ source: 'music' }), { type: 'stop_sound', source: 'music' }],
  [
    (a) => a.openBook({ title: 't', author: 'a', pages: ['1', '2'] }),
    { type: 'book', title: 't', author: 'a', pages: ['1', '2'] },
  ],
  [(a) => a.showDialog({ title: 't', body: ['b'] }), { type: 'dialog', title: 't', body: ['b'] }],
  [(a) => a.clearDialog(), { type: 'clear_dialog' }],
  [(a) => a.teleport(place), { type: 'teleport', location: place }],
  [(a) => a.sendTo('hub'), { type: 'send_to', server: 'hub' }],
];

test('every call reaches each member of nested audiences as one operation', () => {
  const [first, second] = [new Listener(), new Listener()];
  const all = Audience.of(first, Audience.empty(), Audience.of(second));
  for (const [call] of calls) call(all);
  expect(first.heard).toEqual(calls.map(([, operation]) => operation));
  expect(second.heard).toEqual(first.heard);
  expect([...all.members()]).toEqual([first, second]);
});

test('a forwarding audience follows its collection, and a collected one does not', () => {
  const [early, late] = [new Listener(), new Listener()];
  const online = new Set([early]);
  const [live, collected] = [Audience.forwarding(online), Audience.collect(online.values())];
  online.add(late);
  live.sendMessage('live');
  collected.sendMessage('once');
  collected.sendMessage('twice');
  expect(early.heard.flatMap(textsOf)).toEqual(['live', 'once', 'twice']);
  expect(late.heard.flatMap(textsOf)).toEqual(['live']);
});

test('a filter looks at single members, anew at each call', () => {
  const [quiet, busy] = [new Listener(), new Listener()];
  busy.clearTitle();
  const unheard = Audience.of(Audience.of(quiet, busy)).filter(
    (member) => (member as Listener).heard.length === 0,
  );
  unheard.sendMessage('first');
  unheard.sendMessage('second');
  expect(quiet.heard.flatMap(textsOf)).toEqual(['first']);
  expect(busy.heard).toHaveLength(1);
});
