import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isJoinable, join, ruleSources } from "../snapshots/split.ts";
import { TableDefinition } from "../tables/definition.ts";
import { flock } from "../tree/flock.ts";
import { RulesOfKind } from "../tree/kinds.ts";
import { owns } from "../tree/ownership.ts";
import { ListState, NodeState, stateOf } from "../tree/state.ts";
import type { Dataset, Ruleset } from "../tree/types.ts";
import { Generation } from "./generation.ts";

/** Pairs each new node with the one that its rules came from, or else the one at the same path. */
function pair(generation: Generation, node: NodeState, rules: unknown, atPath: unknown): void {
  const source = ruleSources.get(rules as object)?.deref() ?? atPath;
  if (!(source instanceof NodeState) || source instanceof ListState !== node instanceof ListState)
    return;
  generation.add(source, node);
  const below = (rules instanceof TableDefinition ? rules.rows : rules) as Record<Key, unknown>;
  node.peekChildren((child, key) => {
    if (child instanceof NodeState && owns(node, child))
      pair(generation, child, below?.[key], source.peek(key));
  });
}

/**
 * Joins data and rules into a new model. Where both have a key, the rule wins. As in a clone, a
 * rule that names its old model by a variable reads the new one.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * restore({ a: 10 }, ruleset(model)).b; // => 11
 */
export function restore<Node extends object>(
  data: NoInfer<Dataset<Node>>,
  rules: Ruleset<Node>,
): Node {
  const fits =
    rules instanceof RulesOfKind
      ? Object(data) === data
      : isJoinable(data) && (rules instanceof TableDefinition || isJoinable(rules));
  if (!fits) {
    fail("bad-argument", "", "restore() takes what dataset() and ruleset() return.");
  }
  const source = ruleSources.get(rules)?.deref();
  const generation = source && new Generation(source);
  const model = flock(join(data, rules, [], generation?.inherit) as object);
  if (generation) pair(generation, stateOf(model)!, rules, source);
  generation?.complete();
  return model as Node;
}
