// Keeps graphs of any depth off the call stack.
//
// A refresh recurses twice over: to check the sources of a computed, and when a rule reads a rule
// that has to run. Near the top, that is left to signals-core. Further down, a loop takes over. It
// walks upstream with a stack of its own and refreshes the farthest computeds first, so that each
// finds its sources up to date.
//
// Only running a rule tells what it reads. If such reads nest too deeply all the same, as in a first
// evaluation, the running rules are *interrupted*. They stay on the loop's stack, and start again
// once the rule that they were waiting for is done.

import type { Computed, Signal } from "@preact/signals-core";
import { FlockError } from "../base/errors.ts";
import {
  DataSignal,
  type Edge,
  firstValidEdge,
  hasChanged,
  isBusy,
  isStale,
  markOutdated,
  nextEdge,
  refreshDirectly,
  setBusy,
  sourceOf,
} from "./adapter.ts";
import { depthLimits } from "./limits.ts";
import { bump, track } from "./markers.ts";

/** Thrown through rules that are to start again. What they make of it is discarded. */
export const INTERRUPTED: FlockError = new FlockError("limit", "this rule will restart.");

/** A computed on the loop's stack, and how far the check of its sources has come. */
interface Frame {
  readonly computed: Computed;
  readonly reader: Frame | undefined;
  edge: Edge | undefined;
  /** A source has changed, so the computed will run, and may no longer read the later ones. */
  willRun: boolean;
  /** The computed is refreshed on a guess: because a reader that will run read it last time. */
  readonly isGuess: boolean;
  interruptions: number;
}

/** A rule that builds a deep model at each start would never end, so it is not interrupted for good. */
const MOST_INTERRUPTIONS = 10;

/** The computeds in progress: first those in plain recursion, and then the loop's. */
const recursing: (Computed | undefined)[] = [];
let top: Frame | undefined;
let depth = 0;
let deepest = 0;
let mayGuess = true;
/** Starts other people's computeds again, which take an interruption for an error. */
let retry: Signal<number> | undefined;
/** Whether rules are being interrupted. */
export let isUnwinding = false;

export function inProgress(): Computed[] {
  const deep: Computed[] = [];
  for (let frame = top; frame; frame = frame.reader) deep.push(frame.computed);
  return (recursing.filter(Boolean) as Computed[]).concat(deep.reverse());
}

/** Says that the running rule takes as much stack as this many more ordinary ones. */
export function addDepth(extra: number): void {
  depth += extra;
}

export function retryLater(): void {
  retry ??= new DataSignal(0);
  track(retry);
}

/** A cycle met on a guess may not be real, so guessing ends. Says whether there was a guess. */
export function abandonGuess(): boolean {
  if (!top?.isGuess) return false;
  mayGuess = false;
  isUnwinding = true;
  return true;
}

/** Brings a computed up to date. Gives `false` if it was interrupted. */
export function refreshAtAnyDepth(computed: Computed, shortcut?: { refresh(): boolean }): boolean {
  const outer = depth;
  if (outer >= depthLimits.recursion) return refreshUpstream(computed);
  recursing[depth++] = computed;
  try {
    return shortcut ? shortcut.refresh() : refreshDirectly(computed);
  } finally {
    recursing[outer] = undefined;
    depth = outer;
  }
}

function enter(computed: Computed): Frame {
  const reader = top;
  const isGuess = !!reader && (reader.isGuess || reader.willRun);
  top = {
    computed,
    reader,
    edge: firstValidEdge(computed),
    willRun: false,
    isGuess,
    interruptions: 0,
  };
  setBusy(computed, true);
  return top;
}

function leave(): void {
  setBusy(top!.computed, false);
  top = top!.reader;
}

/** Moves on to the next source of a frame that is stale, and enters it. Says if there was one. */
function enterSource(frame: Frame, justLeft: Computed | undefined): boolean {
  for (; frame.edge && (mayGuess || !frame.willRun); frame.edge = nextEdge(frame.edge)) {
    const source = sourceOf(frame.edge);
    if (isBusy(source)) {
      if (abandonGuess()) return true;
      frame.willRun = true;
    } else if (source !== justLeft && isStale(source)) {
      enter(source);
      return true;
    }
    frame.willRun ||= hasChanged(frame.edge);
  }
  // What the computed reads from here on, it really reads.
  frame.edge = undefined;
  frame.willRun = false;
  return false;
}

function refreshUpstream(target: Computed): boolean {
  if (!isStale(target)) return refreshDirectly(target);
  if (isUnwinding) return false;
  const base = top;
  const outer = depth;
  const outerDeepest = deepest;
  // Loops nest, and as a rule only the outermost has room on the call stack to resume.
  const resumes = !base || base.interruptions > MOST_INTERRUPTIONS;
  if (resumes) deepest = outer + depthLimits.nesting;
  mayGuess ||= !base;
  const first = enter(target);
  isUnwinding = outer > deepest;
  let justLeft: Computed | undefined;
  try {
    while (top !== base) {
      if (isUnwinding) {
        if (!resumes || (!mayGuess && first.isGuess)) return false;
        resume();
      }
      const frame = top!;
      if (enterSource(frame, justLeft)) continue;
      const { computed } = frame;
      depth = outer + 1;
      setBusy(computed, false);
      refreshDirectly(computed);
      if (isUnwinding) {
        frame.interruptions++;
        markOutdated(computed);
        setBusy(computed, true);
      } else {
        leave();
        justLeft = computed;
      }
    }
    return true;
  } finally {
    depth = outer;
    deepest = outerDeepest;
    // Frames are left only if a callback of somebody's signal threw.
    if (!base) isUnwinding = false;
    while (!isUnwinding && top !== base) leave();
  }
}

function resume(): void {
  isUnwinding = false;
  while (!mayGuess && top!.isGuess) leave();
  const interrupted = retry;
  retry = undefined;
  bump(interrupted);
}
