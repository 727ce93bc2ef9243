import type { MomentEvent } from '#shared/countdown/events.js';
import type { DiscordWebhook } from '#shared/countdown/settings.js';

/** Discord's limits, in characters. */
const MOST = {
  content: 2000,
  title: 256,
  description: 4096,
  footer: 2048,
  author: 256,
  embed: 6000,
};

const TRIGGERS = {
  started: ['countdown_start'],
  milestone_reached: ['countdown_milestone', 'countdown_tick'],
  ended: ['countdown_end'],
} as const;

/** The trigger for which a webhook announces this moment, if it does. Stale news is not sent. */
export function triggerOf(hook: DiscordWebhook, event: MomentEvent): string | undefined {
  if (!hook.enabled || event.missed || (event.type === 'started' && event.rollover))
    return undefined;
  return TRIGGERS[event.type].find((trigger) => hook.triggers.includes(trigger));
}

/** The body for Discord: within its limits, and unable to mention anyone. */
export function discordMessage(
  { content, embed }: DiscordWebhook,
  fill: (template: string) => string,
): object {
  const text = (template: string | undefined, most: number): string | undefined =>
    cut(fill(template ?? '').trim(), most) || undefined;
  const picture = (url?: string): object | undefined => (url ? { url } : undefined);

  const title = text(embed?.title, MOST.title);
  const author = text(embed?.author?.name, MOST.author);
  const footer = text(embed?.footer?.text, MOST.footer);
  const room = MOST.embed - [title, author, footer].join('').length;
  const parts = {
    title,
    description: text(embed?.description, Math.min(MOST.description, room)),
    author: author && { name: author, icon_url: embed?.author?.icon_url || undefined },
    footer: footer && { text: footer, icon_url: embed?.footer?.icon_url || undefined },
    thumbnail: picture(embed?.thumbnail_url),
    image: picture(embed?.image_url),
  };
  const color = embed?.color ? parseInt(embed.color.slice(1), 16) : undefined;
  const hasEmbed = Object.values(parts).some(Boolean);
  return {
    // Discord refuses a message with nothing in it.
    content:
      text(content, MOST.content) ?? (hasEmbed ? undefined : fill('{countdown}: {time_left}')),
    embeds: hasEmbed ? [{ ...parts, color }] : undefined,
    allowed_mentions: { parse: [] },
  };
}

function cut(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
