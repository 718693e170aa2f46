// Finds what differs between runs, and gathers the runs that differ in their seed alone.
import { dirname } from "node:path";
import type { Key } from "@flock-signals/core";
import { isPlainObject, unknownKey } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { refuse } from "../errors.ts";
import { valueText } from "../plan.ts";
import type { RunResult } from "../types.ts";

/** Values by path. An array is one value. */
export type Flat = ReadonlyMap<string, unknown>;

export interface Run {
  readonly result: RunResult;
  /** The config, with `task` and `folder` where it has no such keys. */
  readonly settings: Flat;
  readonly metrics: Flat;
}

/** Runs that are repeats of one experiment. */
export interface Group {
  readonly settings: Flat;
  readonly done: readonly Run[];
  readonly failed: number;
}

export interface Grouping {
  /** The keys that tell the groups apart. */
  readonly keys: readonly string[];
  /** The varied keys that are averaged over. */
  readonly over: readonly string[];
  readonly groups: readonly Group[];
}

export interface GroupOptions {
  /** The keys to group by. Default: those that vary. */
  readonly keys?: readonly string[] | undefined;
  /** The keys to average over. Default: those named like `seed`. */
  readonly over?: readonly string[] | undefined;
}

export interface Summary {
  readonly mean: number;
  /** The sample standard deviation, given two values or more. */
  readonly spread: number | undefined;
}

const SEED = /(^|[._-])(seed|SEED)$|Seed$/;

export function flatten(
  tree: object,
  above: readonly Key[] = [],
  flat = new Map<string, unknown>(),
): Flat {
  for (const [key, value] of Object.entries(tree)) {
    if (isPlainObject(value) && Object.keys(value).length > 0)
      flatten(value, [...above, key], flat);
    else flat.set(formatPath([...above, key]), value);
  }
  return flat;
}

export function toRuns(results: readonly RunResult[]): Run[] {
  return results.map((result) => ({
    result,
    settings: new Map([
      ["task", result.task],
      ["folder", dirname(result.dir)],
      ...flatten(result.config),
    ]),
    metrics: flatten(result.metrics),
  }));
}

/** Every path of some flat trees, in the order of first appearance. */
export function pathsOf(flats: readonly Flat[]): string[] {
  const paths = new Set<string>();
  for (const flat of flats) for (const path of flat.keys()) paths.add(path);
  return [...paths];
}

export function checkNames(flag: string, names: readonly string[], known: readonly string[]): void {
  for (const name of names) if (!known.includes(name)) throw unknownKey(flag, name, known);
}

export function identityOf(settings: Flat, keys: readonly string[]): string {
  return JSON.stringify(
    keys.map((key) => [typeof settings.get(key), valueText(settings.get(key))]),
  );
}

export function partition<T>(items: readonly T[], identify: (item: T) => string): T[][] {
  const parts = new Map<string, T[]>();
  for (const item of items) {
    const identity = identify(item);
    if (parts.has(identity)) parts.get(identity)!.push(item);
    else parts.set(identity, [item]);
  }
  return [...parts.values()];
}

function isDerived({ result, settings }: Run, key: string): boolean {
  const covers = (rule: string): boolean => key === rule || key.startsWith(`${rule}.`);
  return !settings.has(key) || result.derived.some(covers);
}

export function toGroups(runs: readonly Run[], options: GroupOptions): Grouping {
  const known = pathsOf(runs.map((run) => run.settings));
  checkNames("--keys", options.keys ?? [], known);
  checkNames("--over", options.over ?? [], known);
  const split = (keys: readonly string[]): Run[][] =>
    partition(runs, (run) => identityOf(run.settings, keys));
  const varied = known.filter((key) => split([key]).length > 1);
  // A rule's value follows from other keys, perhaps from the seed, and a run's folder means nothing.
  // They are shown only where runs cannot be told apart without them.
  const isSecondary = (key: string): boolean =>
    (key === "folder" && runs.every((run) => !Object.hasOwn(run.result.config, key))) ||
    runs.every((run) => isDerived(run, key));
  const telling = varied.filter((key) => !isSecondary(key));
  const secondary = varied
    .filter(isSecondary)
    .sort((a, b) => +(a === "folder") - +(b === "folder"));
  for (const key of secondary) {
    if (split([...telling, key]).length > split(telling).length) telling.push(key);
  }
  const isOver = (key: string): boolean => options.over?.includes(key) ?? SEED.test(key);
  const keys = options.keys ?? telling.filter((key) => !isOver(key));
  const groups = split(keys).map((members) => {
    const done = members.filter((run) => run.result.status === "done");
    return { settings: members[0]!.settings, done, failed: members.length - done.length };
  });
  return { keys, over: telling.filter((key) => !keys.includes(key)), groups };
}

/** The mean and spread of the numbers among some values, if there are any. */
export function summarize(values: readonly unknown[]): Summary | undefined {
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length === 0) return undefined;
  const total = (terms: number[]): number => terms.reduce((sum, term) => sum + term, 0);
  // Equal values must have a spread of exactly 0, which rounding in their sum would spoil.
  const isConstant = numbers.every((number) => number === numbers[0]);
  const mean = isConstant ? numbers[0]! : total(numbers) / numbers.length;
  const squares = total(numbers.map((number) => (number - mean) ** 2));
  return {
    mean,
    spread: numbers.length > 1 ? Math.sqrt(squares / (numbers.length - 1)) : undefined,
  };
}

/** The runs that meet every condition of the form `key=value`. */
export function matching(runs: readonly Run[], conditions: readonly string[]): readonly Run[] {
  const known = pathsOf(runs.map((run) => run.settings));
  return conditions.reduce((left, condition) => {
    const [, key, wanted] =
      /^([^=]+)=(.*)$/s.exec(condition) ??
      refuse(`expected key=value, not "${condition}".`, "--where");
    checkNames("--where", [key!], known);
    const meeting = left.filter(({ settings }) => {
      const value = settings.get(key!);
      return typeof value === "number"
        ? value === Number(wanted || NaN)
        : valueText(value) === wanted;
    });
    return meeting.length > 0 ? meeting : refuse(`no run has ${condition}.`, "--where");
  }, runs);
}
