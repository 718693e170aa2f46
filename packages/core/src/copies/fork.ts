import { untracked } from "@preact/signals-core";
import { inheritBox } from "../rules/inherit.ts";
import { Adopted, Box } from "../tree/boxes.ts";
import { type CopyContext, expectNode } from "../tree/copy-context.ts";
import { link, linksTo } from "../tree/ownership.ts";
import { topOf, trackParent } from "../tree/place.ts";
import { derivedCell, RuleCell } from "../tree/rule-cell.ts";
import { NodeState, ROOT } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";
import { copyGuard } from "./clone.ts";
import { DataCopier } from "./data.ts";
import { Epoch } from "./epoch.ts";
import { createForkState, type Fork, isPlacedOutside } from "./fork-states.ts";
import { Generation } from "./generation.ts";
import { viewCopier } from "./views.ts";

/** A signal of the original, as a fork reads it. A write replaces it. */
class Borrowed extends Adopted {
  constructor(
    private readonly from: Adopted,
    private readonly toOwn: (value: unknown) => unknown,
  ) {
    super(from.signal, true);
  }

  override get value(): unknown {
    return this.toOwn(this.from.value);
  }
}

/** A fork makes each of its nodes when that is first reached. */
class ForkGeneration extends Generation implements Fork {
  private readonly counterparts = new WeakMap<NodeState, NodeState>();
  private readonly epoch = Epoch.now();
  private readonly data = new DataCopier();
  /** The fork's version of each box, and a cell for its version of each other piece of data. */
  private readonly translated = new WeakMap<object, Box | RuleCell>();

  constructor(readonly top: NodeState) {
    super(top);
    this.create(top);
  }

  readonly counterpart: CopyContext = (state) =>
    this.counterparts.get(state) ?? (this.isInside(state) ? this.create(state) : state);

  private readonly copyView = viewCopier(this.counterpart, this.inherit);
  private readonly anyCounterpart: CopyContext = (state) =>
    state.isView ? this.copyView(state) : this.counterpart(state);

  override find(state: NodeState, since: number): NodeState {
    if (this.counterparts.get(state) === state) return state;
    return this.counterpart(since < this.depth ? this.parent!.find(state, since) : state);
  }

  translate(entry: Entry, holder: NodeState, tracked: boolean): Entry {
    if (typeof entry === "function") return this.inherit(entry as Rule<unknown>);
    if (typeof entry !== "object" || entry === null) return entry;
    if (entry instanceof NodeState) return this.translateNode(entry, holder);
    if (!this.translated.has(entry)) this.translated.set(entry, this.translateData(entry));
    const own = this.translated.get(entry);
    if (!(own instanceof RuleCell)) return own;
    return tracked ? own.read() : untracked(() => own.read());
  }

  private translateNode(node: NodeState, holder: NodeState): NodeState {
    if (node.isView) return this.copyView(node);
    const own = this.counterparts.get(node) ?? this.create(node);
    // A write must be known at every place that holds the node.
    if (node.extras?.links?.size || isPlacedOutside(own, holder)) link(holder, own);
    return own;
  }

  private translateData(entry: object): Box | RuleCell {
    if (entry instanceof Adopted) {
      return new Borrowed(entry, (value) => this.data.copy(value, this.anyCounterpart));
    }
    if (entry instanceof Box) return inheritBox(entry, this.inherit);
    const findOrWatch: CopyContext = (state) => {
      const own = this.anyCounterpart(state);
      // A node of another model may yet join this one.
      if (own === state) trackParent(topOf(state));
      return own;
    };
    return derivedCell(() => this.data.copy(entry, findOrWatch), this.counterpart(this.top));
  }

  /** Whether a node can be reached from the forked one. */
  private isInside(start: NodeState): boolean {
    const holders = new Set([start]);
    for (const state of holders) {
      const known = this.counterparts.get(state);
      if (known && known !== state) return true;
      if (known || state.isView) continue;
      if (state.ownership !== ROOT) holders.add(state.parent!);
      for (const holder of linksTo(state)) holders.add(holder);
    }
    return false;
  }

  private create(state: NodeState): NodeState {
    const own = createForkState(state, state.template.copy(this.inherit), this);
    this.counterparts.set(state, own).set(own, own);
    this.add(state, own);
    copyGuard(state, own, { isFollowed: (key) => own.follows!(key), since: this.epoch });
    for (const holder of state === this.top ? [] : linksTo(state)) {
      if (this.isInside(holder)) link(this.counterpart(holder), own);
    }
    return own;
  }
}

/**
 * A live what-if. It keeps its own writes and follows the original everywhere else, and costs only
 * what is touched. Its inherited rules read the fork, also through the original's variable.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * const bulk = fork(order);
 * bulk.qty = 100;
 * order.price = 3;
 * [order.total, bulk.total]; // => [6, 300]
 */
export function fork<Node extends object>(node: Node): Node {
  const top = expectNode(node);
  return new ForkGeneration(top).counterpart(top).proxy as Node;
}
