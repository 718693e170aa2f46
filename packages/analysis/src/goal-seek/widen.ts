// Walking away from the start, in growing steps, to find results on both sides of the target.
import type { Domain } from "./domain.ts";
import type { Sample, Samples } from "./samples.ts";

/** In milliseconds. */
const SLOW = 200;

export class Walk {
  /** From the start outwards. */
  private readonly trail: Sample[];
  private step: number;

  constructor(
    private readonly samples: Samples,
    private readonly domain: Domain,
    private readonly direction: 1 | -1,
  ) {
    this.trail = [samples.measure(domain.start)];
    this.step = Math.max(domain.scale / 10, domain.resolutionAt(domain.start));
  }

  get length(): number {
    return this.trail.length;
  }

  get last(): Sample {
    return this.trail.at(-1)!;
  }

  get isImproving(): boolean {
    return Math.abs(this.last.gap) < Math.abs(this.trail.at(-2)?.gap ?? 0);
  }

  /**
   * An input such as a number of months decides how much work the model does, and walking on would
   * end in a hang. One slow step may be a pause of the machine, so it takes two in a row.
   */
  get isTooCostly(): boolean {
    const usual = this.trail[0]!.duration;
    const [before, last] = [this.trail.at(-2)?.duration ?? 0, this.last.duration];
    const isSlowing = last > Math.max(SLOW, 16 * usual) && before > Math.max(SLOW / 8, 4 * usual);
    return isSlowing || (this.length > 1 && this.last.error?.code === "limit");
  }

  canGoOn(reach: number): boolean {
    const { domain, last } = this;
    const isAtEnd = last.value === (this.direction > 0 ? domain.max : domain.min);
    return !isAtEnd && Math.abs(last.value - domain.start) < reach && !this.isTooCostly;
  }

  advance(): void {
    const from = this.last.value;
    const to = this.domain.nearest(from + this.direction * this.step);
    const reachesZero = from !== 0 && Math.sign(from) !== Math.sign(to);
    this.trail.push(this.samples.test(reachesZero ? this.towardsZero() : to));
    this.step *= this.length < 8 ? 2 : 4;
  }

  /** Many models have a pole at zero, so the walk slows down before it, and never steps over it. */
  private towardsZero(): number {
    const { domain, last } = this;
    const isFar = Math.abs(last.value) > domain.scale / 100;
    return isFar && this.isImproving ? domain.nearest(last.value / 4) : 0;
  }
}

/** The walk that is getting nearer to the target, or else the one that has had fewer turns. */
export function nextWalk(walks: readonly Walk[], reach: number): Walk | undefined {
  return walks
    .filter((walk) => walk.canGoOn(reach))
    .sort((a, b) => +b.isImproving - +a.isImproving || a.length - b.length)[0];
}
