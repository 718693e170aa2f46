/** Two inputs that agree in this share of their size are not told apart. */
const RESOLUTION = 1e-14;

/** The values that a search may try, and where it starts. */
export class Domain {
  /** The size of a typical value. */
  readonly scale: number;

  constructor(
    readonly start: number,
    readonly min: number,
    readonly max: number,
    readonly isWhole: boolean,
  ) {
    this.scale = Math.abs(start) || Math.min(1, max - min);
  }

  /** The allowed value that is nearest to any number. Adding 0 turns -0 into 0. */
  nearest(value: number): number {
    return Math.min(Math.max(this.isWhole ? Math.round(value) : value, this.min), this.max) + 0;
  }

  /** The smallest step that is worth taking from a value. */
  resolutionAt(value: number): number {
    const step = Math.max(Math.abs(value) * RESOLUTION, this.scale * 1e-30);
    return this.isWhole ? Math.max(step, 1) : step;
  }

  /** Whether there is a value worth trying between two others. */
  hasRoom(a: number, b: number): boolean {
    return Math.abs(a - b) >= 2 * this.resolutionAt(Math.max(Math.abs(a), Math.abs(b)));
  }

  /** The value that is a share of the way from `a` to `b`, but clear of both. */
  between(a: number, b: number, share: number): number {
    const margin = Math.min(this.resolutionAt(Math.max(Math.abs(a), Math.abs(b))), Math.abs(b - a));
    const value = a + share * (b - a);
    const [low, high] = [Math.min(a, b) + margin, Math.max(a, b) - margin];
    return this.nearest(Math.min(Math.max(value, low), high));
  }

  /** The middle of two values. If they differ greatly in size, it is the middle of their sizes. */
  middle(a: number, b: number): number {
    const [small, large] = Math.abs(a) < Math.abs(b) ? [a, b] : [b, a];
    if (small === 0) return this.between(0, large, Math.abs(large) < this.scale / 1e3 ? 1e-3 : 0.5);
    if (large / small < 100) return this.between(a, b, 0.5);
    return this.nearest(small * Math.sqrt(large / small));
  }
}
