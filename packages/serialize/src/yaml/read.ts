import type { FlockError } from "@flock-signals/core";
import type { Untyped } from "../format.ts";
import type { ReadOptions } from "../options.ts";
import type { Input } from "../read/input.ts";
import type { Notation } from "../read/notation.ts";
import { parseYaml } from "../read/parse-yaml.ts";
import { readModel } from "../read/read-model.ts";
import type { Reader } from "../read/reader.ts";
import type { Scalar } from "../read/syntax.ts";
import { QUOTE_THE_FORMULA } from "./document.ts";
import { checkValue } from "./doubts.ts";
import { checkHydraFile } from "./hydra.ts";
import { readPastFaults } from "./recover.ts";
import { readTag } from "./tags.ts";

/** What ends an unquoted scalar early: a comment or, inside brackets, a comma or a bracket. */
const CUT = /[ \t]+#|[ \t]*[,\]}]/y;

const COLON = /\s*:/y;

function isCutShort(input: Input, { style, text, end }: Scalar): boolean {
  if (style !== "plain") return false;
  if (input.skip(COLON, end) > end) return true;
  if (input.skip(CUT, end) === end) return false;
  const count = (char: string): number => text.split(char).length - 1;
  return [..."\"'`"].some((quote) => count(quote) % 2 === 1) || count("(") > count(")");
}

function explainFormula(reader: Reader, formula: Scalar): FlockError | undefined {
  if (!isCutShort(reader.input, formula)) return undefined;
  const reason = `YAML ends this formula early, at column ${reader.input.locate(formula.end).column}.`;
  return reader.error(formula.start, `${reason} ${QUOTE_THE_FORMULA}`);
}

export const notation: Notation = {
  example: "key: value, with a space after the colon",
  hasBareText: true,
  parse: parseYaml,
  readTag,
  checkFile: checkHydraFile,
  checkValue,
  explainFormula,
  readPastFaults,
};

/**
 * Reads YAML as a definition for `flock` or `config`. `Shape` is taken on trust.
 *
 * @example
 * const order = flock(fromYaml("price: 10\nqty: 2\ntotal: !rule price * qty"));
 * order.qty = 5;
 * order.total; // => 50
 */
export function fromYaml<Shape extends object = Untyped>(
  text: string,
  options: ReadOptions = {},
): NoInfer<Shape> {
  return readModel(text, notation, options) as Shape;
}
