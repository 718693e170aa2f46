import { unknownKey } from "@flock-signals/core/internal";
import { refuse, show } from "./errors.ts";
import type { RunSweepOptions } from "./types.ts";

/** Node's timers hold 31 bits, which is 24 days. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

type Check = readonly [expected: string, test: (value: unknown) => boolean];

const text = (expected: string): Check => [
  expected,
  (value) => typeof value === "string" && !!value,
];
const wholeFrom = (least: number): Check => [
  `a whole number from ${least}`,
  (value) => Number.isInteger(value) && (value as number) >= least,
];

const CHECKS: Record<keyof RunSweepOptions, Check> = {
  dir: text("a folder"),
  taskName: text("a name"),
  workers: wholeFrom(1),
  timeout: [
    "milliseconds above 0, up to 24 days",
    (value) => typeof value === "number" && value > 0 && value <= LONGEST_TIMEOUT_MS,
  ],
  grace: [
    "milliseconds from 0, up to 24 days",
    (value) => typeof value === "number" && value >= 0 && value <= LONGEST_TIMEOUT_MS,
  ],
  samples: wholeFrom(1),
  seed: wholeFrom(0),
  retries: wholeFrom(0),
  force: ["true or false", (value) => typeof value === "boolean"],
  redis: text("a redis:// URL as text"),
  cacheDir: text("a folder"),
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  onProgress: ["a function", (value) => typeof value === "function"],
  onWarning: ["a function", (value) => typeof value === "function"],
};

export function checkOptions(options: RunSweepOptions): void {
  if (typeof options !== "object" || options === null) {
    refuse(`expected options, such as { dir: "runs" }, not ${show(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name)) throw unknownKey("options", name, Object.keys(CHECKS));
    const [expected, test] = CHECKS[name as keyof RunSweepOptions];
    if (value === undefined || test(value)) continue;
    // Whatever was given for Redis may hold a password.
    refuse(`expected ${expected}${name === "redis" ? "" : `, not ${show(value)}`}.`, name);
  }
  if (options.seed !== undefined && options.samples === undefined) {
    const cure = "Give samples too, or set the config's own seed.";
    refuse(`this picks the draws of a random search. ${cure}`, "seed");
  }
}
