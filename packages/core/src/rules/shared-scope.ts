// All rows under one object share the search for a name that they lack. A row keeps no signal for
// "I still lack this key, and am still here": it is told when that changes, which is rare.

import type { Key } from "../base/path.ts";
import { isPlainPrimitive } from "../tree/entry.ts";
import { collectionOf } from "../tree/kinds.ts";
import { derivedCell, RuleCell } from "../tree/rule-cell.ts";
import { ListState, NodeState, type OuterNames } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
import { findScope } from "./scope.ts";

export function objectIn(entry: Entry): NodeState | undefined {
  const isObject = entry instanceof NodeState && !(entry instanceof ListState);
  return isObject && !collectionOf(entry) ? entry : undefined;
}

/** Where a `name`, or a `name.key`, leads from one scope. */
export class Binding {
  /** Gives the node that has the last key, if any. */
  readonly holder: RuleCell;
  /**
   * Gives the same, or the value itself if that is simple data, so that a row needs one edge and
   * not two. It never runs a rule, and so is never part of a cycle.
   */
  readonly holderOrValue: RuleCell;

  constructor(scope: NodeState, key: string, findHolder: () => NodeState | undefined) {
    this.holder = derivedCell(findHolder, scope);
    this.holderOrValue = derivedCell(() => {
      const holder = this.holder.read() as NodeState | undefined;
      const entry = holder?.storesKeys() ? holder.entry(key) : undefined;
      return isPlainPrimitive(entry) ? entry : holder;
    }, scope);
  }
}

export class SharedScope implements OuterNames {
  /** By name, or by dotted path. */
  readonly bindings: Map<string, Binding> = new Map();

  constructor(private readonly node: NodeState) {}

  bind(name: string): Binding {
    return this.bindings.get(name) ?? this.bindAnew(name);
  }

  /** Apart from `bind`, which would otherwise allocate for the closure at each call. */
  private bindAnew(name: string): Binding {
    return this.add(name, name, () => findScope(this.node, name));
  }

  bindMember(name: string, key: string): Binding {
    const { holder } = this.bind(name);
    return this.add(`${name}.${key}`, key, () => {
      const scope = holder.read() as NodeState | undefined;
      // To learn what a view holds may take running a rule.
      return scope && (!scope.isView || scope.storesKeys())
        ? objectIn(scope.entry(name))
        : undefined;
    });
  }

  revalidate(state: NodeState, addedKey?: Key): void {
    const holds =
      addedKey === undefined ? objectAbove(state) === this.node : !this.bindings.has(`${addedKey}`);
    if (holds) return;
    state.outerNames = undefined;
    if (state.extras?.previousByName) state.extras.previousByName = undefined;
    state.peekSignals((cell) => cell instanceof RuleCell && cell.invalidate());
  }

  private add(path: string, key: string, findHolder: () => NodeState | undefined): Binding {
    const binding = new Binding(this.node, key, findHolder);
    this.bindings.set(path, binding);
    return binding;
  }
}

const sharedScopes = new WeakMap<NodeState, SharedScope>();

/** Arrays have no names, so a row that goes to a new array in the same place keeps its scope. */
function objectAbove(state: NodeState): NodeState | undefined {
  let above = state.parent;
  while (above instanceof ListState && !above.follows) above = above.parent;
  return above;
}

export function sharedScopeOf(state: NodeState): SharedScope | undefined {
  if (state.outerNames === undefined) {
    const above = objectAbove(state);
    // A fork's array moves with its original, and does not tell its rows.
    if (above === undefined || above instanceof ListState) return undefined;
    if (!sharedScopes.has(above)) sharedScopes.set(above, new SharedScope(above));
    state.outerNames = sharedScopes.get(above);
  }
  return state.outerNames as SharedScope;
}
