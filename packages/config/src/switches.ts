// Each switch holds for a node and all below it, now and later. The last one thrown wins.

import { FlockError } from "@flock-signals/core";
import { pathTo } from "@flock-signals/core/paths";
import { amendPolicy, sectionOf } from "./guard/guard.ts";
import { expectConfig, isOn, type Switch, settingOf } from "./guard/section.ts";

let clock = 0;

export function turn<Node extends object>(node: Node, name: Switch, on: boolean): Node {
  amendPolicy(node, { [name]: { on, time: ++clock } });
  return node;
}

function during<T>(node: object, name: Switch, on: boolean, action: () => T, caller: string): T {
  expectConfig(node, caller);
  if (typeof action !== "function") {
    throw new FlockError("bad-argument", `${caller}() needs a function.`);
  }
  const before = sectionOf(node).policy[name];
  turn(node, name, on);
  try {
    const result = action();
    if (!(result instanceof Promise)) return result;
    throw new FlockError("bad-argument", `${caller}() cannot wait. Await first, then write.`);
  } finally {
    amendPolicy(node, { [name]: before });
  }
}

/**
 * Lets values change, but no key be added or removed. Returns the config.
 *
 * @example
 * const cfg = lock(config({ lr: 0.1 }));
 * cfg.lr = 0.2;
 * patch(cfg, "rl" as string, 0.3); // throws locked
 */
export function lock<Node extends object>(cfg: Node): Node {
  expectConfig(cfg, "lock");
  return turn(cfg, "locked", true);
}

/**
 * Lets keys be added and removed again. Returns the config.
 *
 * @example
 * isLocked(unlock(lock(config({ lr: 0.1 })))); // => false
 */
export function unlock<Node extends object>(cfg: Node): Node {
  expectConfig(cfg, "unlock");
  return turn(cfg, "locked", false);
}

/**
 * Whether a config, or a section of one, is locked.
 *
 * @example
 * isLocked(lock(config({ model: { depth: 50 } })).model); // => true
 */
export function isLocked(cfg: object): boolean {
  expectConfig(cfg, "isLocked");
  return isOn(cfg, "locked");
}

/**
 * Unlocks a config while a function runs, and returns the function's result.
 *
 * @example
 * const cfg = lock(config({ lr: 0.1 }));
 * unlocked(cfg, () => merge(cfg, { decay: 0.5 }, { newKeys: true }));
 * [Object.keys(cfg), isLocked(cfg)]; // => [["lr", "decay"], true]
 */
export function unlocked<T>(cfg: object, action: () => T): T {
  return during(cfg, "locked", false, action, "unlocked");
}

/**
 * Refuses every write, by any route. Returns the config.
 *
 * @example
 * const cfg = freeze(config({ steps: [10, 20] }));
 * cfg.steps.push(30); // throws frozen
 */
export function freeze<Node extends object>(cfg: Node): Node {
  expectConfig(cfg, "freeze");
  return isFrozenForGood(cfg) ? cfg : turn(cfg, "frozen", true);
}

function isFrozenForGood(cfg: object): boolean {
  return settingOf(cfg, "frozen")?.time === Infinity;
}

/**
 * Lets a frozen config, or one section of it, change again. Returns the config.
 *
 * @example
 * const cfg = freeze(config({ lr: 0.1 }));
 * defrost(cfg).lr = 0.2;
 * cfg.lr; // => 0.2
 */
export function defrost<Node extends object>(cfg: Node): Node {
  expectConfig(cfg, "defrost");
  if (!isFrozenForGood(cfg)) return turn(cfg, "frozen", false);
  const reason = "what toFrozen() gives stays frozen. config() gives a copy that can change.";
  throw new FlockError("frozen", reason, { path: pathTo(cfg) });
}

/**
 * Whether a config, or a section of one, is frozen.
 *
 * @example
 * isFrozen(freeze(config({ lr: 0.1 }))); // => true
 */
export function isFrozen(cfg: object): boolean {
  expectConfig(cfg, "isFrozen");
  return isOn(cfg, "frozen");
}

/**
 * Suspends type checks while a function runs, and returns its result. Fields keep their types.
 *
 * @example
 * const cfg = config({ batch: 32 });
 * ignoreType(cfg, () => merge(cfg, { batch: "auto" }));
 * cfg.batch; // => "auto"
 */
export function ignoreType<T>(cfg: object, action: () => T): T {
  return during(cfg, "ignoresTypes", true, action, "ignoreType");
}

/**
 * Lets merges add keys, and whole subtrees, to a section and to all below it. Returns the section.
 *
 * @example
 * const cfg = config({ extra: {} });
 * allowNewKeys(cfg.extra);
 * merge(cfg, { extra: { head: { width: 64 } } });
 * snapshot(cfg); // => { extra: { head: { width: 64 } } }
 */
export function allowNewKeys<Node extends object>(node: Node, on = true): Node {
  expectConfig(node, "allowNewKeys");
  return turn(node, "allowsNewKeys", on);
}
