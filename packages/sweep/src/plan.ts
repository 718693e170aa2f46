import { hash } from "@flock-signals/config";
import { FlockError, isRule, type Key, snapshot, untracked } from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { toYaml } from "@flock-signals/serialize";
import type { Point, Space } from "./space/expand.ts";
import { encode } from "./store/json.ts";
import { type RunHeader, runId } from "./store/run-folder.ts";
import type { KnownTask } from "./tasks/task.ts";
import type { Values } from "./types.ts";

/** Every run of a sweep is held in memory, with its result. */
const MOST_RUNS = 1_000_000;

export interface PlannedRun extends RunHeader {
  /** The run's data and whichever rules can be saved. */
  configYaml(): string;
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

function label(point: Point, chosen: (field: Point[0][0], index: number) => unknown): string {
  // The value of a field says what was chosen inside it too.
  const inner = new Set(point.flatMap(([field, index]) => field.inner[index]!));
  return point
    .filter(([field]) => !inner.has(field))
    .map(([field, index]) => `${field.path}=${valueText(chosen(field, index))}`)
    .join(",");
}

function toRunYaml(cfg: object): string {
  const header = "$format: 1\n";
  if (Object.keys(cfg).length === 0) return header;
  // With a key of that name the whole file is marked as data, and has format 1 by default.
  return (Object.hasOwn(cfg, "$format") ? "" : header) + toYaml(cfg, { bestEffort: true });
}

function planRun(space: Space, point: Point, task: string, position: number): PlannedRun {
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
    // A model is much larger than its values, so it is made again when the run begins.
    configYaml: () => toRunYaml(space.configAt(point)),
  };
}

/** The runs of a sweep, one at a time. Points that resolve to equal configs are one run. */
export function* runsOf(
  space: Space,
  task: Pick<KnownTask, "name" | "isInProcess">,
): Generator<PlannedRun> {
  const ids = new Set<string>();
  for (const point of space.points()) {
    let run: PlannedRun;
    try {
      run = untracked(() => planRun(space, point, task.name, ids.size));
      // Throws now, before any run has begun, for what could not be sent to another process.
      if (!task.isInProcess) encode(run.config);
    } catch (cause) {
      if (!(cause instanceof FlockError) || point.length === 0) throw cause;
      const { code, reason, path, location } = cause;
      const where = label(point, (field, index) => field.values[index]);
      throw new FlockError(code, `${reason} (in the run ${where})`, { path, location, cause });
    }
    if (!ids.has(run.id)) yield run;
    ids.add(run.id);
  }
}

/** All the runs of a sweep, fixed now: nothing that changes later can reach them. */
export function planRuns(
  space: Space,
  task: Pick<KnownTask, "name" | "isInProcess">,
): PlannedRun[] {
  if ((space.count(MOST_RUNS) ?? Infinity) > MOST_RUNS) {
    const most = MOST_RUNS.toLocaleString("en");
    throw new FlockError("limit", `a sweep may have ${most} runs at most. Split it up.`);
  }
  return [...runsOf(space, task)];
}
