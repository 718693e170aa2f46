// Finds the rate at which payments balance. Newton's method, which spreadsheets and most libraries
// use, may leave the rates above -100% or never settle. A search for a change of sign cannot.

/**
 * What is left over at a rate, as a share of all that is paid either way, so from -1 to 1. It is
 * given the logarithm of 1 + rate, for which every number is a possible rate.
 */
export type Imbalance = (growth: number) => number;

const FIRST_STEP = 0.01;
const WIDENING = 1.3;
/** Past these, a rate cannot be told from -100%, or is too large for a number. */
const [LOWEST, HIGHEST] = [-36, 700];
/** What rounding errors may leave of an exact balance. */
const BALANCED = 1e-15;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Narrows down two points with opposite signs, until no number lies between them. */
function bisect(imbalance: Imbalance, from: number, to: number): number {
  if (from * to <= 0 && Math.abs(imbalance(0)) < BALANCED) return 0;
  const sign = Math.sign(imbalance(from));
  let [near, far] = [from, to];
  while (Math.abs(far - near) > Number.EPSILON * Math.max(Math.abs(near), 0.01)) {
    const middle = (near + far) / 2;
    if (Math.sign(imbalance(middle)) === sign) near = middle;
    else far = middle;
  }
  return far;
}

/** Looks in a dip for what the steps passed over: two solutions close together, or a double one. */
function searchDip(imbalance: Imbalance, from: number, to: number): number | undefined {
  const sign = Math.sign(imbalance(from));
  let [low, high] = [from, to];
  while (Math.abs(high - low) > 1e-9) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    const [atLeft, atRight] = [sign * imbalance(left), sign * imbalance(right)];
    if (Math.min(atLeft, atRight) < 0) return bisect(imbalance, from, atLeft < 0 ? left : right);
    if (atLeft < atRight) high = right;
    else low = left;
  }
  return Math.abs(imbalance(low)) < BALANCED ? low : undefined;
}

/** The solution that a search outwards from the guess meets first, if there is any. */
export function findRate(imbalance: Imbalance, guess: number): number | undefined {
  const start = Math.log1p(guess);
  const atStart = imbalance(start);
  if (Math.abs(atStart) < BALANCED) return guess;
  if (Number.isNaN(atStart)) return undefined;
  const reached = [start, start];
  let closest = { size: Math.abs(atStart), at: start, reach: FIRST_STEP };
  for (let reach = FIRST_STEP; reach < 2 * HIGHEST; reach *= WIDENING) {
    for (const [side, direction] of [1, -1].entries()) {
      const at = Math.min(Math.max(start + direction * reach, LOWEST), HIGHEST);
      if (at === reached[side]) continue;
      const value = imbalance(at);
      if (value * atStart <= 0) return Math.expm1(bisect(imbalance, reached[side]!, at));
      if (Math.abs(value) < closest.size) closest = { size: Math.abs(value), at, reach };
      reached[side] = at;
    }
  }
  const width =
    Math.max(closest.reach * (WIDENING - 1), FIRST_STEP) * (closest.at < start ? -1 : 1);
  const growth = searchDip(imbalance, closest.at - width, closest.at + width);
  return growth && Math.expm1(growth);
}
