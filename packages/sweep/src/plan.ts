import { hash } from "@flock-signals/config";
import { wholeFloatsIn } from "@flock-signals/config/internal";
import { FlockError, isRule, type Key, snapshot, untracked } from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { toYaml } from "@flock-signals/serialize";
import type { Point, Space } from "./space/expand.ts";
import type { Choice, Field } from "./space/fields.ts";
import { encode } from "./store/json.ts";
import { type RunHeader, runId } from "./store/run-folder.ts";
import type { KnownTask } from "./tasks/task.ts";
import type { Values } from "./types.ts";

/** Every run of a sweep is held in memory, with its result. */
const MOST_RUNS = 1_000_000;

export interface PlannedRun extends RunHeader {
  /** The run's data and whichever rules can be saved. */
  configYaml(): string;
  /** For a command, the keys of the whole numbers that were written like `1.0`. */
  readonly floats: readonly (readonly Key[])[];
}

/** A config value on one line. */
export function valueText(value: unknown): string {
  if (value instanceof Date) return `${value.toJSON()}`;
  if (typeof value !== "object" || value === null) return String(value);
  return JSON.stringify(encode(value, [], true));
}

function ruleKeys(node: object, above: readonly Key[] = []): string[] {
  return Object.keys(node).flatMap((key) => {
    const keys = [...above, Array.isArray(node) ? Number(key) : key];
    if (isRule(node, [key])) return [formatPath(keys)];
    const child = readStep(node, key);
    return isNode(child) ? ruleKeys(child, keys) : [];
  });
}

function label(point: Point, chosen: (field: Field, choice: Choice) => unknown): string {
  // The value of a field says what was chosen inside it too.
  const inner = new Set(point.flatMap(([, choice]) => choice.inner));
  return point
    .filter(([field]) => !inner.has(field))
    .map(([field, choice]) => `${field.path}=${valueText(chosen(field, choice))}`)
    .join(",");
}

function toRunYaml(cfg: object): string {
  const header = "$format: 1\n";
  if (Object.keys(cfg).length === 0) return header;
  // With a key of that name the whole file is marked as data, and has format 1 by default.
  return (Object.hasOwn(cfg, "$format") ? "" : header) + toYaml(cfg, { bestEffort: true });
}

function planRun(
  space: Space,
  point: Point,
  { name: task, checkConfig }: PlannedTask,
  position: number,
): PlannedRun {
  const cfg = space.configAt(point);
  const config = snapshot(cfg) as Values;
  const configHash = hash(config);
  return {
    id: runId(task, configHash),
    task,
    name: label(point, (field) => readPath(config, field.keys)) || task,
    config,
    hash: configHash,
    position,
    derived: ruleKeys(cfg),
    floats: checkConfig ? wholeFloatsIn(cfg) : [],
    // A model is much larger than its values, so it is made again when the run begins.
    configYaml: () => toRunYaml(space.configAt(point)),
  };
}

/** What planning needs to know of a task. */
export type PlannedTask = Pick<KnownTask, "name" | "isInProcess" | "checkConfig">;

/** The runs of a sweep, one at a time. Points that resolve to equal configs are one run. */
export function* runsOf(
  space: Space,
  task: PlannedTask,
  onRepeat?: (first: PlannedRun, repeat: PlannedRun) => void,
): Generator<PlannedRun> {
  const runs = new Map<string, PlannedRun>();
  for (const point of space.points()) {
    let run: PlannedRun;
    try {
      run = untracked(() => planRun(space, point, task, runs.size));
      // Throws now, before any run has begun, for what could not be sent to another process.
      if (!task.isInProcess) encode(run.config);
      task.checkConfig?.(run.config);
    } catch (cause) {
      if (!(cause instanceof FlockError) || point.length === 0) throw cause;
      const { code, reason, path, location } = cause;
      const where = label(point, (_, { value }) => value);
      throw new FlockError(code, `${reason} (in the run ${where})`, { path, location, cause });
    }
    const first = runs.get(run.id);
    if (first) {
      onRepeat?.(first, run);
      continue;
    }
    runs.set(run.id, run);
    yield run;
  }
}

/** All the runs of a sweep, fixed now: nothing that changes later can reach them. */
export function planRuns(
  space: Space,
  task: PlannedTask,
  warn: (warning: FlockError) => void,
): PlannedRun[] {
  if ((space.count(MOST_RUNS) ?? Infinity) > MOST_RUNS) {
    const most = MOST_RUNS.toLocaleString("en");
    throw new FlockError("limit", `a sweep may have ${most} runs at most. Split it up.`);
  }
  const told = new Set<string>();
  /** A command can tell `1` from `1.0`, but a run's id cannot. */
  function onRepeat(first: PlannedRun, repeat: PlannedRun): void {
    const [a, b] = [first, repeat].map((run) => run.floats.map((keys) => formatPath(keys)));
    const path = [...a!, ...b!].find((it) => a!.includes(it) !== b!.includes(it));
    if (path === undefined || told.has(path)) return;
    told.add(path);
    const reason =
      "a whole number with and without a point is one run, and only the first is run. Tell them apart with another key.";
    warn(new FlockError("bad-argument", reason, { path }));
  }
  return [...runsOf(space, task, onRepeat)];
}
