import type { NodeState } from "./state.ts";

// A row is a copy of the object that defined it, and its snapshots are copies of the row. A number
// ties them together without any of them keeping another alive.

const identities = new WeakMap<object, number>();
let last = 0;

/** Makes a subclass put its fields on an object that exists already. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is what the class is for
    return object;
  }
}

/** Nobody else can see a private field either, and a WeakMap would make building half again as slow. */
class Numbered extends Existing {
  #identity = ++last;

  static of(value: object): number | undefined {
    return #identity in value ? value.#identity : identities.get(value);
  }
}

export function identityOf(value: unknown): number | undefined {
  return Numbered.of(Object(value));
}

/** The number of a definition, which it is given now if it has none. */
export function identifyDefinition(definition: object): number {
  const known = identityOf(definition);
  if (known) return known;
  if (Object.isExtensible(definition)) new Numbered(definition);
  else identities.set(definition, ++last);
  return last;
}

export function identifySnapshot(snapshot: object, state: NodeState): void {
  const extras = state.ensureExtras();
  extras.snapshotId ??= ++last;
  identities.set(snapshot, extras.snapshotId);
}

export function hasIdentity(state: NodeState | undefined, identity: number): boolean {
  return state?.rowId === identity || state?.extras?.snapshotId === identity;
}
