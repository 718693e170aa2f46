import {
  FlockError,
  type Key,
  type Path,
  type SourceLocation,
  untracked,
} from "@flock-signals/core";
import { ABSENT, isTree, setOwn } from "@flock-signals/core/internal";
import { keyIn, parsePath, requirePath } from "@flock-signals/core/paths";
import { originalRule } from "@flock-signals/core/rules";
import { tableInfo } from "@flock-signals/core/tables";
import { dataIn } from "./field-type.ts";
import { expectConfig, sectionAt } from "./guard/section.ts";
import { markerOf } from "./guard/special-rules.ts";
import { ASSIGNMENT, DEFAULT, type Provenance } from "./provenance.ts";
import { checkDepth, childKeys, definedAt, emptyLike, isBranch, isCalculated } from "./trees.ts";

/** One value that a field has had. */
export interface Origin {
  /** Plain data, or the function for a rule. A table has its `rows`. An unset field has `null`. */
  readonly value: unknown;
  /** `"default"`, a file and line, a flag, `"assignment"`, or the `source` or name of a merge. */
  readonly source: string;
  /** The place in a file, if it came from one. */
  readonly location?: SourceLocation;
}

type Entry = readonly [value: unknown, provenance: Provenance];

function shown(given: unknown, depth = 0): unknown {
  const table = tableInfo(given);
  const definition = table ? table.rows : given;
  if (markerOf(definition)?.tag === "required") return null;
  if (isCalculated(definition)) return originalRule(definition as object);
  if (!isTree(definition)) return dataIn(definition);
  checkDepth(depth);
  const copy = emptyLike(definition);
  for (const key of childKeys(definition))
    setOwn(copy, key, shown(definedAt(definition, key), depth + 1));
  return copy;
}

function recordedFor(node: object, key: Key): Entry[] {
  const entries: Entry[] = [];
  for (let at = sectionAt(node)?.versionAt(key); at; at = at.previous) {
    if (at.value !== ABSENT) entries.push([shown(at.value), at.provenance]);
  }
  return entries.reverse();
}

/** What has happened to a key that its versions do not tell. */
function unrecorded(node: object, key: Key, last: Entry | undefined): Entry[] {
  const held = definedAt(node, key);
  if (!last) return [[shown(held), sectionAt(node)?.edit?.provenance ?? DEFAULT]];
  const edit = isBranch(held) && sectionAt(held)?.edit;
  if (edit) return [[shown(held), edit.provenance]];
  // An adopted signal, or a fork's original, changes without asking the guard.
  const value = isTree(held) ? last[0] : shown(held);
  const areObjects = typeof value === "object" && typeof last[0] === "object" && value && last[0];
  return areObjects || Object.is(value, last[0]) ? [] : [[value, ASSIGNMENT]];
}

/**
 * Every value that a field has had and where it came from, oldest first. The field's rule is not run.
 *
 * @example
 * const cfg = config({ lr: 0.1 });
 * merge(cfg, { lr: 0.2 }, { source: "tuning" });
 * origins(cfg, "lr"); // => [{ value: 0.1, source: "default" }, { value: 0.2, source: "tuning" }]
 */
export function origins(cfg: object, path: Path): Origin[] {
  expectConfig(cfg, "origins");
  const keys = parsePath(path);
  if (keys.length === 0) throw new FlockError("bad-argument", "origins() needs the path of a key.");
  return untracked(() => {
    const node = requirePath(cfg, keys.slice(0, -1));
    const key = isTree(node) ? keyIn(node, keys.at(-1)!) : "";
    if (!isTree(node) || !Object.hasOwn(node, key)) requirePath(cfg, keys);
    // A part of a rule's result, or of a value that is kept whole, has no past of its own.
    if (!isBranch(node) || (Array.isArray(node) && key === "length")) return [];
    const recorded = recordedFor(node, key);
    return [...recorded, ...unrecorded(node, key, recorded.at(-1))].map(
      ([value, { source, location }]) => ({ value, source, ...(location && { location }) }),
    );
  });
}
