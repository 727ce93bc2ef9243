import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import type { RoleContext } from '#shared/runtime/role.js';
import { ApiModule } from './api.module.js';
import { describeApi } from './openapi/document.js';

/** The API's description. A preview builds no provider, so this needs neither Redis nor a config. */
export async function openApiDocument(): Promise<OpenAPIObject> {
  const module = ApiModule.of({} as RoleContext);
  return describeApi(
    await NestFactory.create(module, new FastifyAdapter(), { preview: true, logger: false }),
  );
}
