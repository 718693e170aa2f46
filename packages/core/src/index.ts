export { batch, effect, untracked } from "@preact/signals-core";
export { asyncRule, ready, refresh } from "./async/async-rule.ts";
export type { AsyncState } from "./async/run.ts";
export { settled } from "./async/settled.ts";
export {
  type ErrorCode,
  type ErrorDetails,
  FlockError,
  type SourceLocation,
} from "./base/errors.ts";
export type { Key, Path } from "./base/path.ts";
export { applyPatches } from "./changes/apply-patches.ts";
export { createHistory, type History, type HistoryOptions } from "./changes/history.ts";
export { onPatches, type Patch } from "./changes/patches.ts";
export { type ReconcileOptions, reconcile } from "./changes/reconcile.ts";
export { transaction } from "./changes/transaction.ts";
export { update } from "./changes/update.ts";
export { clone } from "./copies/clone.ts";
export { type Difference, diff } from "./copies/diff.ts";
export { fork } from "./copies/fork.ts";
export { restore } from "./copies/restore.ts";
export { toDot, toMermaid } from "./explain/diagrams.ts";
export { type Explanation, explain, type KeyReport } from "./explain/explain.ts";
export { type Graph, graph } from "./explain/graph.ts";
export { get, isRule, patch } from "./paths/access.ts";
export type { CheckedPath, ValueAt } from "./paths/path-types.ts";
export { action } from "./rules/action.ts";
export { keyOf, parentOf, previous } from "./rules/position.ts";
export { lookup, ref } from "./rules/scope.ts";
export { check, type Problem } from "./snapshots/check.ts";
export { snapshot } from "./snapshots/snapshot.ts";
export { dataset, ruleset } from "./snapshots/split.ts";
export { liveMap, liveSet } from "./stores/collections.ts";
export { Flock } from "./stores/flock-class.ts";
export {
  type Listener,
  type SubscribeOptions,
  signalOf,
  subscribe,
} from "./subscriptions/subscribe.ts";
export { table } from "./tables/table.ts";
export type { TableRows } from "./tables/types.ts";
export { constant } from "./tree/entry.ts";
export { flock } from "./tree/flock.ts";
export type {
  Action,
  Constant,
  Dataset,
  Definition,
  LiveMap,
  LiveSet,
  Model,
  ReadyRule,
  Rule,
  Ruleset,
  Snapshot,
  SnapshotWithErrors,
  Table,
} from "./tree/types.ts";
