import { Field } from './field.js';

/** The name of a token or a webhook. Like a countdown's, it ignores case. */
export function SimpleName(description: string, example: string): PropertyDecorator {
  return Field.text(description, {
    example,
    lowerCase: true,
    matches: [
      /^[A-Za-z0-9][\w.-]{0,63}$/,
      'Must be 1 to 64 letters, digits, "_", "." or "-", and begin with a letter or digit.',
    ],
  });
}

export class NameParam {
  @SimpleName('Its name.', 'website')
  name!: string;
}
