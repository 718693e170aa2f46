// Which node of a copy stands for which node of its original, or of that one's original, and so on.
//
// Going through each copy in turn would keep them all in memory. So a node and its copies share a
// *lineage*, and each copy has one table from lineages to its own nodes. A copy's *version*, such as
// "7.0.2." for the third copy of "7.0.", tells whether a node belongs to one of its ancestors.

import { inheritWith } from "../rules/inherit.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import type { Inherit } from "../tree/interceptors.ts";
import type { NodeState } from "../tree/state.ts";
import { redirectViews } from "./views.ts";

/** Where a node comes from. It holds no node, so a descendant may keep it as its lineage. */
interface Descent {
  /** All four are missing for a node that no copy made. */
  readonly lineage?: Descent;
  readonly version?: string;
  readonly depth?: number;
  /** The depth of the generation that first copied the lineage. */
  readonly firstDepth?: number;
}

/** A rule has been inherited by each generation from the depth `since` to the one of this version. */
interface Span {
  readonly version: string;
  readonly since: number;
  /** What came before that: the rule may have been in a copy of a part, or in another model. */
  readonly before: CopyContext | undefined;
  readonly findNode: CopyContext;
}

/** How many earlier generations a copy may keep for the sake of the nodes that they removed. */
const MOST_KEPT = 3;

/** For the nodes that no copy made. With every copy's nodes in it, V8 would keep a vast table. */
const firstDescents = new WeakMap<NodeState, Descent>();
const spans = new WeakMap<CopyContext, Span>();
const generations = new WeakMap<NodeState, Generation>();
let lines = 0;

function descentOf(state: NodeState): Descent | undefined {
  return state.copiedFrom ?? firstDescents.get(state);
}

/** The generation whose top a node is, if the node was made by a copy. */
export function generationOf(top: NodeState): Generation | undefined {
  return generations.get(top);
}

/** One clone, fork or restored model. */
export class Generation {
  readonly inherit: Inherit = inheritWith((earlier) => this.contextAfter(earlier));
  protected readonly depth: number;
  /** The generation that this one copies as a whole. A clone lets go of it once it is complete. */
  protected parent: Generation | undefined;
  private readonly version: string;
  private readonly parentVersion: string | undefined;
  private readonly nodes = new WeakMap<Descent, NodeState>();
  private readonly contexts = new WeakMap<object, CopyContext>();
  private kept: readonly Generation[];
  private children = 0;
  private size = 0;
  private takenFromParent = 0;

  constructor(original: NodeState) {
    const parent = generationOf(original);
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.parentVersion = parent?.version;
    // Unlike `+`, joining makes a string that does not point to its parts.
    this.version = [parent?.version, parent ? parent.children++ : lines++, "."].join("");
    this.kept = parent?.kept ?? [];
  }

  /** Notes that `node` stands for `source`. The first node is the top. */
  add(source: NodeState, node: NodeState): void {
    let from = descentOf(source);
    if (!from) {
      from = {};
      firstDescents.set(source, from);
    }
    const { version, depth, parent } = this;
    const isFromParent = parent !== undefined && from.version === parent.version;
    // A clone may hold both its own version of a node and a link to the original's.
    const lineage = isFromParent ? from.lineage! : parent?.nodes.has(from) ? {} : from;
    const firstDepth = isFromParent ? from.firstDepth! : depth;
    node.copiedFrom = { lineage, version, depth, firstDepth } satisfies Descent;
    node.rowId = source.rowId;
    this.nodes.set(lineage, node);
    if (isFromParent) this.takenFromParent++;
    if (this.size++ === 0) generations.set(node, this);
  }

  /** Says that all nodes have been added. */
  complete(): void {
    const { parent, kept } = this;
    this.parent = undefined;
    if (!parent || this.takenFromParent >= parent.size) return;
    // A rule may still name a node that the parent has removed.
    this.kept = kept.length < MOST_KEPT ? [parent, ...kept] : [];
  }

  /** The context of a rule that every generation of this line has inherited. */
  contextFromStart(): CopyContext {
    return this.createContext(0, undefined);
  }

  /** The node that stands for `state`, to a rule that was first inherited at the depth `since`. */
  find(state: NodeState, since: number): NodeState {
    const from = descentOf(state);
    if (!from || from.version === this.version) return state;
    const found = this.lookUp(from, since);
    if (found) return found;
    for (const earlier of this.kept) {
      const removed = earlier.depth >= since && earlier.lookUp(from, since);
      if (removed) return removed;
    }
    return state;
  }

  private lookUp(from: Descent, since: number): NodeState | undefined {
    if (from.lineage && from.depth! + 1 >= since && this.version.startsWith(from.version!)) {
      return this.nodes.get(from.lineage);
    }
    const node = this.nodes.get(from);
    return node && descentOf(node)!.firstDepth! >= since ? node : undefined;
  }

  private contextAfter(earlier: CopyContext | undefined): CopyContext {
    let context = this.contexts.get(earlier ?? this);
    if (!context) {
      const span = earlier && spans.get(earlier);
      context =
        span && span.version === this.parentVersion
          ? this.createContext(span.since, span.before)
          : this.createContext(this.depth, span?.findNode ?? earlier);
      this.contexts.set(earlier ?? this, context);
    }
    return context;
  }

  private createContext(since: number, before: CopyContext | undefined): CopyContext {
    const findNode: CopyContext = (state) => this.find(before ? before(state) : state, since);
    const context = redirectViews(findNode);
    spans.set(context, { version: this.version, since, before, findNode });
    return context;
  }
}
