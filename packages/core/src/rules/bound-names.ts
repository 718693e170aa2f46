import type { Key } from "../base/path.ts";
import { focus } from "../tree/copy-context.ts";
import { ABSENT, type Entry } from "../tree/entry.ts";
import { collectionOf } from "../tree/kinds.ts";
import { ObjectState } from "../tree/object-state.ts";
import { derivedCell, RuleCell, runningCell } from "../tree/rule-cell.ts";
import { expectNode, ListState, NodeState, type OuterNames, stateOf } from "../tree/state.ts";
import { readKey } from "../tree/tracing.ts";
import { previousState } from "./position.ts";
import { findScope, scopeOf } from "./scope.ts";

// Reads names for rules that know them in advance, such as formulas, with no proxy on the way.
//
// A name means a key of the rule's own node, or else of the nearest ancestor that has it. All rows
// under one object share the search for that ancestor. A row keeps no signal for "I still lack this
// key, and am still here": it is told when that changes, which is rare.

/** The searches that the rows under one object share. */
class SharedScope implements OuterNames {
  private readonly searches = new Map<string, RuleCell>();

  constructor(private readonly node: NodeState) {}

  find(name: string): NodeState | undefined {
    let cell = this.searches.get(name);
    if (cell === undefined) {
      cell = derivedCell(() => findScope(this.node, name), this.node);
      this.searches.set(name, cell);
    }
    return cell.read() as NodeState | undefined;
  }

  review(state: NodeState, addedKey?: Key): void {
    const holds =
      addedKey === undefined ? objectAbove(state) === this.node : !this.searches.has(`${addedKey}`);
    if (holds) return;
    state.outerNames = undefined;
    state.peekChildren((child) => child instanceof RuleCell && child.invalidate());
  }
}

const sharedScopes = new WeakMap<NodeState, SharedScope>();

/** Arrays have no names, so a row that goes to a new array in the same place keeps its scope. */
function objectAbove(state: NodeState): NodeState | undefined {
  let above = state.parent;
  while (above instanceof ListState && !above.follows) above = above.parent;
  return above;
}

function sharedScopeOf(state: NodeState): SharedScope | undefined {
  if (state.outerNames === undefined) {
    const above = objectAbove(state);
    // A fork's array moves with its original, and does not tell its rows.
    if (above === undefined || above instanceof ListState) return undefined;
    if (!sharedScopes.has(above)) sharedScopes.set(above, new SharedScope(above));
    state.outerNames = sharedScopes.get(above);
  }
  return state.outerNames as SharedScope;
}

/** Whether a node's keys are its slots, so that it knows when it gets another. */
function ownsItsKeys(state: NodeState): state is ObjectState {
  return state.lists === ObjectState.prototype.lists;
}

/** The state of `self`, which is nearly always the node of the running rule. */
function stateOfSelf(self: object): NodeState {
  const owner = runningCell()?.owner;
  return owner?.proxy === self ? focus(owner) : expectNode(self);
}

function scopeFinder(name: string): (self: object) => NodeState | undefined {
  const id = `.${name}`;
  const ask = (state: NodeState): NodeState | undefined =>
    state.ask(id, () => findScope(state, name));
  return (self) => {
    const cell = runningCell();
    const state = stateOfSelf(self);
    const isOwnRule = cell?.owner === state;
    if (isOwnRule && cell.key === name) return stateOf(scopeOf(self, name));
    if (ownsItsKeys(state)) {
      // The readers of a key hear when it goes.
      if (state.slots[name] !== undefined || name in state.slots) return state;
      const shared = isOwnRule && !cell.isDerived ? sharedScopeOf(state) : undefined;
      if (shared !== undefined) return shared.find(name);
    }
    const known = state.extras?.questions?.get(id);
    return known ? (known.read() as NodeState | undefined) : ask(state);
  };
}

/** Reads a name as a rule of `self` means it, or gives `ABSENT`. */
export function nameReader(name: string): (self: object) => unknown {
  const scopeFor = scopeFinder(name);
  return (self) => {
    const scope = scopeFor(self);
    return scope === undefined ? ABSENT : readKey(focus(scope), name);
  };
}

/** Reads `name.key`. It gives `ABSENT` unless `name` holds an object node that has the key. */
export function memberReader(name: string, key: string): (self: object) => unknown {
  const scopeFor = scopeFinder(name);
  const id = `>${name}`;
  const ask = (scope: NodeState): NodeState | undefined =>
    scope.ask(id, () => objectIn(scope.entry(name)));
  return (self) => {
    const found = scopeFor(self);
    if (found === undefined) return ABSENT;
    const scope = focus(found);
    const known = scope.extras?.questions?.get(id);
    const node = known ? (known.read() as NodeState | undefined) : ask(scope);
    return node === undefined ? ABSENT : readKey(focus(node), key);
  };
}

function objectIn(entry: Entry): NodeState | undefined {
  const isObject = entry instanceof NodeState && !(entry instanceof ListState);
  return isObject && !collectionOf(entry) ? entry : undefined;
}

/** Reads `previous(self)[key]`. It gives `ABSENT` unless an array has both rows, and the key. */
export function readPrevious(self: object, key: string): unknown {
  const state = stateOfSelf(self);
  const row = state.parent instanceof ListState ? objectIn(previousState(state)) : undefined;
  return row === undefined ? ABSENT : readKey(row, key);
}
