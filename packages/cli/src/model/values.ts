import { FlockError, flock, get, type Key, snapshot } from "@flock-signals/core";
import {
  ABSENT,
  isPlainObject,
  isTree,
  MAX_NESTING,
  Marker,
  setOwn,
} from "@flock-signals/core/internal";
import { definedKeys, definitionAt, isNode, isView } from "@flock-signals/core/nodes";
import { formatPath, parsePath, readPath } from "@flock-signals/core/paths";
import { FORMATS } from "@flock-signals/serialize/internal";
import { printable } from "../terminal.ts";
import type { Model } from "./open.ts";
import { causesOf, type Failure, failuresIn } from "./problems.ts";
import { mostValues, TooManyGenerated } from "./sizes.ts";

const CHARACTERS_PER_VALUE = 32;

function keysToPrint(tree: object): Iterable<Key> {
  if (Array.isArray(tree)) return tree.keys();
  return isNode(tree) ? definedKeys(tree) : Object.keys(tree);
}

/** Reading a node's data in the usual way would leave a signal behind. */
function valueIn(tree: Record<Key, unknown>, key: Key): unknown {
  const held = isNode(tree) && !isView(tree) && definitionAt(tree, key);
  return typeof held === "string" || typeof held === "number" || isNode(held) ? held : tree[key];
}

function unlessFailing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FlockError && !(error instanceof TooManyGenerated)) return undefined;
    throw error;
  }
}

/** Whether a path leads somewhere, if only to a rule that fails. */
export function hasPath({ root }: Model, path: string): boolean {
  const keys = parsePath(path);
  return unlessFailing(() => readPath(root, keys)) !== ABSENT;
}

/**
 * Refuses a value that is too large to write out. Rules that refer to a section twice double it,
 * so a few lines can stand for more than any output holds. If all of it is ordinary data, this
 * gives a plain copy, which costs much less than a snapshot.
 */
export function limitSize({ maxSteps }: Model, value: unknown, path = ""): unknown {
  const most = mostValues(maxSteps);
  const ancestors = new Set<object>();
  let size = 0;
  let isOrdinary = true;
  function refuse(reason: string): never {
    throw new FlockError("limit", reason, { path });
  }
  function visit(item: unknown, key: Key): unknown {
    const length =
      typeof item === "string" ? item.length : ArrayBuffer.isView(item) ? item.byteLength : 0;
    size += 1 + (`${key}`.length + length) / CHARACTERS_PER_VALUE;
    if (size > most) refuse(`there are over ${most} values. Name a part, or raise --max-steps.`);
    if (item instanceof Marker) visit(item.value, "");
    if (item instanceof Map || item instanceof Set) visit([...item], "");
    if (!isTree(item) || ancestors.has(item)) {
      isOrdinary &&= item instanceof Date || (item !== undefined && Object(item) !== item);
      return item;
    }
    if (ancestors.size > MAX_NESTING)
      refuse(`the values are nested over ${MAX_NESTING} levels deep.`);
    ancestors.add(item);
    const keys = unlessFailing(() => keysToPrint(item));
    isOrdinary &&= keys !== undefined;
    const copy = Array.isArray(item) ? [] : {};
    for (const below of keys ?? []) {
      const child = unlessFailing(() => valueIn(item, below));
      setOwn(copy, below, visit(child, below));
    }
    ancestors.delete(item);
    return copy;
  }
  const copy = visit(value, "");
  return isOrdinary ? copy : undefined;
}

/** The value at a path as a snapshot holds it, with each error in its value's place. */
export function recordAt(model: Model, path: string): { value: unknown; failures: Failure[] } {
  const keys = parsePath(path);
  const read = (): unknown => get(model.root, keys);
  const copy = limitSize(model, unlessFailing(read), path);
  if (copy !== undefined) return { value: copy, failures: [] };
  // A rule's plain result has no snapshot of its own.
  const { value } = snapshot(flock({ value: read }) as object, { errors: "record" }) as {
    value: unknown;
  };
  return { value, failures: failuresIn(value, keys) };
}

/** The value at a path. If any of it fails, each cause is thrown. */
export function valueAt(model: Model, path: string): unknown {
  const { value, failures } = recordAt(model, path);
  if (!hasPath(model, path)) throw value;
  if (failures.length > 0) throw new AggregateError(causesOf(model, failures));
  return value;
}

function isRows(value: unknown): value is object {
  return (
    Array.isArray(value) || (isPlainObject(value) && Object.values(value).every(isPlainObject))
  );
}

function notRows(value: unknown, path: string, format: string): FlockError {
  const lists = Object.entries(isPlainObject(value) ? value : {})
    .filter(([, below]) => Array.isArray(below))
    .map(([key]) => formatPath([...parsePath(path), key]));
  const reason = `${format.toUpperCase()} holds rows, and this is not a list of them.`;
  const cure = `Give the path of a table${lists.length > 0 ? `: ${lists.join(", ")}` : ""}.`;
  return new FlockError("bad-argument", `${reason} ${cure}`, { path });
}

export function valueText(model: Model, path: string, formatName: string): string {
  const format = FORMATS.find(({ name }) => name === formatName)!;
  const value = valueAt(model, path);
  if (format.holdsRows && !isRows(value)) throw notRows(value, path, format.name);
  const text = format.write(value, { bestEffort: true });
  // Cells have no escapes, so one could steer a terminal. A file or a pipe gets it as it is.
  return format.holdsRows && process.stdout.isTTY ? printable(text) : text;
}
