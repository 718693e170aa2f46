// The read that closes a cycle gets an error and no edge, since edges must not form a circle. On its
// own, that error would never heal. But a cycle lasts only as long as its members go on reading
// what they have read on the way round, so the closing reader is made to depend on all of that.
import { Computed, type Signal } from "@preact/signals-core";
import { FlockError } from "../base/errors.ts";
import { dependOnAnything, isBusy, readerOf, sourcesOf, watchersOf } from "./adapter.ts";
import { Cell } from "./cell.ts";
import { abandonGuess, INTERRUPTED, inProgress } from "./depth.ts";
import { track } from "./markers.ts";

const NAMES_AT_EACH_END = 10;

/** Members may be added on the way: other people's computeds, which are on no stack of ours. */
function trackWayRound(members: Set<Signal>): void {
  for (const member of members) {
    if (member instanceof Cell) member.trackDefinition();
    for (const source of sourcesOf(member as Computed)) {
      if (isBusy(source)) {
        members.add(source);
        break;
      }
      try {
        track(source);
      } catch {}
    }
  }
}

/** The error for reading `first` while it is being refreshed. */
export function closeCycle(first: Cell): FlockError {
  if (abandonGuess()) return INTERRUPTED;
  const all = inProgress();
  const members = all.slice(all.indexOf(first));
  trackWayRound(new Set(members));

  const ours = members.filter((member) => member instanceof Cell);
  // A cell that helps several rules is worth naming only where the rules alone show no way round.
  const rules = ours.filter((cell) => cell.hasKey());
  const cells: Pick<Cell, "path">[] = rules.length > 1 ? rules : ours;
  const elided = cells.length - 2 * NAMES_AT_EACH_END;
  if (elided > 1) cells.splice(NAMES_AT_EACH_END, elided, { path: () => `(${elided} more)` });
  const names = cells.map((cell) => cell.path() || "(root)");
  const route = names.filter((name, i) => name !== names[i - 1]);
  if (route.length < 2 || route.at(-1) !== route[0]) route.push(route[0]!);
  const reason = `${route.join(" -> ")} is a cycle. Replace one of these with a value.`;
  return new FlockError("cycle", reason, { path: first.path() });
}

/** The error of a cell that has read someone else's computed while that one was waiting for it. */
export function closeForeignCycle(cell: Cell): FlockError {
  if (abandonGuess()) return INTERRUPTED;
  // Which computed it was is not known, so each that is seen to be waiting counts.
  const members = new Set<Signal>(inProgress());
  for (const member of members) {
    for (const reader of [readerOf(member), ...watchersOf(member)]) {
      if (reader instanceof Computed && isBusy(reader)) members.add(reader);
    }
  }
  trackWayRound(members);
  dependOnAnything();
  const reason = "this rule reads itself through a computed signal";
  return new FlockError("cycle", reason, { path: cell.path() });
}

/** The first line of an error's stack that names a place. */
function throwSite(error: Error): string | undefined {
  return /.*:\d+:\d+/.exec(error.stack!)?.[0];
}

let sample: Error | undefined;

/**
 * Whether signals-core threw an error because a computed was read while it ran. That error has no
 * class of its own, and anyone may use its words, so it is known by where it was thrown.
 */
export function isSignalCycle(error: unknown): boolean {
  if (!sample) {
    const circular: Computed = new Computed(() => circular.value);
    try {
      circular.peek();
    } catch (thrown) {
      sample = thrown as Error;
    }
  }
  return (
    (error as Error | undefined)?.message === sample!.message &&
    throwSite(error as Error) === throwSite(sample!)
  );
}
