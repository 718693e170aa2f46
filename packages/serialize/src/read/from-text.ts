import { tableInfo } from "@flock-signals/core/tables";
import { checkCodecs } from "../codecs.ts";
import { isCollection, type Untyped } from "../format.ts";
import { withPage } from "../frame.ts";
import { parseJson } from "../json/parse.ts";
import type { ReadOptions, TextOptions } from "../options.ts";
import { readPastFaults } from "../yaml/recover.ts";
import { readDocument } from "./document.ts";
import { type Format, Input } from "./input.ts";
import { parseYaml } from "./parse-yaml.ts";
import { Reader } from "./reader.ts";
import { revive } from "./revive.ts";
import type { Syntax } from "./syntax.ts";

function read(text: string, format: Format, options: TextOptions): object {
  checkCodecs(options.types);
  const input = new Input(text, format, options);
  let root: Syntax | undefined;
  try {
    root = format === "json" ? parseJson(input) : parseYaml(input);
  } catch (error) {
    if (format === "json" || !options.onFault) throw error;
    const { model, page } = readPastFaults(input, options.onFault);
    return withPage(model as object, page);
  }
  const { model, page } = readDocument(new Reader(input, revive), root);
  if (isCollection(model) || tableInfo(model)) return withPage(model as object, page);
  const example = format === "json" ? '{ "key": 1 }' : "key: value, with a space after the colon";
  throw input.error(root!.start, `a model is a map or a list, not one value. Write ${example}.`);
}

/** The format that a file's name stands for. Without a telling name, JSON must look the part. */
export function formatOf(file: string | undefined, text: string): Format {
  if (/\.jsonc?$/i.test(file ?? "")) return "json";
  if (/\.ya?ml$/i.test(file ?? "") || !/^\s*[[{/]/.test(text)) return "yaml";
  try {
    parseJson(new Input(text, "json", { limits: { bytes: Infinity } }));
    return "json";
  } catch {
    return "yaml";
  }
}

/** Reads either format, as {@link formatOf} tells it. */
export function fromText(text: string, options: TextOptions = {}): object {
  return read(text, formatOf(options.file, text), options);
}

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
  return read(text, "yaml", options) as Shape;
}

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
  return read(text, "json", options) as Shape;
}
