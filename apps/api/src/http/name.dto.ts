import { Field, type TextOptions } from './field.js';

/** The name of a token, a server, a location or a webhook. Like a countdown's, it ignores case. */
export function SimpleName(
  description: string,
  example: unknown,
  options: TextOptions = {},
): PropertyDecorator {
  return Field.text(description, {
    example,
    lowerCase: true,
    matches: [
      /^[A-Za-z0-9][\w.-]{0,63}$/,
      'Must be 1 to 64 letters, digits, "_", "." or "-", and begin with a letter or digit.',
    ],
    ...options,
  });
}

export class NameParam {
  @SimpleName('Its name, in any letter case.', undefined)
  name!: string;
}
