import type { Key } from "../base/path.ts";
import { currentReader } from "../reactive/adapter.ts";
import { Adopted } from "./boxes.ts";
import { expectNode } from "./copy-context.ts";
import { definitionOf } from "./entry.ts";
import { HANDLER } from "./marks.ts";
import { ListState, OWNED, stateOf } from "./state.ts";
import type { Entry } from "./storage.ts";

export function isNode(value: unknown): value is object {
  return stateOf(value) !== undefined;
}

/** The node that owns this one, if any. It is not tracked. */
export function ownerOf(node: object): object | undefined {
  const state = stateOf(node)!;
  return state.ownership === OWNED ? state.parent!.proxy : undefined;
}

/** Whether a node is the read-only result of a rule, such as an aggregate. */
export function isView(node: object): boolean {
  return expectNode(node).isView;
}

/** The node's keys, with those of its actions. */
export function definedKeys(node: object): readonly Key[] {
  return expectNode(node).keys(true);
}

/** Whether what `definitionAt` gives is a rule that has a setter, or a column. */
export function handlesWrites(definition: unknown): boolean {
  return typeof definition === "function" && HANDLER in definition;
}

/**
 * What a key holds, unevaluated and as a dependency: a rule's function, a node, a signal, a
 * `Constant`, plain data, or `ABSENT`. The keys of an array are numbers.
 */
export function definitionAt(node: object, key: Key): unknown {
  const state = expectNode(node);
  // With no reader to tell, a walk over a long table need not leave a signal in every cell.
  return asDefined(state.isView || currentReader() ? state.entry(key) : state.peek(key));
}

function asDefined(entry: Entry): unknown {
  return entry instanceof Adopted ? entry.signal : definitionOf(entry);
}

/** Visits what each key holds. A stored object is one dependency, however many keys it has. */
export function forEachDefinition(node: object, visit: (held: unknown, key: Key) => void): void {
  const state = expectNode(node);
  if (state.storesKeys()) {
    for (const key of state.scanKeys(true)) visit(asDefined(state.peek(key)), key);
  } else if (state instanceof ListState) {
    for (let index = 0, size = state.size(); index < size; index++)
      visit(asDefined(state.entry(index)), index);
  } else {
    for (const key of state.keys(true)) visit(asDefined(state.entry(key)), key);
  }
}
