import { untracked } from "@preact/signals-core";
import { FlockError } from "../base/errors.ts";
import { formatPath, type Key, type Path, parsePath } from "../base/path.ts";
import { keyIn, readStep, requirePath } from "../paths/access.ts";
import type { CheckedPath } from "../paths/path-types.ts";
import { derive } from "../rules/derive.ts";
import { freezeValue, snapshotOf } from "../snapshots/snapshot.ts";
import { expectNode } from "../tree/copy-context.ts";
import { collectionOf } from "../tree/kinds.ts";
import { pathOf, topOf } from "../tree/place.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { holdsRule, isLength, type KeyRef, Tracer } from "./trace.ts";

/** A key as an explanation or a graph shows it. */
export interface KeyReport {
  /** From the root of the key's model. */
  readonly path: string;
  /** As a snapshot holds it, or `undefined` if the key is missing or fails. */
  readonly value: unknown;
  readonly kind: "data" | "rule";
  /** Why the key cannot be read. */
  readonly error?: FlockError;
  /** Set if the key belongs to another model. */
  readonly external?: true;
}

/** A key, and why it has its value. A key that is read twice is the same object both times. */
export interface Explanation extends KeyReport {
  readonly dependsOn: Explanation[];
}

export function report(keyRef: KeyRef, home: NodeState): KeyReport {
  const { state, key } = keyRef;
  const about: KeyReport = {
    path: pathOf(state, key),
    value: undefined,
    kind: holdsRule(keyRef) ? "rule" : "data",
    ...(topOf(state) !== topOf(home) && { external: true }),
  };
  try {
    const value = isLength(keyRef) ? readStep(state.proxy, key) : state.read(key);
    if (typeof value !== "object") return value === ABSENT ? about : { ...about, value };
    return {
      ...about,
      value: derive(() => freezeValue(value, undefined, true), { node: state.proxy, key }).read(),
    };
  } catch (error) {
    if (error instanceof FlockError) return { ...about, error };
    throw error;
  }
}

/** Runs `use` with a tracer, leaving no dependency and no subscription behind. */
export function withTracer<T>(use: (tracer: Tracer) => T): T {
  const tracer = new Tracer();
  try {
    return untracked(() => use(tracer));
  } finally {
    tracer.dispose();
  }
}

function explainKey(first: KeyRef, home: NodeState, tracer: Tracer): Explanation {
  const explained = new Map<KeyRef, Explanation>();
  const open = new Set<KeyRef>();
  const stack: { keyRef: KeyRef; sources: KeyRef[] }[] = [];
  function enter(keyRef: KeyRef): Explanation {
    const explanation = { ...report(keyRef, home), dependsOn: [] };
    // A cycle ends at the key that it began with, so that a walk of the result ends too.
    if (open.has(keyRef)) return explanation;
    explained.set(keyRef, explanation);
    open.add(keyRef);
    stack.push({ keyRef, sources: tracer.sourcesOf(keyRef).reverse() });
    return explanation;
  }
  const result = enter(first);
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const source = frame.sources.pop();
    if (source) {
      const known = open.has(source) ? undefined : explained.get(source);
      explained.get(frame.keyRef)!.dependsOn.push(known ?? enter(source));
    } else {
      open.delete(stack.pop()!.keyRef);
    }
  }
  return result;
}

/** The last key on a path that a node has. The rest of the path leads into its value. */
function lastKeyOnPath(
  top: NodeState,
  keys: readonly Key[],
  tracer: Tracer,
): [KeyRef, inside: readonly Key[]] {
  for (let [state, depth] = [top, 0]; ; depth++) {
    const step = keys[depth]!;
    const keyRef = tracer.keyRef(
      state,
      collectionOf(state)?.slotAtStep(state, step) ?? keyIn(state.proxy, step),
    );
    if (!isLength(keyRef) && !Object.hasOwn(state.proxy, keyRef.key)) requirePath(top.proxy, keys);
    const child = depth < keys.length - 1 && stateOf(readStep(state.proxy, keyRef.key));
    if (!child) return [keyRef, keys.slice(depth + 1)];
    state = child;
  }
}

/**
 * Why a key has its value: the keys that its rule reads now, each explained in turn. It runs the
 * rules involved once more, to see what they read.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * explain(order, "total").dependsOn.map(({ path }) => path); // => ["price", "qty"]
 */
export function explain<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): Explanation;
export function explain(node: object, path: Path): Explanation {
  const top = expectNode(node);
  const keys = parsePath(path);
  return withTracer((tracer) => {
    if (keys.length === 0)
      return { path: pathOf(top), value: snapshotOf(top, true), kind: "data", dependsOn: [] };
    const [keyRef, inside] = lastKeyOnPath(top, keys, tracer);
    const whole = explainKey(keyRef, top, tracer);
    if (inside.length === 0) return whole;
    requirePath(top.proxy, keys);
    const path = formatPath([...parsePath(whole.path), ...inside]);
    return { ...whole, path, value: requirePath(whole.value, inside) };
  });
}
