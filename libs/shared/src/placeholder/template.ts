import { asComponent, sameComponent, toPlain } from '../text/index.js';
import type { Component, ComponentLike, MarkupProblem } from '../text/index.js';
import { render } from '../text/markup/renderer.js';
import type { Binding } from './binding.js';
import { compile, type Compiled } from './compile.js';
import type { TemplateOptions, UnknownPlaceholder } from './compile.js';
import type { FactKey } from './facts.js';
import { Invalid } from './provider.js';
import type { PlaceholderContext } from './sources.js';

/** What a template needs of its registry. */
interface Bindings {
  readonly revision: number;
  bind(body: string): Binding | undefined;
}

export interface Update {
  /** False when sending `component` again would show nothing new. */
  readonly changed: boolean;
  readonly component: Component;
}

/** One place where a template is shown, such as one player's boss bar. */
export interface TemplateItem {
  update(context?: PlaceholderContext): Update;
}

/** Markup with placeholders, parsed once and rendered often. Values are never read as markup. */
export class Template {
  private latest: Compiled;
  private revision: number;

  constructor(
    private readonly template: ComponentLike,
    private readonly registry: Bindings,
    private readonly options: TemplateOptions,
  ) {
    this.revision = registry.revision;
    this.latest = this.compile();
  }

  /** The markup that it was made from, or the plain text of the component. */
  get source(): string {
    return toPlain(asComponent(this.template));
  }

  /** Whether it must be rendered for each viewer, rather than once for all. */
  get perPlayer(): boolean {
    return this.compiled.slots.some(({ binding }) => binding.perPlayer);
  }

  /** The ids of the placeholders that it uses. */
  get placeholders(): string[] {
    return [...new Set(this.compiled.slots.map(({ binding }) => binding.id))];
  }

  /** What an adapter must fetch for it. */
  get facts(): FactKey[] {
    return [...new Set(this.compiled.slots.flatMap(({ binding }) => binding.facts))];
  }

  get unknown(): readonly UnknownPlaceholder[] {
    return this.compiled.unknown;
  }

  /** The tags that are shown as typed because something is wrong with them. */
  get warnings(): readonly MarkupProblem[] {
    return this.compiled.warnings;
  }

  render(context: PlaceholderContext = {}): Component {
    const { compiled } = this;
    return render(compiled.renderer, valuesOf(compiled, context));
  }

  /** Plain text. `escape` sees each value, and none of the template's own text. */
  renderText(context: PlaceholderContext = {}, escape?: (value: string) => string): string {
    const { slots, renderer } = this.compiled;
    const values = slots.map(({ typed, binding }) => {
      const value = binding.read(context);
      if (value instanceof Invalid) return typed;
      const plain = toPlain(asComponent(value));
      return escape ? escape(plain) : plain;
    });
    return toPlain(render(renderer, values));
  }

  /** Waits for promised values, or for their time limits. It never rejects. */
  async prepare(context: PlaceholderContext = {}): Promise<void> {
    await Promise.all(this.compiled.slots.map(({ binding }) => binding.prepare(context)));
  }

  /** The placeholders that have no value in this context, and why. */
  explain(context: PlaceholderContext = {}): { typed: string; reason: string }[] {
    return this.compiled.slots.flatMap(({ typed, binding }) => {
      const value = binding.read(context);
      return value instanceof Invalid ? [{ typed, reason: value.reason }] : [];
    });
  }

  /** Within `intervalMs` of its last look, the item's update asks no provider. */
  item({ intervalMs = 0 }: { intervalMs?: number } = {}): TemplateItem {
    let shown: Component | undefined;
    let lookedAt = -Infinity;
    return {
      update: (context = {}) => {
        const now = context.now ?? Date.now();
        if (shown && Math.abs(now - lookedAt) < intervalMs) {
          return { changed: false, component: shown };
        }
        lookedAt = now;
        const component = this.render(context);
        if (shown && sameComponent(shown, component)) return { changed: false, component: shown };
        shown = component;
        return { changed: true, component };
      },
    };
  }

  private get compiled(): Compiled {
    if (this.revision !== this.registry.revision) {
      this.revision = this.registry.revision;
      this.latest = this.compile();
    }
    return this.latest;
  }

  private compile(): Compiled {
    return compile(this.template, (body) => this.registry.bind(body), this.options);
  }
}

function valuesOf({ slots }: Compiled, context: PlaceholderContext): ComponentLike[] {
  return slots.map(({ typed, binding }) => {
    const value = binding.read(context);
    return value instanceof Invalid ? typed : value;
  });
}
