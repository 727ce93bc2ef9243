import { Inject, Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { hostname } from 'node:os';
import type { Logger } from 'pino';
import { Chore } from '#shared/runtime/chore.js';
import { LOGGER } from '#shared/runtime/role.js';
import { Notices } from '#shared/store/notices.js';
import { LEASE_MS, Servers, type Charge, type ServerReport } from '#shared/store/servers.js';
import { Store } from '#shared/store/store.js';
import type { GameServer, LinkStatus } from './game-server.js';

/** A server that an adapter has offered, and this connector's standing with it. */
export interface Post {
  readonly server: GameServer;
  inCharge: boolean;
  /** Its status when last looked at. */
  seen: Pick<LinkStatus, 'connected' | 'problem'>;
  /** How far its commands have been dealt with, for the next heartbeat to store. */
  cursor?: () => string;
}

interface FleetEvents {
  /** This connector is now in charge of the server. */
  charge: [server: GameServer];
  /** It no longer is. If the server `isLeaving`, nobody else takes down what it shows. */
  discharge: [server: GameServer, isLeaving: boolean];
  change: [server: GameServer];
  /** A heartbeat has confirmed the charge, and read the server's stored cursor. */
  cursor: [post: Post, cursor: string];
}

const HEARTBEAT_MS = 1000;

/** This connector's servers. It reports on them, and learns which of them it is in charge of. */
@Injectable()
export class Fleet extends EventEmitter<FleetEvents> {
  /** Names this process, and no other before or after it. */
  readonly connector = `${hostname().replace(/\s/g, '')}/${randomBytes(4).toString('hex')}`;
  readonly posts = new Map<GameServer, Post>();

  private readonly leaving = new Set<Post>();
  private readonly heartbeat: Chore;
  private timer?: NodeJS.Timeout;
  private awakeAt = performance.now();
  private recheck?: Promise<void>;
  private afterNextBeat: (() => void)[] = [];

  constructor(
    private readonly store: Store,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    super();
    this.heartbeat = new Chore('Reporting on game servers', logger, () => this.beat());
  }

  start(): void {
    this.awakeAt = performance.now();
    this.timer = setInterval(() => {
      void this.confirmed();
      this.heartbeat.request();
    }, HEARTBEAT_MS);
  }

  /** Gives up every lease, so that the next connector need not wait for them to lapse. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    for (const server of this.posts.keys()) this.remove(server);
    await this.nextBeat();
    await this.heartbeat.stop();
  }

  add(server: GameServer): void {
    const post: Post = { server, inCharge: false, seen: { connected: false } };
    this.posts.set(server, post);
    server.onChange(() => this.noteChange(post));
    // Each process has a terminal of its own, so there is nothing to agree on.
    if (server.adapter === 'console') return this.takeCharge(post);
    this.noteChange(post);
    this.heartbeat.request();
  }

  remove(server: GameServer): void {
    const post = this.posts.get(server);
    if (!post) return;
    this.posts.delete(server);
    if (!post.inCharge) return;
    this.emit('discharge', server, true);
    if (server.adapter !== 'console') this.leaving.add(post);
  }

  inCharge(): GameServer[] {
    return [...this.posts.values()].flatMap((post) => (post.inCharge ? post.server : []));
  }

  /**
   * Resolves at once, unless the process has just been frozen for so long that its servers may have
   * been taken over. Then it waits to hear from Redis, so that nothing is shown twice.
   */
  confirmed(): Promise<void> {
    const now = performance.now();
    if (now - this.awakeAt > LEASE_MS) this.recheck = this.nextBeat();
    this.awakeAt = now;
    return this.recheck ?? Promise.resolve();
  }

  private nextBeat(): Promise<void> {
    return new Promise((resolve) => {
      this.afterNextBeat.push(resolve);
      this.heartbeat.request();
    });
  }

  private async beat(): Promise<void> {
    const waiting = this.afterNextBeat.splice(0);
    const staying = [...this.posts.values()].filter(({ server }) => server.adapter !== 'console');
    // Those that leave come first, in case a server of the same name has taken the place of one.
    const posts = [...this.leaving, ...staying];
    try {
      if (posts.length === 0) return;
      const beats = posts.map((post) => ({
        report: this.reportOn(post.server),
        cursor: post.cursor?.(),
        isLeaving: this.leaving.has(post),
      }));
      const charges = await new Servers(this.store.redis).heartbeat(this.connector, beats);
      posts.forEach((post, index) => {
        if (beats[index]?.isLeaving) this.leaving.delete(post);
        else if (this.posts.has(post.server)) this.accept(post, charges[index] as Charge);
      });
    } finally {
      for (const resolve of waiting) resolve();
    }
  }

  private accept(post: Post, { held, isNew, cursor }: Charge): void {
    if (post.inCharge && (!held || isNew)) this.loseCharge(post);
    if (held && !post.inCharge) this.takeCharge(post);
    if (held && cursor) this.emit('cursor', post, cursor);
  }

  private takeCharge(post: Post): void {
    post.inCharge = true;
    post.server.setInCharge(true);
    this.emit('charge', post.server);
  }

  private loseCharge(post: Post): void {
    const { server } = post;
    post.inCharge = false;
    post.cursor = undefined;
    this.emit('discharge', server, false);
    server.setInCharge(false);
    this.logger.info({ server: server.name }, `The lease on ${server.name} was lost`);
    new Notices(this.store.redis)
      .publish({ type: 'redraw', server: server.name })
      .catch((err: unknown) => this.logger.debug({ err }, 'Could not ask for a redraw'));
  }

  private noteChange(post: Post): void {
    const { server, seen } = post;
    if (!this.posts.has(server)) return;
    const { connected, problem, platform, version } = server.status;
    if (connected && !seen.connected) {
      const game = [platform, version].filter(Boolean).join(' ');
      this.logger.info(
        { server: server.name },
        `Connected to ${server.name}${game && ` (${game})`}`,
      );
    } else if (problem && problem !== seen.problem) {
      this.logger.warn({ server: server.name }, `${server.name}: ${problem}`);
    }
    post.seen = { connected, problem };
    if (connected !== seen.connected) this.heartbeat.request();
    if (post.inCharge) this.emit('change', server);
  }

  private reportOn({ name, groups, adapter, status, players }: GameServer): ServerReport {
    return {
      ...status,
      name,
      groups: [...groups],
      adapter,
      proxy: status.proxy ?? false,
      players: status.connected ? players.length : 0,
      capabilities: [...status.capabilities],
      clock_offset_ms: this.store.clock.offsetMs,
    };
  }
}
