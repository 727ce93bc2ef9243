import { join, JOIN, type Component } from '#shared/text/index.js';
import { countdownNames, type Call, type Subcommand } from '../call.js';
import { EDIT_PAGES } from './edit-pages.js';
import { countdownPage, listPage } from './run-pages.js';

/**
 * A menu made of clickable chat. Its buttons only type subcommands, so they need the same
 * permissions, and the menu keeps no state. A page is `list:N`, `NAME` or `NAME:PART`.
 */
export function gui(dispatch: (call: Call, words: string[]) => Promise<void>): Subcommand {
  return {
    name: 'gui',
    usage: '[name]',
    about: 'open a menu to click',
    permissions: ['gui'],
    async run(call, [page = 'list:1', ...action]) {
      if (!call.sender.uuid) return call.say('gui.only-players');
      if (action.length > 0 && action[0]?.toLowerCase() !== 'gui') await dispatch(call, action);
      const lines = await draw(call, page);
      if (lines) call.sender.reply(join(['', ...lines], JOIN.newlines));
    },
    complete: countdownNames,
  };
}

async function draw(call: Call, page: string): Promise<Component[] | undefined> {
  const [name = '', part = ''] = page.toLowerCase().split(':');
  if (/^\d+$/.test(part)) return listPage(call, Number(part));
  const countdown = await call.find(name, 'gui');
  if (!countdown) return undefined;

  const editPage = EDIT_PAGES.get(part);
  if (!editPage) return countdownPage(call, countdown, part === 'delete');
  if (call.may('edit')) return editPage(countdown, call);
  call.say('edit.no-permission');
  return undefined;
}
