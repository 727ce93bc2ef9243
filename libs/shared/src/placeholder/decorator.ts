import { ProviderBuilder, type RelationalResolver } from './builder.js';
import type { AnyProvider, Provider, ProviderOptions, Resolver } from './provider.js';
import type { SourceKind } from './sources.js';

/** Fits both TypeScript's `experimentalDecorators` and the standard ones. */
interface MethodDecorator<Method> {
  <M extends Method>(prototype: object, key: string, descriptor: TypedPropertyDescriptor<M>): void;
  (method: Method, context: ClassMethodDecoratorContext): void;
}

const marks = new WeakMap<object, ((instance: object) => AnyProvider)[]>();

/** Marks a method as a provider. `providersOf` collects them. */
export function Placeholder<K extends SourceKind>(
  id: string,
  source: K,
  options?: ProviderOptions,
): MethodDecorator<Resolver<K>> {
  const builder = new ProviderBuilder({ ...options, id, source });
  return marking((method: Resolver<K>) => builder.resolve(method));
}

/** Marks a method as the provider of `%rel_<id>%`. */
export function Relational<K extends SourceKind>(
  id: string,
  source: K,
  options?: ProviderOptions,
): MethodDecorator<RelationalResolver<K>> {
  const builder = new ProviderBuilder({ ...options, id, source });
  return marking((method: RelationalResolver<K>) => builder.relational(method));
}

/** The providers that an object's decorated methods make, inherited ones too. */
export function providersOf(instance: object): AnyProvider[] {
  const methods = new Map<string, unknown>();
  for (let owner = instance; owner; owner = Object.getPrototypeOf(owner) as object) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!methods.has(name)) methods.set(name, value);
    }
  }
  return [...methods.values()]
    .flatMap((method) => marks.get(method as object) ?? [])
    .map((make) => make(instance));
}

function marking<K extends SourceKind, Method extends (...args: never[]) => unknown>(
  build: (bound: Method) => Provider<K>,
): MethodDecorator<Method> {
  return (target: object, _key: unknown, descriptor?: PropertyDescriptor) => {
    const method = (descriptor?.value ?? target) as Method;
    const make = (instance: object): AnyProvider =>
      build(method.bind(instance) as Method) as unknown as AnyProvider;
    marks.set(method, [...(marks.get(method) ?? []), make]);
  };
}
