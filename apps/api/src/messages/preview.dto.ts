import { LATEST_VERSION } from '#shared/text/index.js';
import { Field } from '../http/field.js';
import { Warnings, type Finding } from '../http/problem.js';
import { listOf, mapOf, refTo, text } from '../openapi/schema.js';
import { Written } from './broadcast.dto.js';

const optional = true;

export class PreviewRequest extends Written {
  @Field.text("Markup with placeholders. The default is the countdown's `messages.format`.", {
    optional,
    example: '<gradient:gold:red>Raid</gradient> in {formatted}, %player_name%',
  })
  text?: string;

  @Field.text('A stored countdown, whose `{name}` and `{formatted}` to use.', {
    optional,
    lowerCase: true,
  })
  countdown?: string;

  @Field.any('Or one that is not stored.', refTo('Definition'), { optional })
  definition?: unknown;

  @Field.any("The time left. The default is the countdown's own, or 5m.", text(), {
    optional,
    example: '90s',
  })
  time_left?: unknown;

  @Field.text("The reader's name.", { default: 'Steve', maxLength: 64 })
  player: string = 'Steve';

  @Field.text('The game version that `json` is for.', {
    default: LATEST_VERSION,
    matches: [/^\d{1,3}\.\d{1,3}(\.\d{1,3})?$/, 'Must be a game version such as 1.21.4 or 26.1.'],
  })
  mc: string = LATEST_VERSION;
}

export class Preview {
  @Field.any('The text component, as the game takes it.', {
    oneOf: [mapOf({}), listOf({}), text()],
  })
  json!: unknown;

  @Field.text('Without its styles.', { example: 'Raid in 1m 30s, Steve' })
  plain!: string;

  @Field.text('With `§` codes.')
  legacy!: string;

  @Field.text('For a terminal.')
  ansi!: string;

  @Field.text('As escaped HTML with inline styles.')
  html!: string;

  @Field.text('The placeholders that it uses.', { list: true, example: ['player:name'] })
  placeholders!: string[];

  @Field.boolean('Whether it is rendered for each player.')
  per_player!: boolean;

  @Warnings()
  warnings!: Finding[];
}
