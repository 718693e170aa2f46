import type { Key } from "../base/path.ts";
import type { NodeState } from "./state.ts";

type Tracer = (state: NodeState, key: Key) => void;

/** Told of every read while an explanation is being made. */
export let tracer: Tracer | undefined;

export function traceReads<T>(listener: Tracer, read: () => T): T {
  const outer = tracer;
  tracer = listener;
  try {
    return read();
  } finally {
    tracer = outer;
  }
}

/** Reads a key on behalf of a user, so that an explanation can list it. */
export function readKey(state: NodeState, key: Key): unknown {
  tracer?.(state, key);
  return state.read(key);
}
