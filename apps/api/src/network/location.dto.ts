import { Field } from '../http/field.js';
import { ListOf } from '../http/paging.dto.js';
import { Warnings, type Finding } from '../http/problem.js';

const WORLD_BORDER = { minimum: -30_000_000, maximum: 30_000_000 };

export class Position {
  @Field.number('Eastward, in blocks.', { ...WORLD_BORDER, example: 0.5 })
  x!: number;

  @Field.number('Upward.', { ...WORLD_BORDER, example: 64 })
  y!: number;

  @Field.number('Southward.', { ...WORLD_BORDER, example: 0.5 })
  z!: number;
}

export class LocationInput extends Position {
  @Field.text('A Bukkit world name, or a dimension key.', {
    example: 'world',
    matches: [
      /^[\p{L}\p{N}_ ./:+-]{1,128}$/u,
      'Must be a world name such as "world", or a dimension key.',
    ],
  })
  world!: string;

  @Field.number('The way that a player faces, in degrees.', { default: 0 })
  yaw: number = 0;

  @Field.number('How far down they look.', { default: 0, minimum: -90, maximum: 90 })
  pitch: number = 0;
}

export class Location extends LocationInput {
  @Field.text('Its name.', { example: 'spawn' })
  name!: string;
}

export class SavedLocation extends Location {
  @Warnings()
  warnings!: Finding[];
}

export class LocationList extends ListOf(Location) {}
