import { untracked } from "@preact/signals-core";
import { FlockError, fail } from "../base/errors.ts";
import { formatPath, type Path, parsePath } from "../base/path.ts";
import { requirePath } from "../paths/access.ts";
import type { CheckedPath } from "../paths/path-types.ts";
import { running } from "../reactive/cell.ts";
import { statefulRule } from "../rules/derive.ts";
import { madeBy } from "../rules/made-by.ts";
import { rootNodeOf } from "../rules/position.ts";
import { expectNode } from "../tree/copy-context.ts";
import { pathKeys, pathOf } from "../tree/place.ts";
import type { ReadyRule } from "../tree/types.ts";
import { Launcher, launchers } from "./launcher.ts";
import { type AsyncState, outcomes, runsStarted, waits } from "./run.ts";

/**
 * A rule whose value takes time. It starts when first read, and again when something that it read
 * before its first `await` has changed; the older run is then aborted and its answer ignored.
 *
 * @example
 * const model = flock({ n: 2, twice: asyncRule(async (self: { n: number }) => self.n * 2) });
 * model.twice.status; // => "pending"
 * await settled(model);
 * model.twice.value; // => 4
 */
export function asyncRule<T, Self = object, Root = object>(
  calculate: (
    this: Self,
    self: Self,
    root: Root,
    context: { signal: AbortSignal },
  ) => T | PromiseLike<T>,
): ReadyRule<AsyncState<T>> {
  if (typeof calculate !== "function") fail("bad-argument", "", "asyncRule() needs a function.");
  const rule = statefulRule((self) => {
    const launcher = new Launcher<T>((aborted) =>
      calculate.call(self as Self, self as Self, rootNodeOf(self) as Root, { signal: aborted }),
    );
    return () => launcher.state();
  });
  return madeBy("asyncRule", [calculate], rule);
}

/**
 * In an async rule, gives the value of another. While that one is pending this one is too, and if
 * it fails so does this. It stops the rule by throwing, so call it outside any `try`.
 *
 * @example
 * const model = flock({
 *   user: asyncRule(async () => "Ada"),
 *   greeting: asyncRule(async (self: { user: AsyncState<string> }) => `Hi, ${ready(self.user)}`),
 * });
 * await settled(model);
 * model.greeting.value; // => "Hi, Ada"
 */
export function ready<T>(state: AsyncState<T>): T {
  const launcher = launchers.get(state) as Launcher<T> | undefined;
  // A state that was kept across an `await` may have had its answer since.
  const now = (outcomes.get(state) ?? state) as AsyncState<T>;
  if (now?.status === "ready") return now.value;
  if (now?.status === "failed") throw now.error;
  if (now?.status !== "pending")
    fail("bad-argument", "", "ready() takes what an async rule reads as, such as self.user.");
  const error = new FlockError(
    "rule-failed",
    "this is still pending. Only an async rule can wait with ready(); elsewhere, check its status.",
    { path: launcher && pathOf(launcher.cell.owner, launcher.cell) },
  );
  waits.set(error, launcher?.nextAnswer());
  throw error;
}

/**
 * Runs the async rule at a path again, although its inputs are the same. A run that is still
 * pending is aborted.
 *
 * @example
 * let visits = 0;
 * const model = flock({ visits: asyncRule(async () => ++visits) });
 * await settled(model);
 * refresh(model, "visits");
 * await settled(model);
 * model.visits.value; // => 2
 */
export function refresh<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): void;
export function refresh(node: object, path: Path): void {
  const state = expectNode(node);
  const keys = parsePath(path);
  const where = (): string => formatPath([...pathKeys(state), ...keys]);
  if (running) fail("write-in-rule", where(), "a rule cannot call refresh(). Rules may only read.");
  const read = (): object => untracked(() => requirePath(state.proxy, keys)) as object;
  const before = runsStarted;
  const launcher =
    launchers.get(read()) ??
    fail("bad-argument", where(), "refresh() needs an async rule. Other rules are always current.");
  // Reading it has started it, if it had never run or its inputs had changed.
  if (launcher.run!.number > before) return;
  launcher.outdate();
  read();
}
