import { Body, Controller, Delete, Get, Param, Put, Res } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { readLocation } from '#shared/definition/index.js';
import { CurrentWriter, type Writer } from '../access/caller.decorator.js';
import { definitionFor } from '../countdowns/named-body.js';
import { NameParam } from '../http/name.dto.js';
import { Operation } from '../http/operation.js';
import { accepted } from '../http/reading.js';
import { saved } from '../http/saved.js';
import { Location, LocationInput, LocationList, SavedLocation } from './location.dto.js';
import { NamedSettings } from './named-settings.service.js';

@ApiTags('Settings')
@Controller('v1/locations')
export class LocationsController {
  constructor(private readonly settings: NamedSettings) {}

  @Get()
  @Operation({
    id: 'listLocations',
    summary: 'List the places for teleports and fireworks',
    role: 'viewer',
    returns: LocationList,
  })
  list(): Promise<LocationList> {
    return this.settings.list('locations');
  }

  @Get(':name')
  @Operation({ id: 'getLocation', summary: 'Read a location', role: 'viewer', returns: Location })
  get(@Param() { name }: NameParam): Promise<Location> {
    return this.settings.get('locations', name);
  }

  @Put(':name')
  @ApiBody({ type: LocationInput })
  @Operation({
    id: 'putLocation',
    summary: 'Create or replace a location',
    role: 'admin',
    returns: SavedLocation,
    mayCreate: true,
    problems: [409],
  })
  async put(
    @Param() { name }: NameParam,
    @Body() body: unknown,
    @CurrentWriter() writer: Writer,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SavedLocation> {
    const reading = readLocation(definitionFor(name, body));
    const outcome = await this.settings.put(['locations', name], accepted(reading), writer);
    return { ...saved(reply, outcome), warnings: reading.warnings };
  }

  @Delete(':name')
  @Operation({ id: 'deleteLocation', summary: 'Delete a location', role: 'admin' })
  delete(@Param() { name }: NameParam, @CurrentWriter() writer: Writer): Promise<void> {
    return this.settings.delete(['locations', name], writer);
  }
}
