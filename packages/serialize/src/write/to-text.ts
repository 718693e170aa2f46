import type { Saved } from "../format.ts";
import { type Frame, frameFor, pageOf, toYamlTree } from "../frame.ts";
import { indentedJson, toJsonTree } from "../json/writer.ts";
import type { WriteOptions } from "../options.ts";
import type { Format } from "../read/input.ts";
import { YamlWriter } from "../yaml/writer.ts";
import { toSaved } from "./to-saved.ts";

export function toText(model: Saved, format: Format, frame: Frame): string {
  if (format === "yaml") return new YamlWriter().document(toYamlTree(model, frame));
  return `${indentedJson(toJsonTree(model, frame))}\n`;
}

function write(node: unknown, format: Format, options: WriteOptions): string {
  const model = toSaved(node, options);
  const page = toSaved(pageOf(node as object), { types: options.types });
  return toText(model, format, frameFor(model, page));
}

/**
 * Writes a node's data and rules as YAML. It also takes a definition, or any value of a model.
 *
 * @example
 * const model = flock({ qty: 2, double: formula("qty * 2") });
 * toYaml(model); // => "qty: 2\ndouble: !rule qty * 2\n"
 * toYaml(model, { rules: "values" }); // => "qty: 2\ndouble: 4\n"
 */
export function toYaml(node: unknown, options: WriteOptions = {}): string {
  return write(node, "yaml", options);
}

/**
 * Writes a node's data and rules as JSON. It also takes a definition, or any value of a model.
 *
 * @example
 * const model = flock({ qty: 2, double: formula("qty * 2") });
 * JSON.parse(toJson(model)); // => { qty: 2, double: { $rule: "qty * 2" } }
 */
export function toJson(node: unknown, options: WriteOptions = {}): string {
  return write(node, "json", options);
}
