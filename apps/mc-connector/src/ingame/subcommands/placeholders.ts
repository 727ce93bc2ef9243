import { SETTINGS_NAME } from '#shared/countdown/draft.js';
import { canonicalId, isCoveredBy } from '#shared/placeholder/ids.js';
import type { PlaceholderInfo } from '#shared/placeholder/index.js';
import { join, text, type Component } from '#shared/text/index.js';
import type { Call, Subcommand } from '../call.js';

export const placeholders: Subcommand = {
  name: 'placeholders',
  usage: '<list|enable|disable> [id or category]',
  about: 'see placeholders, or turn them on and off',
  permissions: ['placeholders'],
  async run(call, [typedAction = 'list', name]) {
    const action = typedAction.toLowerCase();
    const all = call.parts.placeholders.list();
    const meant = name === undefined ? all : all.filter((each) => isNamed(each, name));
    if (action === 'list' && meant.length > 0) {
      const list = join(meant, { convertor: entry, separator: text(', ', { color: 'gray' }) });
      return call.say('placeholders.list', { list });
    }
    if (name === undefined || !/^(list|enable|disable)$/.test(action)) return call.sayUsage(this);
    if (meant.length === 0) return call.say('placeholders.missing', { name });
    await turn(call, name.toLowerCase(), meant, action === 'enable');
  },
  complete(call, args) {
    if (args.length !== 2) return args.length === 1 ? ['list', 'enable', 'disable'] : [];
    if (args[0] === 'enable') return call.parts.mirror.settings.disabled_placeholders;
    const ids = call.parts.placeholders.list().map(({ id }) => id);
    return new Set([...ids.map((id) => id.replace(/:.*/, '')), ...ids]);
  },
};

async function turn(
  call: Call,
  name: string,
  meant: PlaceholderInfo[],
  on: boolean,
): Promise<void> {
  const spellings = meant.flatMap(({ id, aliases }) => [id, ...aliases]).map(canonicalId);
  const disabled = await call.change([SETTINGS_NAME], (draft) => {
    const others = draft.settings.disabled_placeholders.filter(
      (each) => !isCoveredBy(each, name) && !spellings.includes(canonicalId(each)),
    );
    const disabled_placeholders = on ? others : [...others, name].sort();
    draft.setSettings({ ...draft.settings, disabled_placeholders });
    return disabled_placeholders;
  });
  const category = on && disabled.find((each) => meant.some((one) => isNamed(one, each)));
  if (category) call.say('placeholders.covered', { name, category });
  else call.say(on ? 'placeholders.enabled' : 'placeholders.disabled', { name });
}

function isNamed({ id, aliases }: PlaceholderInfo, name: string): boolean {
  return [id, ...aliases].some((each) => isCoveredBy(each, name));
}

function entry({ id, enabled, description }: PlaceholderInfo): Component {
  const toggle = `/countdown placeholders ${enabled ? 'disable' : 'enable'} ${id}`;
  return text(id, {
    color: enabled ? 'green' : 'red',
    ...(!enabled && { strikethrough: true }),
    ...(description && { hover: { action: 'show_text', text: text(description) } }),
    click: { action: 'suggest_command', value: toggle },
  });
}
