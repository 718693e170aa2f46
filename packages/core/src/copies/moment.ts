// A fork makes its nodes late, but some of what they copy must be as it was when the fork was made.
// Each moment points to the next, so old values are kept only while a fork from before them lives.

export class Moment {
  private static latest: Moment | undefined;
  private next: Moment | undefined;
  /** The value that each thing had at this moment, if it changed before the next. */
  private earlier: WeakMap<object, unknown> | undefined;

  static now(): Moment {
    const { latest } = Moment;
    if (latest && !latest.earlier) return latest;
    Moment.latest = new Moment();
    if (latest) latest.next = Moment.latest;
    return Moment.latest;
  }

  /** Call before changing a thing's value. */
  static remember(thing: object, value: unknown): void {
    const { latest } = Moment;
    if (!latest) return;
    latest.earlier ??= new WeakMap();
    if (!latest.earlier.has(thing)) latest.earlier.set(thing, value);
  }

  /** The value that a thing had at this moment, given the one that it has now. */
  recall<T>(thing: object, current: T): T {
    for (let moment: Moment | undefined = this; moment; moment = moment.next) {
      if (moment.earlier?.has(thing)) return moment.earlier.get(thing) as T;
    }
    return current;
  }
}
