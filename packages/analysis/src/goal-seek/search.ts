// The order in which goal seek looks: near the start first, and always inside a bracket if it has one.
import { Domain } from "./domain.ts";
import { acceptIfRoundingError, bestLead, narrowBracket, straddle } from "./narrow.ts";
import { type Sample, type Samples, SearchEnded } from "./samples.ts";
import { nextWalk, Walk } from "./widen.ts";

/** How far from the start to look, as multiples of its size: at first, and if that finds nothing. */
const NEAR = 100;
const FAR = 1e15;
/** A given range is looked over in this many equal parts before it is given up. */
const PARTS = 32;
/** A fraction at which no model is likely to have a pole. */
const ODD_FRACTION = 0.381966;

export interface Range {
  readonly start: number;
  readonly min: number;
  readonly max: number;
  /** Found by trial if it is not given. */
  readonly integer: boolean | undefined;
}

export interface Outcome {
  readonly solution?: Sample | undefined;
  readonly domain: Domain | undefined;
  /** The values beyond which the model was too slow or too large to try. */
  readonly costlyBeyond: readonly number[];
}

/** Whether the model works at two neighbouring whole numbers, and fails between them. */
function takesOnlyWholeNumbers(samples: Samples, { start, min, max }: Range): boolean {
  const works = (value: number): boolean => !samples.measure(value).error;
  const first = Math.floor(start);
  for (const low of [first, first - 1, first + 1]) {
    if (low < min || low + 1 > max) continue;
    if (works(low + ODD_FRACTION)) return false;
    if (works(low) && works(low + 1)) return true;
  }
  return false;
}

function domainOf(samples: Samples, range: Range): Domain {
  const { start, min, max, integer } = range;
  const mayBeWhole = samples.measure(start).error !== undefined || Number.isInteger(start);
  if (!(integer ?? (mayBeWhole && takesOnlyWholeNumbers(samples, range)))) {
    return new Domain(start, min, max, false);
  }
  const [low, high] = [Math.ceil(min), Math.floor(max)];
  return new Domain(Math.min(Math.max(Math.round(start), low), high) + 0, low, high, true);
}

/** Narrows the open bracket that is nearest to the start, and says whether there was one. */
function tryBracket(samples: Samples, domain: Domain): boolean {
  const distance = ([a, b]: Sample[]): number => Math.abs((a!.value + b!.value) / 2 - domain.start);
  const [bracket] = samples
    .pairs()
    .filter(([a, b]) => straddle(a, b) && domain.hasRoom(a.value, b.value))
    .sort((a, b) => distance(a) - distance(b));
  if (bracket) narrowBracket(samples, domain, bracket);
  return bracket !== undefined;
}

function gridOf(domain: Domain): number[] {
  const { min, max } = domain;
  if (!Number.isFinite(max - min)) return [];
  return Array.from({ length: PARTS + 1 }, (_, i) =>
    domain.nearest(min + ((max - min) / PARTS) * i),
  );
}

/** Returns if there is nowhere left to look. A solution ends it with `SearchEnded`. */
function explore(samples: Samples, domain: Domain, walks: readonly Walk[]): void {
  const grid = gridOf(domain);
  const far = Math.max(domain.scale, 1) * FAR;
  for (const reach of [domain.scale * NEAR, far]) {
    for (;;) {
      if (tryBracket(samples, domain)) continue;
      const walk = nextWalk(walks, reach);
      if (walk) {
        walk.advance();
        continue;
      }
      const isAffordable = !walks.some(({ isTooCostly }) => isTooCostly);
      const value =
        bestLead(samples, domain) ?? (reach === far && isAffordable ? grid.pop() : undefined);
      if (value === undefined) break;
      samples.test(value);
    }
    // A result that only touches the target makes no bracket.
    const closest = samples.closest(domain.start);
    if (closest) acceptIfRoundingError(samples, domain, closest);
  }
}

/** Prefers 5 to 4.999999999999, and to 5.4 where a rule rounds its input, if it is as good. */
function tidy(samples: Samples, domain: Domain, solution: Sample): Sample {
  const { value } = solution;
  if (value === domain.start) return solution;
  const short = +value.toPrecision(6);
  const candidates = [
    ...(solution.gap === 0 ? [Math.round(value), Math.trunc(value)] : []),
    ...(short === +value.toPrecision(10) ? [short] : []),
  ];
  for (const rounded of candidates) {
    if (samples.isSpent) break;
    const sample = samples.measure(domain.nearest(rounded));
    const isAsGood = samples.meetsTarget(sample) || Math.abs(sample.gap) <= Math.abs(solution.gap);
    if (isAsGood) return sample;
  }
  return solution;
}

export function search(samples: Samples, range: Range): Outcome {
  let domain: Domain | undefined;
  let walks: Walk[] = [];
  let solution: Sample | undefined;
  try {
    domain = domainOf(samples, range);
    if (domain.isWhole) samples.forget(({ value }) => !Number.isInteger(value));
    samples.test(domain.start);
    for (const { value } of [...samples.all]) samples.test(value);
    walks = [new Walk(samples, domain, 1), new Walk(samples, domain, -1)];
    explore(samples, domain, walks);
  } catch (ended) {
    if (!(ended instanceof SearchEnded)) throw ended;
    solution = ended.solution && tidy(samples, domain!, ended.solution);
  }
  const costlyBeyond = walks.filter((walk) => walk.isTooCostly).map(({ last }) => last.value);
  return { solution, domain, costlyBeyond };
}
