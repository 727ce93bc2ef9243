import type { Location } from '../countdown/settings.js';
import { asComponent, type ComponentLike } from '../text/component.js';
import type {
  Book,
  BossBar,
  Dialog,
  Identified,
  Identity,
  MessageType,
  PlayerListBanner,
  Position,
  Sidebar,
  Sound,
  SoundStop,
  Title,
} from './media.js';
import { mapTexts, type Operation } from './operation.js';

/**
 * Whoever can be shown things: a player, a console, a server, a group of them. Every method comes
 * down to `receive`, and an audience silently ignores what it cannot do. A string is literal text.
 */
export abstract class Audience {
  /** An audience that does nothing. */
  static empty(): Audience {
    return EMPTY_AUDIENCE;
  }

  /** An audience that hands each operation to a function. */
  static from(receive: (operation: Operation) => void): Audience {
    return new FunctionAudience(receive);
  }

  /** Forwards to these audiences. */
  static of(...members: Audience[]): ForwardingAudience {
    return new ForwardingAudience(() => members);
  }

  /** Forwards to whoever is in a collection, or is returned by a function, at each call. */
  static forwarding(members: Iterable<Audience> | (() => Iterable<Audience>)): ForwardingAudience {
    return new ForwardingAudience(typeof members === 'function' ? members : () => members);
  }

  /** Forwards to those that `members` yields now, whatever happens to it later. */
  static collect(members: Iterable<Audience>): ForwardingAudience {
    return Audience.forwarding([...members]);
  }

  abstract receive(operation: Operation): void;

  /** The single audiences that this one stands for. */
  *members(): Iterable<Audience> {
    yield this;
  }

  /** Those of its members that pass `test`, which is asked anew at each call. */
  filter(test: (member: Audience) => boolean): ForwardingAudience {
    return new ForwardingAudience(() => [...this.members()].filter((member) => test(member)));
  }

  sendMessage(
    text: ComponentLike,
    { source, type }: { source?: Identity | Identified; type?: MessageType } = {},
  ): void {
    const identity = source && ('identity' in source ? source.identity : source);
    const from = identity && { uuid: identity.uuid };
    this.send({ type: 'message', text, source: from, message_type: type });
  }

  sendActionBar(text: ComponentLike): void {
    this.send({ type: 'action_bar', text });
  }

  sendPlayerListHeader(header: ComponentLike): void {
    this.send({ type: 'player_list', header });
  }

  sendPlayerListFooter(footer: ComponentLike): void {
    this.send({ type: 'player_list', footer });
  }

  sendPlayerListHeaderAndFooter(header: ComponentLike, footer: ComponentLike): void {
    this.send({ type: 'player_list', header, footer });
  }

  showTitle(title: Title<ComponentLike>): void {
    this.send({ ...title, type: 'title' });
  }

  clearTitle(): void {
    this.send({ type: 'clear_title' });
  }

  /** Clears the title, and puts its times back to their defaults. */
  resetTitle(): void {
    this.send({ type: 'reset_title' });
  }

  showBossBar(bar: BossBar<ComponentLike>): void {
    this.send({ ...bar, type: 'boss_bar' });
  }

  hideBossBar({ id }: { id: string }): void {
    this.send({ type: 'hide_boss_bar', id });
  }

  showSidebar(sidebar: Sidebar<ComponentLike>): void {
    this.send({ ...sidebar, type: 'sidebar' });
  }

  hideSidebar({ id }: { id: string }): void {
    this.send({ type: 'hide_sidebar', id });
  }

  showPlayerListBanner(banner: PlayerListBanner<ComponentLike>): void {
    this.send({ ...banner, type: 'player_list_banner' });
  }

  hidePlayerListBanner({ id }: { id: string }): void {
    this.send({ type: 'hide_player_list_banner', id });
  }

  playSound(sound: Sound, position?: Position): void {
    this.send({ ...sound, type: 'sound', position });
  }

  stopSound({ key, source }: SoundStop = {}): void {
    this.send({ type: 'stop_sound', key, source });
  }

  openBook(book: Book<ComponentLike>): void {
    this.send({ ...book, type: 'book' });
  }

  showDialog(dialog: Dialog<ComponentLike>): void {
    this.send({ ...dialog, type: 'dialog' });
  }

  clearDialog(): void {
    this.send({ type: 'clear_dialog' });
  }

  teleport(location: Location): void {
    this.send({ type: 'teleport', location });
  }

  /** Moves players to the server that their proxy knows by this name. */
  sendTo(server: string): void {
    this.send({ type: 'send_to', server });
  }

  private send(operation: Operation<ComponentLike>): void {
    this.receive(mapTexts(operation, asComponent));
  }
}

/** An audience made of others. */
export class ForwardingAudience extends Audience {
  constructor(readonly audiences: () => Iterable<Audience>) {
    super();
  }

  receive(operation: Operation): void {
    for (const audience of this.audiences()) audience.receive(operation);
  }

  override *members(): Iterable<Audience> {
    for (const audience of this.audiences()) yield* audience.members();
  }
}

class FunctionAudience extends Audience {
  constructor(private readonly handle: (operation: Operation) => void) {
    super();
  }

  receive(operation: Operation): void {
    this.handle(operation);
  }
}

const EMPTY_AUDIENCE = new ForwardingAudience(() => []);
