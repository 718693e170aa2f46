import { tableInfo } from "@flock-signals/core/tables";
import { checkCodecs } from "../codecs.ts";
import { isCollection } from "../format.ts";
import { withPage } from "../frame.ts";
import type { TextOptions } from "../options.ts";
import { readDocument } from "./document.ts";
import { Input } from "./input.ts";
import type { Notation } from "./notation.ts";
import { Reader } from "./reader.ts";
import { revive } from "./revive.ts";
import type { Syntax } from "./syntax.ts";

export function readModel(text: string, notation: Notation, options: TextOptions): object {
  checkCodecs(options.types);
  const input = new Input(text, notation, options);
  let root: Syntax | undefined;
  try {
    root = notation.parse(input);
  } catch (error) {
    if (!notation.readPastFaults || !options.onFault) throw error;
    const { model, page } = notation.readPastFaults(input, options.onFault);
    return withPage(model as object, page);
  }
  const { model, page } = readDocument(new Reader(input, revive), root);
  if (isCollection(model) || tableInfo(model)) return withPage(model as object, page);
  const reason = `a model is a map or a list, not one value. Write ${notation.example}.`;
  throw input.error(root!.start, reason);
}
