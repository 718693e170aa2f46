import { FlockError, type Key } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { inFlags } from "./advice.ts";
import type { Model } from "./open.ts";
import { locationOf } from "./origins.ts";

/** A key that cannot be read. */
export interface Failure {
  readonly path: string;
  readonly error: FlockError;
}

const MOST_VICTIMS_NAMED = 10;

/** Visits all in a snapshot that is not an array or a plain object. */
export function eachLeaf(
  value: unknown,
  keys: readonly Key[],
  visit: (leaf: unknown, keys: readonly Key[]) => void,
): void {
  const path = [...keys];
  function descend(item: unknown): void {
    const entries = Array.isArray(item)
      ? item.entries()
      : isPlainObject(item) && Object.entries(item);
    if (!entries) visit(item, path);
    for (const [key, below] of entries || []) {
      path.push(key);
      descend(below);
      path.pop();
    }
  }
  descend(value);
}

/** The errors in a snapshot that records them. */
export function failuresIn(value: unknown, keys: readonly Key[]): Failure[] {
  const failures: Failure[] = [];
  eachLeaf(value, keys, (error, at) => {
    if (error instanceof FlockError) failures.push({ path: formatPath(at), error });
  });
  return failures;
}

function victimsNote(model: Model, paths: readonly string[], file: string | undefined): string {
  if (paths.length === 0) return "";
  const named = paths.slice(0, MOST_VICTIMS_NAMED).map((path) => {
    const at = locationOf(model, path);
    if (!at) return path;
    return `${path} (${at.file === file ? "line " : `${at.file}:`}${at.line})`;
  });
  if (paths.length > named.length) named.push(`${paths.length - named.length} more`);
  return `\n  This also fails ${named.join(", ")}.`;
}

/** A column that fails in the same way in many rows is one thing to mend. */
function kindOf({ location, path, reason, message }: FlockError): string {
  return location ? JSON.stringify([location, parsePath(path).at(-1), reason]) : message;
}

function rowsNote(count: number): string {
  if (count === 0) return "";
  return `\n  The same goes for ${count.toLocaleString("en")} more ${count === 1 ? "row" : "rows"}.`;
}

/** One error for each thing to mend: with its line, and the keys that fail because of it. */
export function causesOf(model: Model, failures: readonly Failure[]): FlockError[] {
  const causes = new Map<string, { error: FlockError; rows: Set<string>; victims: string[] }>();
  for (const { path, error } of failures) {
    const kind = kindOf(error);
    const cause = causes.get(kind) ?? { error, rows: new Set(), victims: [] as string[] };
    causes.set(kind, cause);
    cause.rows.add(error.path);
    if (path !== error.path) cause.victims.push(path);
  }
  return [...causes.values()].map(({ error, rows, victims }) => {
    const location =
      error.location ?? locationOf(model, error.path) ?? locationOf(model, victims[0] ?? "");
    const notes = rowsNote(rows.size - 1) + victimsNote(model, victims, location?.file);
    return new FlockError(error.code, inFlags(error.reason) + notes, {
      path: error.path,
      location,
    });
  });
}
