import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { SETTINGS_NAME } from '#shared/countdown/draft.js';
import { EMPTY_SETTINGS } from '#shared/countdown/settings.js';
import { canonicalId, isCoveredBy } from '#shared/placeholder/ids.js';
import { PlaceholderList, type ListedPlaceholder } from '#shared/store/placeholder-list.js';
import { Store } from '#shared/store/store.js';
import { CurrentWriter, type Writer } from '../access/caller.decorator.js';
import { Operation } from '../http/operation.js';
import { Problem } from '../http/problem.js';
import { networkRegistry } from './network-registry.js';
import { PlaceholderParam, Placeholders } from './placeholder.dto.js';

@ApiTags('Messages')
@Controller('v1/placeholders')
export class PlaceholdersController {
  constructor(
    private readonly store: Store,
    private readonly connectors: PlaceholderList,
  ) {}

  @Get()
  @Operation({
    id: 'listPlaceholders',
    summary: "List the built-in placeholders, and those of the connectors' modules",
    role: 'viewer',
    returns: Placeholders,
  })
  async list(): Promise<Placeholders> {
    return listOf(await this.known(), (await this.store.model.settings()).disabled_placeholders);
  }

  @Post(':id/disable')
  @Operation({
    id: 'disablePlaceholder',
    summary: 'Leave a placeholder, or a category, as typed on every server',
    role: 'admin',
    returns: Placeholders,
  })
  disable(
    @Param() { id }: PlaceholderParam,
    @CurrentWriter() writer: Writer,
  ): Promise<Placeholders> {
    return this.switch(id, false, writer);
  }

  @Post(':id/enable')
  @Operation({
    id: 'enablePlaceholder',
    summary: 'Fill in a placeholder, or a category, again',
    role: 'admin',
    returns: Placeholders,
  })
  enable(
    @Param() { id }: PlaceholderParam,
    @CurrentWriter() writer: Writer,
  ): Promise<Placeholders> {
    return this.switch(id, true, writer);
  }

  private async switch(name: string, enable: boolean, writer: Writer): Promise<Placeholders> {
    const known = await this.known();
    const meant = known.filter((placeholder) => covers(name, placeholder));
    return this.store.change(
      [SETTINGS_NAME],
      (draft) => {
        const before = draft.settings.disabled_placeholders;
        // A module may be gone from the config while its placeholder is still disabled.
        const others = before.filter((entry) => canonicalId(entry) !== canonicalId(name));
        if (meant.length === 0 && others.length === before.length) {
          throw Problem.notFound('placeholder', name);
        }
        const disabled = enable ? without(others, meant, known) : [...others, name].sort();
        draft.setSettings({ ...draft.settings, disabled_placeholders: disabled });
        return listOf(meant, disabled);
      },
      writer,
    );
  }

  private async known(): Promise<ListedPlaceholder[]> {
    const builtIn = networkRegistry(
      () => undefined,
      () => EMPTY_SETTINGS,
    ).list();
    const all = [...builtIn, ...(await this.connectors.all())];
    const byId = new Map(all.map((placeholder) => [placeholder.id, placeholder]));
    return [...byId.values()].sort((a, b) => a.id.localeCompare(b.id));
  }
}

function covers(name: string, { id, aliases }: ListedPlaceholder): boolean {
  return [id, ...aliases].some((spelling) => isCoveredBy(spelling, name));
}

/** To enable one of a disabled category, the category gives way to its other members. */
function without(
  disabled: string[],
  enabled: ListedPlaceholder[],
  known: ListedPlaceholder[],
): string[] {
  const rest = disabled.flatMap((name) => {
    if (!enabled.some((placeholder) => covers(name, placeholder))) return [name];
    return known
      .filter((each) => covers(name, each) && !enabled.includes(each))
      .map(({ id }) => id);
  });
  return [...new Set(rest)].sort();
}

function listOf(placeholders: ListedPlaceholder[], disabled: string[]): Placeholders {
  const items = placeholders.map((placeholder) => {
    const { id, aliases, sources, description } = placeholder;
    const enabled = !disabled.some((name) => covers(name, placeholder));
    return { id, aliases, sources, description, enabled };
  });
  return { items };
}
