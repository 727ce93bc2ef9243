import { Field } from '../http/field.js';

export class Health {
  @Field.choice('Always `ok`.', ['ok'])
  status!: 'ok';
}

export class NetworkTime {
  @Field.instant("The time on the network's clock.")
  now!: string;

  @Field.integer('The same in Unix milliseconds.', { example: 1_798_761_600_000 })
  now_ms!: number;
}

export class NetworkStatus {
  @Field.text('The release of this API process.', { example: '0.1.0' })
  version!: string;

  @Field.integer('How many countdowns there are.', { example: 3 })
  countdowns!: number;

  @Field.integer("How far the network's clock is ahead of this API host's.", { example: 2 })
  clock_offset_ms!: number;

  @Field.text('Settings of Redis that could lose data.', { list: true })
  redis_warnings!: string[];
}
