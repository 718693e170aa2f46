import type { Untyped } from "../format.ts";
import type { ReadOptions } from "../options.ts";
import type { Notation } from "../read/notation.ts";
import { readModel } from "../read/read-model.ts";
import { parseJson } from "./parse.ts";
import { liftTags, readTag } from "./tags.ts";

export const notation: Notation = {
  example: '{ "key": 1 }',
  hasBareText: false,
  parse: parseJson,
  readTag,
  liftTags,
};

/**
 * Reads JSON, which may have comments and trailing commas, as a definition for `flock` or
 * `config`. `Shape` is taken on trust.
 *
 * @example
 * flock(fromJson('{ "qty": 2, "double": { "$rule": "qty * 2" } }')).double; // => 4
 */
export function fromJson<Shape extends object = Untyped>(
  text: string,
  options: ReadOptions = {},
): NoInfer<Shape> {
  return readModel(text, notation, options) as Shape;
}
