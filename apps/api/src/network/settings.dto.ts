import type { TimeFormat } from '#shared/countdown/definition.js';
import type { Defaults, NetworkSettings } from '#shared/countdown/settings.js';
import { Field } from '../http/field.js';
import { Warnings, type Finding } from '../http/problem.js';
import { DEFAULTS, TIME_FORMAT } from '../openapi/definition.schema.js';
import { mapOf, text } from '../openapi/schema.js';

/** The settings that have no routes of their own. */
export class Settings {
  @Field.any('`prefix`, command replies, and what `{translate:key}` names.', mapOf(text()), {
    example: { prefix: '<gold>[Events]</gold> ' },
  })
  messages!: Record<string, string>;

  @Field.any('What is filled in where a definition is silent.', DEFAULTS)
  defaults!: Defaults;

  @Field.any('How `{formatted}` is written where a definition is silent.', TIME_FORMAT)
  time_format!: TimeFormat;

  @Field.any('The permission for a `/countdown` subcommand, if not the usual.', mapOf(text()))
  permissions!: Record<string, string>;
}

export class SavedSettings extends Settings {
  @Warnings()
  warnings!: Finding[];
}

export function settingsView(settings: NetworkSettings): Settings {
  const { messages, defaults, time_format, permissions } = settings;
  return { messages, defaults, time_format, permissions };
}
