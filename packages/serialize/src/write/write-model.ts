import type { Saved } from "../format.ts";
import { type Frame, frameFor, pageOf } from "../frame.ts";
import type { WriteOptions } from "../options.ts";
import { toSaved } from "./to-saved.ts";

/** Gives the whole text of a new file. */
export type ToText = (model: Saved, frame: Frame) => string;

export function writeModel(node: unknown, toText: ToText, options: WriteOptions): string {
  const model = toSaved(node, options);
  const page = toSaved(pageOf(node as object), { types: options.types });
  return toText(model, frameFor(model, page));
}
