// Loaded with --import, this makes a process believe that its host's clock is SKEW_MS off.
const skew = Number(process.env.SKEW_MS ?? 0);
const TrueDate = Date;
const now = () => TrueDate.now() + skew;

globalThis.Date = new Proxy(TrueDate, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, key) => (key === 'now' ? now : target[key]),
});
Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + skew });
