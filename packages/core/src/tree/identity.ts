import type { NodeState } from "./state.ts";

// A row is a copy of the object that defined it, and its snapshots are copies of the row. A number
// ties them together without any of them keeping another alive.

const identities = new WeakMap<object, number>();
let last = 0;

/** The number of a definition, which it is given now if it has none. */
export function identifyDefinition(definition: object): number {
  return identityOf(definition) ?? (identities.set(definition, ++last) && last);
}

export function identifySnapshot(snapshot: object, state: NodeState): void {
  const extras = state.more();
  extras.identity ??= ++last;
  identities.set(snapshot, extras.identity);
}

export function identityOf(value: unknown): number | undefined {
  return identities.get(value as object);
}

export function hasIdentity(state: NodeState | undefined, identity: number): boolean {
  return state?.origin === identity || state?.extras?.identity === identity;
}
