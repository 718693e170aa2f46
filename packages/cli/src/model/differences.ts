import { type Difference, diff, FlockError } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath, parsePath, readPath } from "@flock-signals/core/paths";
import { toJson } from "@flock-signals/serialize";
import { brief, oneLine } from "./brief.ts";
import type { Model } from "./open.ts";
import { causesOf } from "./problems.ts";
import { hasPath, recordAt } from "./values.ts";

/** A model's values at one time. */
export interface Recording {
  /** By the path of each part that was asked for and is there. */
  readonly parts: ReadonlyMap<string, unknown>;
  /** The errors for those that are not. */
  readonly missing: ReadonlyMap<string, unknown>;
  readonly failures: readonly FlockError[];
}

export function record(model: Model, paths: readonly string[] = [""]): Recording {
  const [parts, missing] = [new Map<string, unknown>(), new Map<string, unknown>()];
  const failures = paths.flatMap((path) => {
    const found = recordAt(model, path);
    const isThere = hasPath(model, path);
    (isThere ? parts : missing).set(path, found.value);
    return isThere ? found.failures : [];
  });
  return { parts, missing, failures: causesOf(model, failures) };
}

/** A rule that fails in the same way has not changed, even if it is now on another line. */
function isSameFailure({ before, after }: Difference): boolean {
  if (!(before instanceof FlockError && after instanceof FlockError)) return false;
  return before.path === after.path && before.reason === after.reason;
}

/** The values that differ. One that is missing on a side is `ABSENT` there. */
export function differences(before: Recording, after: Recording): Difference[] {
  for (const [path, error] of after.missing) if (before.missing.has(path)) throw error;
  const paths = new Set([...before.parts.keys(), ...after.parts.keys()]);
  return [...paths].flatMap((part) => {
    const [old, now] = [before, after].map(({ parts }) =>
      parts.has(part) ? [parts.get(part)] : [],
    );
    return diff(old!, now!)
      .filter((difference) => !isSameFailure(difference))
      .map(({ path }) => {
        const keys = parsePath(path);
        return {
          path: formatPath([...parsePath(part), ...keys.slice(1)]),
          before: readPath(old, keys),
          after: readPath(now, keys),
        };
      });
  });
}

/** Whether keys go and none come, as when the second model is meant as a layer over the first. */
export function onlyLosesKeys(found: readonly Difference[]): boolean {
  const isLostKey = ({ path, after }: Difference): boolean =>
    after === ABSENT && typeof parsePath(path).at(-1) === "string";
  return found.some(isLostKey) && !found.some(({ before }) => before === ABSENT);
}

function failureText({ path, reason }: FlockError): string {
  return `${path}: ${reason.split("\n")[0]}`;
}

export function differenceLine({ path, before, after }: Difference): string {
  const [old, now] = [before, after].map((value) => {
    if (value instanceof FlockError) return `error (${failureText(value)})`;
    return value === ABSENT ? "(none)" : brief(value, Infinity);
  });
  return `${oneLine(path) || "(root)"}: ${old} -> ${now}`;
}

export function differencesAsJson(found: readonly Difference[]): string {
  const side = (name: string, value: unknown): object => {
    if (value instanceof FlockError) return { [`${name}Error`]: failureText(value) };
    return value === ABSENT ? {} : { [name]: value };
  };
  const rows = found.map(({ path, before, after }) => ({
    path,
    ...side("before", before),
    ...side("after", after),
  }));
  return toJson(rows, { bestEffort: true });
}
