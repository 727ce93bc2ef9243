import type { Type } from '@nestjs/common';
import { Field } from './field.js';
import { LIMITS } from './limits.js';

export class LimitQuery {
  @Field.integer('The most items to return.', {
    minimum: 1,
    maximum: LIMITS.pageSize,
    default: 100,
  })
  limit: number = 100;
}

export class PageQuery extends LimitQuery {
  @Field.text('The `next_cursor` of the page before.', { optional: true, maxLength: 200 })
  cursor?: string;
}

/** The base of a reply that lists everything of one kind. */
export function ListOf<T>(item: Type<T>): Type<{ items: T[] }> {
  class List {
    @Field.object('The items.', item, { list: true })
    items!: T[];
  }
  return List;
}

/** The base of a reply that lists a page at a time. */
export function PageOf<T>(item: Type<T>): Type<{ items: T[]; next_cursor?: string }> {
  class Page extends ListOf(item) {
    @Field.text('The `cursor` of the next page. The last page has none.', { optional: true })
    next_cursor?: string;
  }
  return Page;
}
