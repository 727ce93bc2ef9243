import { Injectable } from '@nestjs/common';
import { setTimeout as delay } from 'node:timers/promises';
import { COUNTDOWN_PLACEHOLDERS } from '#shared/display/countdown-placeholders.js';
import type { FactKey, PlaceholderContext, Template } from '#shared/placeholder/index.js';
import type { GameServer, Needs } from '../game-server.js';

interface Wishes {
  displays: Needs;
  /** What single messages and commands have asked for lately. */
  passing: Map<string, { needs: Needs; until: number }>;
  /** All of it, as the adapter was last told. */
  told: Needs;
}

const NOTHING: Needs = { permissions: [], facts: [] };
const PASSING_LIFETIME_MS = 60_000;
const MOST_WAIT_FOR_FACTS_MS = 1500;
/** No adapter says when it has learnt who holds a permission. A plugin takes a tick or two. */
const WAIT_FOR_PERMISSIONS_MS = 250;
const POLL_MS = 25;

/** Tells each adapter which values and permissions are in use, so that it fetches no others. */
@Injectable()
export class Wants {
  private readonly wishes = new WeakMap<GameServer, Wishes>();

  forDisplays(server: GameServer, needs: Needs): void {
    this.wishesOf(server).displays = needs;
    this.tell(server);
  }

  /** Waits, though not for long, until texts that are used just once can be filled in. */
  async prepare(
    templates: readonly Template[],
    context: PlaceholderContext & { server: GameServer },
    permission?: string,
  ): Promise<void> {
    const { server } = context;
    const outside = templates.filter(({ placeholders }) =>
      placeholders.some((id) => !COUNTDOWN_PLACEHOLDERS.has(id)),
    );
    if (outside.length === 0 && permission === undefined) return;

    const { passing, told } = this.wishesOf(server);
    const facts = outside.flatMap((template) => template.facts);
    const needs = { facts, permissions: permission === undefined ? [] : [permission] };
    passing.set(JSON.stringify(needs), { needs, until: performance.now() + PASSING_LIFETIME_MS });
    this.tell(server);

    const isNewPermission =
      server.status.capabilities.includes('permissions') &&
      needs.permissions.some((node) => !told.permissions.includes(node));
    await Promise.all([
      isNewPermission && delay(WAIT_FOR_PERMISSIONS_MS),
      arrivalOf(
        facts.filter((fact) => !told.facts.includes(fact)),
        server,
      ),
      ...outside.flatMap((template) =>
        (template.perPlayer ? server.players : [undefined]).map((player) =>
          template.prepare({ ...context, player }),
        ),
      ),
    ]);
  }

  /** Stops asking for what has not been used for a while. */
  lapse(server: GameServer): void {
    const { passing } = this.wishesOf(server);
    for (const [key, { until }] of passing) if (until < performance.now()) passing.delete(key);
    this.tell(server);
  }

  private tell(server: GameServer): void {
    const wishes = this.wishesOf(server);
    const all = [wishes.displays, ...[...wishes.passing.values()].map(({ needs }) => needs)];
    const needs: Needs = {
      permissions: [...new Set(all.flatMap(({ permissions }) => permissions))].sort(),
      facts: [...new Set(all.flatMap(({ facts }) => facts))].sort(),
    };
    if (JSON.stringify(needs) === JSON.stringify(wishes.told)) return;
    wishes.told = needs;
    server.want(needs);
  }

  private wishesOf(server: GameServer): Wishes {
    const wishes = this.wishes.get(server) ?? {
      displays: NOTHING,
      passing: new Map(),
      told: NOTHING,
    };
    this.wishes.set(server, wishes);
    return wishes;
  }
}

async function arrivalOf(facts: FactKey[], server: GameServer): Promise<void> {
  const isKnown = (fact: FactKey): boolean =>
    (!fact.startsWith('player.') && server.fact?.(fact) !== undefined) ||
    (!fact.startsWith('server.') && server.players.every((p) => p.fact?.(fact) !== undefined));
  const deadline = performance.now() + MOST_WAIT_FOR_FACTS_MS;
  while (!facts.every(isKnown) && performance.now() < deadline) await delay(POLL_MS);
}
