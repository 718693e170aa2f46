// Reads names for rules that know them in advance, such as formulas, with no proxy on the way.
// A name means a key of the rule's own node, or else of the nearest ancestor that has it.

import { DataSignal } from "../reactive/adapter.ts";
import { currentCopyContext, focus } from "../tree/copy-context.ts";
import { ABSENT } from "../tree/entry.ts";
import type { ObjectState } from "../tree/object-state.ts";
import { derivedCell, type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { expectNode, ListState, type NodeState, stateOf } from "../tree/state.ts";
import { readKey } from "../tree/tracing.ts";
import { findPrevious } from "./position.ts";
import { findScope, scopeOf } from "./scope.ts";
import {
  type Binding,
  objectIn,
  ownsItsKeys,
  type SharedScope,
  sharedScopeOf,
} from "./shared-scope.ts";

/** The cell of a running rule whose names can be bound. */
export type Site = RuleCell & { readonly owner: ObjectState };

/**
 * Where the running rule is, if that is a key of `self`, and `self` hears of its new keys.
 * No explanation traces such a rule. Ask once for each run.
 */
export function siteIn(self: object): Site | undefined {
  const cell = runningCell();
  if (cell === undefined || cell.isDerived) return undefined;
  const { owner } = cell;
  const isBindable = owner.proxy === self && ownsItsKeys(owner) && focus(owner) === owner;
  return isBindable ? (cell as Site) : undefined;
}

function readBinding(binding: Binding, key: string): unknown {
  // A copy's rule may have to read the holder's counterpart.
  const found = (currentCopyContext() ? binding.holder : binding.shortcut).read();
  if (typeof found === "object") return focus(found as NodeState).read(key);
  return found === undefined ? ABSENT : found;
}

/** A name, as the rules of any node mean it. */
export class BoundName {
  private readonly question: string;
  /** Where the name's binding was in the last scope. Holding the binding would keep its model alive. */
  private lastIndex = -1;

  constructor(private readonly name: string) {
    this.question = `.${name}`;
  }

  /** The value for a rule of `self`, or `ABSENT`. */
  read(self: object, site: Site | undefined): unknown {
    const { name } = this;
    if (site === undefined || site.key === name) return this.search(self);
    const state = site.owner;
    if (this.lastIndex >= 0) {
      const known = (state.outerNames as SharedScope | undefined)?.list[this.lastIndex];
      if (known?.path === name && !(name in state.slots)) return readBinding(known, name);
    }
    // The readers of a key hear when it goes.
    const slot = state.slots[name];
    if (slot instanceof DataSignal) return slot.value;
    if (slot !== undefined || name in state.slots) return state.read(name);
    const shared = sharedScopeOf(state);
    if (shared === undefined) return this.search(self);
    const binding = shared.bind(name);
    this.lastIndex = binding.index;
    return readBinding(binding, name);
  }

  private search(self: object): unknown {
    const scope = this.scopeFor(self);
    return scope === undefined ? ABSENT : readKey(focus(scope), this.name);
  }

  private scopeFor(self: object): NodeState | undefined {
    const { name, question } = this;
    const cell = runningCell();
    const state = cell?.owner.proxy === self ? focus(cell.owner) : expectNode(self);
    if (cell?.owner === state && cell.key === name) return stateOf(scopeOf(self, name));
    if (ownsItsKeys(state) && name in state.slots) return state;
    const known = state.extras?.questions?.get(question);
    return known ? (known.read() as NodeState | undefined) : askForScope(state, question, name);
  }
}

/** A function of its own, so that its closure is made only when needed. */
function askForScope(state: NodeState, question: string, name: string): NodeState | undefined {
  return state.ask(question, () => findScope(state, name));
}

/** `name.key`, where `name` is an object further up. */
export class BoundMember {
  private readonly path: string;

  constructor(
    private readonly name: string,
    private readonly key: string,
  ) {
    this.path = `${name}.${key}`;
  }

  /** The value for a rule of `self`. `ABSENT` says only that it has to be read in the usual way. */
  read({ owner: state, key: ownKey }: Site): unknown {
    const { name, key } = this;
    if (ownKey === name || name in state.slots || currentCopyContext()) return ABSENT;
    const shared = sharedScopeOf(state);
    if (shared === undefined) return ABSENT;
    return readBinding(shared.bindings.get(this.path) ?? shared.bindMember(name, key), key);
  }
}

/** A cell for the row before, which gives nothing while a key has the name `previous`. */
function bindPrevious(state: ObjectState): RuleCell | undefined {
  const shared = "previous" in state.slots ? undefined : sharedScopeOf(state);
  if (shared === undefined) return undefined;
  const { holder } = shared.bind("previous");
  const find = (): NodeState | undefined => {
    const row = holder.read() ? undefined : findPrevious(state);
    return state.parent instanceof ListState ? objectIn(row) : undefined;
  };
  const extras = state.more();
  extras.previousByName = derivedCell(find, state);
  return extras.previousByName;
}

/** `previous.key` for a row of an array. It gives `ABSENT` as a `BoundMember` does. */
export function readPrevious({ owner: state }: Site, key: string): unknown {
  const row = (state.extras?.previousByName ?? bindPrevious(state))?.read() as
    | NodeState
    | undefined;
  return row === undefined ? ABSENT : focus(row).read(key);
}
