// What a copy makes of data that is not a node. Most of it is shared with the original, but a date or
// a typed array can be changed in place, and a Map or a Set may hold the original's nodes.

import { opaque } from "../base/plain.ts";
import { swapInside, swapNode } from "../rules/swap.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import { stateOf } from "../tree/state.ts";

function duplicate(value: object): object {
  if (opaque.has(value)) return value;
  if (Object.getPrototypeOf(value) === Date.prototype) return new Date(+value);
  if (!ArrayBuffer.isView(value) || !("length" in value)) return value;
  // All kinds of typed array share this method. Node's `Buffer` has one that copies nothing.
  return Uint8Array.prototype.slice.call(value);
}

/** Copies the data of one clone or fork. A value that two keys share is copied once. */
export class DataCopier {
  private readonly duplicates = new WeakMap<object, object>();

  copy(value: unknown, context: CopyContext): unknown {
    return swapInside(value, (found) => {
      if (stateOf(found)) return swapNode(found, context);
      if (!this.duplicates.has(found)) this.duplicates.set(found, duplicate(found));
      return this.duplicates.get(found);
    });
  }
}
