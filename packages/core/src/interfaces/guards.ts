// Guards: how a package checks or refuses the writes to a node, as a config does.
//
//   setGuard(node, { write: (write, proceed) => proceed(write), copy: () => undefined });
//
// A guard that keeps state of its own uses `onRollback` to take it back when a transaction fails,
// and `beforeCommit` for checks that must wait for the transaction's last write.

export { beforeCommit } from "../changes/transaction.ts";
export { Epoch } from "../copies/epoch.ts";
export { markerAt, ownGuard, setGuard } from "../tree/guard.ts";
export type { Following, Guard, Write } from "../tree/interceptors.ts";
export { onRollback } from "../tree/journal.ts";
