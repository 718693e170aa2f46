import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals-core";
import { FlockError, fail } from "../base/errors.ts";
import { formatPath, type Key, type Path, parsePath } from "../base/path.ts";
import { readPath } from "../paths/access.ts";
import type { CheckedPath, ValueAt } from "../paths/path-types.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump } from "../reactive/markers.ts";
import { freezeValue, HOLDS_ANCESTOR, reusingCell } from "../snapshots/snapshot.ts";
import { expectNode } from "../tree/copy-context.ts";
import { pathKeys } from "../tree/place.ts";
import { derivedCell, type RuleCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState } from "../tree/state.ts";
import { isAbsent } from "../tree/storage.ts";
import type { Snapshot } from "../tree/types.ts";

/** Called with the new value and the one before it. */
export type Listener<T> = (value: T, previous: T) => void;

/** Options of {@link subscribe}. */
export interface SubscribeOptions {
  /** Gets the errors of the watched rules and of the listener, which otherwise reach the writer. */
  onError?: ((error: FlockError) => void) | undefined;
}

/** The keys of a path, or a bare key of the object itself, which is the commonest and read directly. */
type Route = string | readonly Key[];

type Selector = (node: object) => unknown;

function routeOf(state: NodeState, path: Path): Route {
  const keys = parsePath(path);
  return keys.length === 1 && !(state instanceof ListState) ? `${keys[0]}` : keys;
}

/** The value at a path as subscribers see it: frozen, and `undefined` if it is missing. */
function look(state: NodeState, route: Route, last: unknown, selector?: RuleCell): unknown {
  const value =
    typeof route === "string"
      ? state.read(route)
      : readPath(selector ? selector.read() : state.proxy, route);
  if (typeof value === "object") return freezeValue(value, last, false);
  return isAbsent(value) ? undefined : value;
}

/**
 * The value at a path, or the node's snapshot, as a read-only Preact signal.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * const b = signalOf(model, "b");
 * model.a = 5;
 * b.value; // => 6
 */
export function signalOf<Node extends object>(node: Node): ReadonlySignal<Snapshot<Node>>;
export function signalOf<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): ReadonlySignal<Snapshot<ValueAt<Node, P>>>;
export function signalOf(node: object, path: Path = []): ReadonlySignal {
  const state = expectNode(node);
  const route = routeOf(state, path);
  const cell = reusingCell(state, (last) => look(state, route, last));
  return computed(() => cell.read());
}

/**
 * Calls a listener after each change to the value at a path, to a selector's result, or to anything
 * in the node: when the write, or the outermost batch, ends. Returns the function that unsubscribes.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * const seen: number[] = [];
 * const stop = subscribe(model, "b", (now, before) => seen.push(before, now));
 * model.a = 5;
 * stop();
 * seen; // => [2, 6]
 */
export function subscribe<Node extends object>(
  node: Node,
  listener: Listener<Snapshot<Node>>,
  options?: SubscribeOptions,
): () => void;
export function subscribe<Node extends object, T>(
  node: Node,
  selector: (node: Node) => T,
  listener: Listener<Snapshot<T>>,
  options?: SubscribeOptions,
): () => void;
export function subscribe<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
  listener: Listener<Snapshot<ValueAt<Node, P>>>,
  options?: SubscribeOptions,
): () => void;
export function subscribe(node: object, ...rest: unknown[]): () => void {
  const state = expectNode(node);
  let selector: RuleCell | undefined;
  if (typeof rest[0] === "function") {
    if (typeof rest[1] === "function")
      selector = derivedCell((rest.shift() as Selector).bind(undefined, state.proxy), state);
    rest.unshift([]);
  }
  const [path, listener, options] = rest as [Path, Listener<unknown>, SubscribeOptions?];
  if (typeof listener !== "function") fail("bad-argument", "", "subscribe() needs a listener.");
  return watch(state, routeOf(state, path), selector, listener, options?.onError);
}

function watch(
  state: NodeState,
  route: Route,
  selector: RuleCell | undefined,
  listener: Listener<unknown>,
  onError: SubscribeOptions["onError"],
): () => void {
  let started = false;
  let value: unknown;
  /** The error being shown, as text: a rule that fails alike again is no news. */
  let failure: string | undefined;
  return effect(() => {
    const isFirst = !started;
    const previous = value;
    const previousFailure = failure;
    started = true;
    try {
      value = look(state, route, previous, selector);
    } catch (error) {
      failure = `${error}`;
      // A rule that fails at first is no news, but with this fault the listener would never be called.
      const isNews = isFirst
        ? onError && (error as FlockError).reason === HOLDS_ANCESTOR
        : failure !== previousFailure;
      if (isNews) report(error, onError);
      return;
    }
    failure = undefined;
    // Healing is news even if the value is the one from before the failure.
    if (isFirst || (previousFailure === undefined && Object.is(value, previous))) return;
    try {
      // A closure over `previous` would cost two allocations at every run.
      untracked(listener.bind(undefined, value, previous));
    } catch (error) {
      report(endlessWrites(state, route) ?? error, onError);
    }
  });
}

/** The error to report in place of a listener's, if signals-core has given up on a batch that never ends. */
function endlessWrites(state: NodeState, route: Route): FlockError | undefined {
  try {
    bump(new DataSignal(0));
  } catch {
    const path = formatPath(pathKeys(state).concat(route));
    return new FlockError("cycle", "a listener keeps changing this. Make its writes stop.", {
      path,
    });
  }
  return undefined;
}

function report(error: unknown, onError: SubscribeOptions["onError"]): void {
  if (!onError) throw error;
  untracked(() => onError(error as FlockError));
}
