import type { Operation, Sidebar } from '#shared/audience/index.js';
import type { Rocket } from '#shared/display/fireworks.js';
import type { Player } from '../../../game-server.js';
import type { Channel } from '../channel.js';
import type { WorldNames } from '../world-names.js';
import { Bars } from './bars.js';
import { launch, perform } from './effects.js';
import { Outbox } from './outbox.js';
import type { WantedBar } from './placed-bar.js';
import { SidebarPainter } from './sidebar.js';

/** What should stay on the screens, by id. It outlives connections. */
export interface Scene {
  readonly bars: Map<string, WantedBar>;
  readonly sidebars: Map<string, Sidebar>;
}

/** Operations of which only the latest matters, by the part of the screen that they take. */
const SCREEN_PART: Partial<Record<Operation['type'], string>> = {
  action_bar: 'action_bar',
  title: 'title',
  clear_title: 'title',
  dialog: 'dialog',
  clear_dialog: 'dialog',
};

/** Shows a scene in a world, for as long as one connection lasts and this connector is in charge. */
export class Stage {
  private readonly bars: Bars;
  private readonly sidebar: SidebarPainter;
  private readonly outbox: Outbox;

  constructor(
    private readonly channel: Channel,
    names: WorldNames,
    scene: Scene,
  ) {
    this.bars = new Bars(channel, names, scene.bars);
    this.sidebar = new SidebarPainter(channel, names, scene.sidebars);
    this.outbox = new Outbox(channel);
    this.barsChanged();
    this.sidebarChanged();
  }

  get settled(): Promise<unknown> {
    return Promise.all([this.bars, this.sidebar, this.outbox].map(({ chore }) => chore.settled));
  }

  barsChanged(): void {
    this.bars.chore.request();
  }

  sidebarChanged(): void {
    this.sidebar.chore.request();
  }

  perform(selector: string, operation: Operation): void {
    if (operation.type === 'reset_title') this.outbox.withdraw(`title ${selector}`);
    const part = SCREEN_PART[operation.type];
    this.outbox.post(
      () => perform(this.channel, selector, operation),
      part && `${part} ${selector}`,
    );
  }

  launch(rocket: Rocket): void {
    this.outbox.post(() => launch(this.channel, rocket));
  }

  /** Follows a look at who is online. Tags change unannounced, so bars that use them always count. */
  admit(joined: readonly Player[]): void {
    this.bars.refreshMembers(({ player, permissions, lacking }) => {
      if (permissions?.length || lacking?.length) return true;
      return player ? joined.some(({ name }) => name === player.name) : joined.length > 0;
    });
  }

  /** Mends what others may have done: a bar removed by hand, or one added by a deposed connector. */
  audit(): void {
    this.bars.refreshMembers(({ player }) => !player);
    this.bars.sweepAgain();
    this.sidebar.sweepAgain();
  }
}
