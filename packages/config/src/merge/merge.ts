import { FlockError, type Key, type Path, transaction, untracked } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { parsePath, pathTo, readPath } from "@flock-signals/core/paths";
import { nameOfValue } from "../field-type.ts";
import { definitionFrom } from "../guard/definitions.ts";
import { replacesAlias } from "../guard/guard.ts";
import { expectConfig } from "../guard/section.ts";
import { blame, type Provenance, withProvenance } from "../provenance.ts";
import { withSpelling } from "../spelling.ts";
import { cureFor, definedAt, isMap, type Tree } from "../trees.ts";
import { Merger } from "./merger.ts";
import { type Read, readText } from "./text.ts";

/** Options of the functions that merge. */
export interface MergeOptions {
  /** Adds the keys that the config lacks, instead of refusing them. A lock still holds. */
  readonly newKeys?: boolean | undefined;
  /** What origins and errors call these values. By default a file and line, or the function's name. */
  readonly source?: string | undefined;
  /** Hears of what is ignored, such as a deprecated key. By default, the console. */
  readonly onWarning?: ((warning: FlockError) => void) | undefined;
  /** Makes every warning an error. */
  readonly strict?: boolean | undefined;
}

function raise(warning: FlockError): never {
  throw warning;
}

/** Who hears of a merge's warnings, and what they call it. */
export function provenanceOf(
  caller: string,
  { source, onWarning, strict }: MergeOptions,
): Provenance {
  return {
    source: source ?? caller,
    isNamed: source !== undefined,
    onWarning: strict ? raise : onWarning,
  };
}

function merging(
  cfg: object,
  caller: string,
  options: MergeOptions,
  work: (merger: Merger) => void,
  isVerbatim = false,
): void {
  expectConfig(cfg, caller);
  const merger = new Merger(options.newKeys ?? false, isVerbatim);
  transaction(cfg, () =>
    untracked(() => withProvenance(provenanceOf(caller, options), () => work(merger))),
  );
}

function keysIn(path: unknown): readonly Key[] {
  let keys: readonly Key[];
  try {
    keys = parsePath(path as Path);
  } catch (error) {
    const { code, reason } = error as FlockError;
    throw blame(code, String(path), reason);
  }
  if (keys.length === 0) throw blame("bad-argument", "", "an override needs the path of a key.");
  return keys;
}

/**
 * Lays a definition or another config over a config, as one change: all of it, or none. Sections
 * merge key by key, all else is replaced, and a key that the config lacks is refused.
 *
 * @example
 * const cfg = config({ optim: { lr: 0.1, steps: [10, 20] } });
 * merge(cfg, { optim: { steps: [30] } });
 * snapshot(cfg); // => { optim: { lr: 0.1, steps: [30] } }
 * merge(cfg, { optim: { rl: 0.2 } }); // throws unknown-key
 */
export function merge(cfg: object, other: object, options: MergeOptions = {}): void {
  merging(cfg, "merge", options, (merger) => {
    const definition = isNode(other) ? definitionFrom(other) : other;
    if (Array.isArray(cfg) && Array.isArray(definition)) {
      cfg.length = 0;
      for (const item of definition) cfg.push(item);
    } else if (isMap(cfg) && isMap(definition)) {
      merger.map(cfg, definition);
    } else {
      const reason = `cannot merge a value of type ${nameOfValue(other)} into an ${nameOfValue(cfg)}.`;
      throw blame(
        isTree(other) ? "type-mismatch" : "bad-argument",
        pathTo(cfg),
        reason + cureFor(other),
      );
    }
  });
}

/**
 * Merges values by their paths. With `stripPrefix`, only the paths that start with it are used.
 *
 * @example
 * const cfg = config({ optim: { lr: 0.1 }, widths: [8, 8] });
 * mergeFlat(cfg, { "optim.lr": 0.2, "widths[1]": 16 });
 * snapshot(cfg); // => { optim: { lr: 0.2 }, widths: [8, 16] }
 */
