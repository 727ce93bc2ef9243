import { Field } from '../http/field.js';
import { ListOf } from '../http/paging.dto.js';

export class Placeholder {
  @Field.text('Its id.', { example: 'player:name' })
  id!: string;

  @Field.text('Other ids for it.', { list: true })
  aliases!: readonly string[];

  @Field.text('What it can be about.', { list: true, example: ['player'] })
  sources!: readonly string[];

  @Field.text('What it gives.', { optional: true })
  description?: string;

  @Field.boolean('One that is disabled stays as typed.')
  enabled!: boolean;
}

export class Placeholders extends ListOf(Placeholder) {}

export class PlaceholderParam {
  @Field.text('An id, an alias or a category.', { lowerCase: true, example: 'player:name' })
  id!: string;
}
