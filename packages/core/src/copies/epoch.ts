// A fork makes its nodes late, but some of what they copy must be as it was when the fork was made.
// Each epoch points to the next, so old values are kept only while a fork from before them lives.

export class Epoch {
  private static latest: Epoch | undefined;
  private next: Epoch | undefined;
  /** The value that each thing had in this epoch, if it changed before the next. */
  private earlier: WeakMap<object, unknown> | undefined;

  static now(): Epoch {
    const { latest } = Epoch;
    if (latest && !latest.earlier) return latest;
    Epoch.latest = new Epoch();
    if (latest) latest.next = Epoch.latest;
    return Epoch.latest;
  }

  /** Call before changing a thing's value. */
  static remember(thing: object, value: unknown): void {
    const { latest } = Epoch;
    if (!latest) return;
    latest.earlier ??= new WeakMap();
    if (!latest.earlier.has(thing)) latest.earlier.set(thing, value);
  }

  /** The value that a thing had in this epoch, given the one that it has now. */
  recall<T>(thing: object, current: T): T {
    for (let epoch: Epoch | undefined = this; epoch; epoch = epoch.next) {
      if (epoch.earlier?.has(thing)) return epoch.earlier.get(thing) as T;
    }
    return current;
  }
}