export function mergeFlat(
  cfg: object,
  overrides: object,
  options: MergeOptions & { readonly stripPrefix?: string | undefined } = {},
): void {
  merging(cfg, "mergeFlat", options, (merger) => {
    if (!isMap(overrides)) {
      throw new FlockError("bad-argument", 'mergeFlat() takes paths and values: { "a.b": 1 }.');
    }
    for (const name of Object.keys(overrides)) {
      const path = withoutPrefix(name, options.stripPrefix ?? "");
      const value = definedAt(overrides, name);
      if (path === undefined || value === undefined) continue;
      merger.path(cfg, keysIn(path), () => value, replacesAlias(value));
    }
  });
}

/** The prefix may be given with or without its dot. */
function withoutPrefix(name: string, prefix: string): string | undefined {
  if (!name.startsWith(prefix)) return undefined;
  if (prefix === "") return name;
  return name.slice(prefix.length).replace(/^\./, "") || undefined;
}

/** Hydra and detectron2's lazy configs write `KEY=VALUE`, which would pass for a misspelt path. */
function refuseJoinedPairs(cfg: object, list: readonly unknown[]): void {
  for (let index = 0; index < list.length; index += 2) {
    const word = list[index];
    const [, path, value] = (typeof word === "string" && /^([\w.]+)=(.*)$/s.exec(word)) || [];
    if (path && readPath(cfg, (word as string).split(".")) === ABSENT) {
      throw blame(
        "bad-argument",
        path,
        `give the key and its value as two words: ${path} ${value}`,
      );
    }
  }
}

/**
 * Merges a list of paths and values in turn, such as the end of a yacs command line. Text is read as
 * a Python or JSON literal if it is one, but a string field keeps it.
 *
 * @example
 * const cfg = config({ SOLVER: { STEPS: [10, 20] }, TAG: "base" });
 * mergeList(cfg, ["SOLVER.STEPS", "(30, 40)", "TAG", "007"]);
 * snapshot(cfg); // => { SOLVER: { STEPS: [30, 40] }, TAG: "007" }
 */
export function mergeList(cfg: object, list: readonly unknown[], options: MergeOptions = {}): void {
  merging(cfg, "mergeList", options, (merger) => {
    if (Array.isArray(list)) refuseJoinedPairs(cfg, list);
    if (!Array.isArray(list) || list.length % 2 === 1) {
      const last = Array.isArray(list) ? `"${String(list.at(-1))}" has no value. ` : "";
      throw blame("bad-argument", "", `${last}Give a list of pairs: KEY VALUE KEY VALUE.`);
    }
    for (let index = 0; index < list.length; index += 2) {
      const value: unknown = list[index + 1];
      const read: Read = (type) => (typeof value === "string" ? readText(value, type()) : value);
      const spelling = typeof value === "string" ? value : undefined;
      withSpelling(spelling, () =>
        merger.path(cfg, keysIn(list[index]), read, replacesAlias(value)),
      );
    }
  });
}

/** Merges a value that has been parsed from a flag or a variable, whose text is its `spelling`. */
export function mergeParsed(
  cfg: object,
  path: Path,
  { value, spelling }: { readonly value: unknown; readonly spelling: unknown },
  options: MergeOptions,
): void {
  const write = (merger: Merger): void =>
    withSpelling(spelling, () => merger.path(cfg, keysIn(path), () => value, replacesAlias(value)));
  merging(cfg, "mergeFlat", options, write, true);
}

/** Writes one key that a watched file has changed, as merging the file would. `ABSENT` deletes it. */
export function assignFrom(node: object, key: Key, value: unknown, definition: object): void {
  if (value === ABSENT) delete (node as Tree)[key];
  else merging(node, "watchFile", {}, (merger) => merger.keyOf(node, key, value, definition));
}
