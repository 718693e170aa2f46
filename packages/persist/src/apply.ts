import { reconcileExcept } from "@flock-signals/core/changes";
import type { Captured } from "./capture.ts";
import { decode } from "./decode.ts";
import type { Json } from "./json.ts";
import { nodeAt } from "./links.ts";
import type { Codecs } from "./options.ts";

/** Makes a node's data equal to some JSON. Call it in a transaction. */
export function apply(node: object, json: Json, { leftOut }: Captured, types: Codecs): void {
  let hasLinks = false;
  function write(): void {
    const data = decode(json, types, (route, copy) => {
      hasLinks = true;
      return nodeAt(node, route) ?? copy();
    });
    reconcileExcept(node, data, (holder, key) => leftOut.get(holder)?.has(key) === true);
  }
  write();
  // Only now is every node there for a link to lead to.
  if (hasLinks) write();
}
