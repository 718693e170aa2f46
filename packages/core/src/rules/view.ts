import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { EXACT_SCAN } from "../tree/array-state.ts";
import { type CopyContext, currentCopyContext, inCopyContext } from "../tree/copy-context.ts";
import { dataEntry } from "../tree/entry.ts";
import { PLAIN } from "../tree/plain-template.ts";
import { ListState, NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";
import { copyContextAt, currentPlace, type Place } from "./derive.ts";
import { swapNodes } from "./swap.ts";

/** The rule that made each view. */
export const ruleBehind: WeakMap<NodeState, Rule<unknown> | undefined> = new WeakMap();

/** Answers for a read-only node. What each function reads is tracked; nothing is cached. */
interface Source<K extends Key> {
  /** The value, or `ABSENT`. */
  get(key: K): unknown;
  has(key: K): boolean;
  /** Like `has`, but it may depend on other keys too. */
  isListed?(key: K): boolean;
}

export interface ObjectSource extends Source<string> {
  keys(): string[];
}

export interface ArraySource extends Source<number> {
  size(): number;
  /** Like `get`, for a pass over the array, which may depend on all of it. */
  scan?(index: number): unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires it of a mixin
function viewOf<Base extends abstract new (...args: any[]) => NodeState>(base: Base) {
  abstract class View extends base {
    declare source: Source<Key>;
    declare copyContext: CopyContext | undefined;

    override get isView(): boolean {
      return true;
    }

    read(key: Key): unknown {
      return this.toOwn(this.answer(this.source.get, key));
    }

    entry(key: Key): Entry {
      return dataEntry(this.read(key));
    }

    has(key: Key): boolean {
      return this.answer(this.source.has, key);
    }

    contains(key: Key): boolean {
      return this.answer(this.source.isListed ?? this.source.has, key);
    }

    /** Looking must not run a rule, so each key appears as one. */
    peek(key: Key): Entry {
      return untracked(() => this.contains(key)) ? () => this.read(key) : ABSENT;
    }

    put(): void {}

    toOwn(value: unknown): unknown {
      return this.copyContext ? swapNodes(value, this.copyContext) : value;
    }

    /** Asks the source as its own rule would, whichever copy the reader is in. */
    answer<K, T>(question: (key: K) => T, key: K): T {
      const { copyContext, source } = this;
      if (copyContext === currentCopyContext()) return question.call(source, key);
      return inCopyContext(copyContext, () => question.call(source, key));
    }
  }
  return View;
}

// A call in an `extends` clause would keep these classes in every bundle.
const ReadOnlyNode = /* @__PURE__ */ viewOf(NodeState);
const ReadOnlyList = /* @__PURE__ */ viewOf(ListState);

class ObjectView extends ReadOnlyNode {
  declare source: ObjectSource;

  keys(): string[] {
    return this.answer(this.source.keys, undefined);
  }
}

class ArrayView extends ReadOnlyList {
  declare source: ArraySource;

  override scan(index: number, toTheEnd?: boolean): unknown {
    const { scan } = this.source;
    if (!scan || !(toTheEnd || index >= EXACT_SCAN)) return this.read(index);
    return this.toOwn(this.answer(scan, index));
  }

  keys(): number[] {
    return Array.from({ length: this.size() }, (_, index) => index);
  }

  size(): number {
    return this.answer(this.source.size, undefined);
  }

  peekSize(): number {
    return untracked(() => this.size());
  }

  splice(): void {}
}

function createView(
  View: typeof ObjectView | typeof ArrayView,
  source: object,
  place: Place,
): object {
  const view = new View(PLAIN, stateOf(place.node), place.key);
  Object.assign(view, { source, copyContext: copyContextAt(place) });
  ruleBehind.set(view, place.rule);
  return view.proxy;
}

/** A read-only object node, whose path is that of `place`: by default, of the running rule. */
export function objectView(source: ObjectSource, place: Place = currentPlace()): object {
  return createView(ObjectView, source, place);
}

/** A read-only array node, whose path is that of `place`: by default, of the running rule. */
export function arrayView(source: ArraySource, place: Place = currentPlace()): readonly unknown[] {
  return createView(ArrayView, source, place) as unknown[];
}
