// Closing in on a solution between values that have been tried.
import type { Domain } from "./domain.ts";
import { type Sample, type Samples, SearchEnded } from "./samples.ts";

const GOLDEN_SECTION = 0.381966;

export function straddle(a: Sample, b: Sample): boolean {
  return Math.sign(a.gap) * Math.sign(b.gap) < 0;
}

/**
 * Accepts a sample that misses the target only by rounding error: by far less than the result moves
 * when the input moves by a millionth, either way. Beside a jump the result hardly moves on one
 * side, and beside a pole the miss is larger than the move, so neither passes.
 */
export function acceptIfRoundingError(samples: Samples, domain: Domain, sample: Sample): void {
  if (domain.isWhole) return;
  const step = 1e-6 * (Math.abs(sample.value) || domain.scale);
  const moves = [sample.value - step, sample.value + step]
    .filter((value) => value >= domain.min && value <= domain.max)
    .map((value) => Math.abs(samples.test(value).gap - sample.gap));
  const isNoise = moves.length > 0 && moves.every((move) => Math.abs(sample.gap) < move / 1000);
  if (isNoise) throw new SearchEnded(sample);
}

/** Chandrupatla's rule: interpolate through three points if they lie on a well-behaved curve. */
function interpolate(newest: Sample, other: Sample, dropped: Sample): number | undefined {
  const [a, b, c] = [newest.gap, other.gap, dropped.gap];
  const position = (newest.value - other.value) / (dropped.value - other.value);
  const height = (a - b) / (c - b);
  if (!(height ** 2 < position && (1 - height) ** 2 < 1 - position)) return undefined;
  const reach = (dropped.value - newest.value) / (other.value - newest.value);
  return (a / (b - a)) * (c / (b - c)) + reach * (a / (c - a)) * (b / (c - b));
}

/** Narrows a bracket until it has no room left, or the model fails inside it. */
export function narrowBracket(samples: Samples, domain: Domain, ends: [Sample, Sample]): void {
  let [newest, other] = ends;
  let share: number | undefined = newest.gap / (newest.gap - other.gap);
  while (domain.hasRoom(newest.value, other.value)) {
    const sample = samples.test(
      Number.isFinite(share)
        ? domain.between(newest.value, other.value, share!)
        : domain.middle(newest.value, other.value),
    );
    if (sample.error) return;
    const crossed = straddle(sample, newest);
    const dropped = crossed ? other : newest;
    [newest, other] = [sample, crossed ? newest : other];
    share = interpolate(newest, other, dropped);
  }
  const nearer = Math.abs(newest.gap) < Math.abs(other.gap) ? newest : other;
  acceptIfRoundingError(samples, domain, nearer);
}

/** A value to try, and how near to the target the best of its neighbours is. */
interface Lead {
  readonly value: number;
  readonly miss: number;
}

/** Between a value that works and one that fails, the result may still reach the target. */
function edges(samples: Samples, domain: Domain): Lead[] {
  return samples.pairs().flatMap(([a, b]) => {
    const [good, bad] = a.error ? [b, a] : [a, b];
    // Each try near one of the model's limits would cost as much as the limit allows.
    if (good.error || !bad.error || bad.error.code === "limit") return [];
    if (!domain.hasRoom(a.value, b.value)) return [];
    return [{ value: domain.middle(a.value, b.value), miss: Math.abs(good.gap) }];
  });
}

/** Where the result comes nearer and then turns away, it may touch or cross the target. */
function dips({ all }: Samples, domain: Domain): Lead[] {
  return all.slice(1, -1).flatMap((sample, index) => {
    const sides = [all[index]!, all[index + 2]!];
    const miss = Math.abs(sample.gap);
    const rises = sides.map((side) => (straddle(side, sample) ? -1 : Math.abs(side.gap) - miss));
    // Rises that are tiny beside the miss show a floor above the target, or rounding noise.
    if (!(Math.min(...rises) >= 0 && Math.max(...rises) > miss * 1e-6)) return [];
    // Three equal results in a row are a flat stretch, with nothing to find in it.
    const beyond = [all[index - 1], all[index + 3]];
    if (rises.some((rise, side) => rise === 0 && beyond[side]?.gap === sample.gap)) return [];
    const widths = sides.map((side) => Math.abs(side.value - sample.value));
    const wider = sides[widths[0]! > widths[1]! ? 0 : 1]!;
    if (!domain.hasRoom(sample.value, wider.value)) return [];
    return [{ value: domain.between(sample.value, wider.value, GOLDEN_SECTION), miss }];
  });
}

/** The most promising value to try while no two neighbours lie on either side of the target. */
export function bestLead(samples: Samples, domain: Domain): number | undefined {
  const leads = [...edges(samples, domain), ...dips(samples, domain)];
  return leads.sort((a, b) => a.miss - b.miss)[0]?.value;
}
