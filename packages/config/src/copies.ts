import { constant, FlockError, type Key, type Snapshot, snapshot } from "@flock-signals/core";
import { isPlainObject, isTree, opaque, setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath } from "@flock-signals/core/paths";
import { isLiveCollection } from "@flock-signals/core/stores";
import { config } from "./config.ts";
import { declaredLike } from "./guard/definitions.ts";
import { amendPolicy } from "./guard/guard.ts";
import { markerOf } from "./guard/special-rules.ts";
import { checkDepth, childKeys, definedAt, emptyLike } from "./trees.ts";

type Rename = (key: string, path: string) => string | undefined;

interface Resolving {
  readonly rename?: Rename;
  /** Whether an unset required field stays one, instead of throwing. */
  readonly keepsUnset?: boolean;
}

/** A definition that holds values in place of rules. */
function resolved(value: unknown, how: Resolving, keys: readonly Key[] = []): unknown {
  if (typeof value === "function" || opaque.has(value as object)) return constant(value);
  if (isLiveCollection(value)) return snapshot(value);
  if (!isTree(value)) return value;
  checkDepth(keys.length, () => formatPath(keys));
  const definition = emptyLike(value);
  for (const key of childKeys(value)) {
    const path = [...keys, key];
    const name = typeof key === "string" ? (how.rename?.(key, formatPath(path)) ?? key) : key;
    if (Object.hasOwn(definition, name)) {
      const reason = `two keys would be named "${name}". Rename only one of them to it.`;
      throw new FlockError("bad-argument", reason, { path: formatPath(path) });
    }
    const unset = how.keepsUnset && markerOf(definedAt(value, key));
    const isUnset = unset && unset.tag === "required";
    setOwn(
      definition,
      name,
      isUnset ? unset : declaredLike(value, key, resolved(value[key], how, path)),
    );
  }
  return definition;
}

function expectModel(value: unknown, caller: string): void {
  if (!isNode(value))
    throw new FlockError("bad-argument", `${caller}() takes a config or a model.`);
}

/**
 * A copy that can never change, with results in place of rules. `config(frozen)` thaws one.
 *
 * @example
 * const cfg = config({ batch: 32, get steps() { return 640 / this.batch; } });
 * const frozen = toFrozen(cfg);
 * cfg.batch = 64;
 * frozen.steps; // => 20
 * merge(frozen, { batch: 1 }); // throws frozen
 */
export function toFrozen<Node extends object>(cfg: Node): Snapshot<Node> {
  expectModel(cfg, "toFrozen");
  const frozen = unchecked(resolved(cfg, {}));
  amendPolicy(frozen, { frozen: { on: true, time: Infinity } });
  return frozen as Snapshot<Node>;
}

/** A value that came in under `ignoreType` must not stop a config from being copied. */
function unchecked(definition: unknown): object {
  const cfg = config(definition as object, { typeSafe: false });
  amendPolicy(cfg, { ignoresTypes: undefined });
  return cfg;
}

/**
 * A copy with keys renamed at every depth, by a table or by a function of each key and its path. It
 * holds results in place of rules, since those read the old names.
 *
 * @example
 * const cfg = config({ lr: 0.1, head: { lr: 0.5 } });
 * snapshot(renameAll(cfg, { lr: "rate" })); // => { rate: 0.1, head: { rate: 0.5 } }
 */
export function renameAll<Shape extends object = Record<string, unknown>>(
  cfg: object,
  rename: Readonly<Record<string, string>> | ((key: string, path: string) => string | undefined),
): NoInfer<Shape> {
  expectModel(cfg, "renameAll");
  if (typeof rename !== "function" && !isPlainObject(rename)) {
    const reason = "renameAll() takes a function, or a table of old names and new ones.";
    throw new FlockError("bad-argument", reason);
  }
  const byTable: Rename = (key) =>
    Object.hasOwn(rename, key) ? (rename as Record<string, string>)[key] : key;
  const how = { rename: typeof rename === "function" ? rename : byTable, keepsUnset: true };
  return unchecked(resolved(cfg, how)) as Shape;
}
