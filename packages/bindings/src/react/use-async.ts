import {
  type AsyncState,
  type CheckedPath,
  FlockError,
  type Path,
  type Snapshot,
  untracked,
  type ValueAt,
} from "@flock-signals/core";
import { rootNodeOf } from "@flock-signals/core/nodes";
import { formatPath, keysTo, parsePath, readPath } from "@flock-signals/core/paths";
import { computed } from "@preact/signals-core";
import { follow } from "../follow.ts";
import type { NoNode, Shaped, ValueIn } from "../source.ts";
import { useValue } from "./hooks.ts";
import { unmounted } from "./use-model.ts";

/** The value that an async rule gives when it is ready. */
type Answer<State> = unknown extends State
  ? unknown
  : State extends { readonly status: "ready"; readonly value: infer Value }
    ? Snapshot<Value>
    : Extract<State, undefined>;

/** One promise for each pending state, however many renders wait for it. */
const waits = new WeakMap<object, Promise<void>>();

/** Long enough for React to have mounted a component that it is going to keep. */
const MOUNT_WITHIN_MS = 1000;

function fullPath(node: object, path: Path): string {
  return formatPath([...keysTo(node), ...parsePath(path)]);
}

/** Each attempt would make a new model and wait again, with nothing on the screen to say why. */
function warnIfThrownAway(node: object, path: Path): void {
  const root = rootNodeOf(node);
  if (typeof document === "undefined" || !unmounted.has(root)) return;
  setTimeout(() => {
    if (!unmounted.has(root)) return;
    console.warn(
      `${fullPath(node, path)}: React threw this model away while useAsync() waited for it. Call useModel() in a component above the <Suspense>.`,
    );
  }, MOUNT_WITHIN_MS);
}

/** Resolves when the rule has an answer or a new input. React then renders again, if it still cares. */
function nextState(node: object, path: Path): Promise<void> {
  const state = computed(() => readPath(node, parsePath(path)) as object);
  const pending = state.peek();
  let wait = waits.get(pending);
  if (!wait) {
    wait = new Promise((resolve) => {
      const stop = follow(state, () => {
        stop();
        waits.delete(pending);
        warnIfThrownAway(node, path);
        resolve();
      });
    });
    waits.set(pending, wait);
  }
  return wait;
}

/**
 * The value of an async rule. The component suspends while the rule is pending, and a failure goes
 * to the error boundary.
 *
 * @example
 * const page = flock({ user: asyncRule(async () => ({ name: "Ada" })) });
 * function Greeting() {
 *   return `Hello, ${useAsync(page, "user").name}`;
 * }
 */
export function useAsync<Node extends object | NoNode, const P extends Path>(
  node: Node,
  path: CheckedPath<NonNullable<Node>, P>,
): Answer<ValueIn<Node, P>>;
export function useAsync<Shape extends object, const P extends Path>(
  node: Shaped<Shape>,
  path: CheckedPath<Shape, P>,
): Answer<ValueAt<Shape, P>>;
export function useAsync<Shape extends object, const P extends Path>(
  node: Shaped<Shape> | NoNode,
  path: CheckedPath<Shape, P>,
): Answer<ValueAt<Shape, P>> | undefined;
export function useAsync(node: object | NoNode, path: Path): unknown {
  const state = useValue(node, path) as AsyncState<unknown> | undefined;
  if (!node || state === undefined) return undefined;
  switch (state?.status) {
    case "ready":
      return state.value;
    case "failed":
      throw state.error;
    case "pending":
      // React 18 has no `use`, and both versions wait for a thrown promise.
      throw untracked(() => nextState(node, path));
    default:
      throw new FlockError(
        "type-mismatch",
        "useAsync() needs a rule made by asyncRule(). Read other values with useValue().",
        { path: untracked(() => fullPath(node, path)) },
      );
  }
}
