// Reads names for rules that know them in advance, such as formulas, with no proxy on the way.
// A name means a key of the rule's own node, or else of the nearest ancestor that has it.

import type { Cell } from "../reactive/cell.ts";
import { currentCopyContext, expectNode, redirect } from "../tree/copy-context.ts";
import { derivedCell, type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type KeyStorage } from "../tree/storage.ts";
import { readKey } from "../tree/tracing.ts";
import { findPrevious } from "./position.ts";
import { scopeOf } from "./scope.ts";
import { type Binding, objectIn, sharedScopeOf } from "./shared-scope.ts";

/** The cell of a running rule whose names can be bound. */
export type Site = RuleCell & { readonly owner: NodeState & KeyStorage };

/**
 * Where the running rule is, if that is a key of `self`, and `self` hears of its new keys.
 * No explanation traces such a rule. Ask once for each run.
 */
export function siteIn(self: object): Site | undefined {
  const cell = runningCell();
  if (cell === undefined || cell.isDerived) return undefined;
  const { owner } = cell;
  const isBindable = owner.proxy === self && owner.storesKeys() && redirect(owner) === owner;
  return isBindable ? (cell as Site) : undefined;
}

function readBinding(binding: Binding, key: string): unknown {
  // A copy's rule may have to read the holder's counterpart.
  const found = (currentCopyContext() ? binding.holder : binding.holderOrValue).read();
  if (typeof found === "object") return redirect(found as NodeState).read(key);
  return found === undefined ? ABSENT : found;
}

/** A name, as the rules of any node mean it. */
export class BoundName {
  constructor(private readonly name: string) {}

  /** The value for a rule of `self`, or `ABSENT`. */
  read(self: object, site: Site | undefined): unknown {
    const { name } = this;
    if (site !== undefined && site.key !== name) {
      const state = site.owner;
      // The readers of a key hear when it goes.
      if (state.peekHas(name)) return state.read(name);
      const shared = sharedScopeOf(state);
      if (shared !== undefined) return readBinding(shared.bind(name), name);
    }
    const state = expectNode(self);
    // A rule is never the answer to its own name.
    const isOwn = state.storesKeys() && state.peekHas(name) && runningCell()?.key !== name;
    const scope = isOwn ? state : stateOf(scopeOf(self, name));
    return scope === undefined ? ABSENT : readKey(scope, name);
  }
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
    if (ownKey === name || state.peekHas(name) || currentCopyContext()) return ABSENT;
    const shared = sharedScopeOf(state);
    if (shared === undefined) return ABSENT;
    return readBinding(shared.bindings.get(this.path) ?? shared.bindMember(name, key), key);
  }
}

/** A cell for the row before, which gives nothing while a key has the name `previous`. */
function bindPrevious(state: Site["owner"]): Cell | undefined {
  const shared = state.peekHas("previous") ? undefined : sharedScopeOf(state);
  if (shared === undefined) return undefined;
  const { holder } = shared.bind("previous");
  const find = (): NodeState | undefined => {
    const row = holder.read() ? undefined : findPrevious(state);
    return state.parent instanceof ListState ? objectIn(row) : undefined;
  };
  const extras = state.ensureExtras();
  extras.previousByName = derivedCell(find, state);
  return extras.previousByName;
}

/** `previous.key` for a row of an array. It gives `ABSENT` as a `BoundMember` does. */
export function readPrevious({ owner: state }: Site, key: string): unknown {
  const row = (state.extras?.previousByName ?? bindPrevious(state))?.read() as
    | NodeState
    | undefined;
  return row === undefined ? ABSENT : redirect(row).read(key);
}
