import type { Run } from "../runtime/run.ts";
import { toNumeric } from "../runtime/values.ts";
import type { Builtin } from "./signatures.ts";

/** Spreadsheets keep so many digits, which hides the error in 1.5 * 0.15 = 0.22499999999999998. */
const SIGNIFICANT_DIGITS = 15;

/** The largest power of ten that a number holds exactly. */
const EXACT_DIGITS = 22;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, digits) => Number(`1e${digits}`));

const STEPS_PER_CLOSE_CALL = 30;

/** For each way to round, whether a half goes down to `below`. */
const HALF_GOES_DOWN = new Map<unknown, (below: number) => boolean>([
  [undefined, () => false],
  ["away", (below) => below < 0],
  ["even", (below) => below % 2 === 0],
]);

/** Moves the decimal point in the number as it is written, which multiplying would not do exactly. */
function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function roundNumber(run: Run, given: unknown, digits: unknown = 0, way?: unknown): number {
  const value = +toNumeric(run, given);
  if (typeof digits !== "number" || !Number.isInteger(digits) || Math.abs(digits) > 300) {
    run.fail("type-mismatch", "round() takes a whole number of digits, from -300 to 300.");
  }
  if (way !== undefined && !HALF_GOES_DOWN.has(way)) {
    run.fail("bad-argument", 'after its digits, round() takes "away" or "even", or nothing.');
  }
  if (value === 0 || !Number.isFinite(value)) return value;
  const scale = POWERS[digits] ?? Number.NaN;
  const scaled = value * scale;
  const nearest = Math.round(scaled);
  if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) return nearest / scale;

  run.spend(STEPS_PER_CLOSE_CALL);
  const written = shift(value, digits);
  if (Math.abs(written) >= 2 ** 52) return value;
  const hasSpareDigits = Math.abs(written) < 10 ** (SIGNIFICANT_DIGITS - 1);
  const meant = hasSpareDigits ? +written.toPrecision(SIGNIFICANT_DIGITS) : written;
  const below = Math.floor(meant);
  const whole =
    meant - below === 0.5 && HALF_GOES_DOWN.get(way)!(below) ? below : Math.round(meant);
  return whole && shift(whole, -digits);
}

export const round: Builtin = Object.assign(roundNumber, { required: 1 });
