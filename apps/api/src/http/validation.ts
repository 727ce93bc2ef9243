import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import {
  getMetadataStorage,
  isObject,
  MetadataStorage,
  validateSync,
  type ValidationError,
} from 'class-validator';
import { Problem, type Finding } from './problem.js';

const CHECKS = {
  whitelist: true,
  forbidNonWhitelisted: true,
  stopAtFirstError: true,
  forbidUnknownValues: false,
};
const NOT_DTOS: unknown[] = [Object, String];

/**
 * Checks bodies and queries against their DTOs. A key that we do not know is refused. Nest's own
 * pipe also guards against values that no parsed body can hold, which slows every write.
 */
export class RequestValidation implements PipeTransform {
  constructor() {
    rememberRulesByClass();
  }

  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (!metatype || type === 'custom' || NOT_DTOS.includes(metatype)) return value;
    const dto: object = plainToInstance(metatype, objectBody(value ?? {}));
    const errors = validateSync(dto, CHECKS);
    if (errors.length > 0) throw Problem.of(errors.flatMap((error) => findingsOf(error)));
    return dto;
  }
}

/** On each call, class-validator would search every DTO for rules that this one inherits. */
function rememberRulesByClass(): void {
  const storage = getMetadataStorage();
  const search = MetadataStorage.prototype.getTargetValidationMetadatas.bind(storage);
  const found = new Map<unknown, ReturnType<typeof search>>();
  storage.getTargetValidationMetadatas = (target, ...options) => {
    const rules = found.get(target) ?? search(target, ...options);
    found.set(target, rules);
    return rules;
  };
}

export function objectBody(body: unknown): Record<string, unknown> {
  if (isObject<Record<string, unknown>>(body)) return body;
  throw Problem.at('body', 'Must be a JSON or YAML object.');
}

function findingsOf(error: ValidationError, parent?: string): Finding[] {
  const { property, constraints = {}, children = [] } = error;
  const step = /^\d+$/.test(property) ? `[${property}]` : `.${property}`;
  const field = parent === undefined ? property : parent + step;
  const own = Object.entries(constraints).map(([check, message]) => ({
    field,
    message: check === 'whitelistValidation' ? 'Is not a known key.' : message,
  }));
  return [...own, ...children.flatMap((child) => findingsOf(child, field))];
}
