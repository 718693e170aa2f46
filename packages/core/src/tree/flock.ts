import { batch } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { isTree } from "../base/plain.ts";
import { checkSignalsCore } from "../reactive/adapter.ts";
import { Blueprint, startBuild } from "./build.ts";
import { runFollowUps, transfer } from "./ownership.ts";
import { buildNode, PLAIN } from "./plain-template.ts";
import { type NodeState, stateOf } from "./state.ts";
import type { DefinitionOf, ModelOf } from "./types.ts";

/**
 * Makes a live model from a tree of data and rules. The definition is copied, never changed.
 * Getters are typed by inference; give a `Shape` to type arrow rules.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * order.qty = 5;
 * order.total; // => 50
 */
export function flock<Shape extends object = never, Given extends object = object>(
  definition: DefinitionOf<Shape, Given>,
): ModelOf<Shape, Given>;
export function flock(definition: object): object {
  if (stateOf(definition)) return definition;
  checkSignalsCore();
  const build = startBuild();
  const state =
    definition instanceof Blueprint
      ? (definition.build(build) as NodeState)
      : isTree(definition)
        ? buildNode(PLAIN, definition, undefined, undefined, build)
        : fail("bad-argument", "", "flock() takes a plain object or an array.");
  batch(() => {
    transfer(state, [], build.arrivals);
    runFollowUps();
  });
  return state.proxy;
}
