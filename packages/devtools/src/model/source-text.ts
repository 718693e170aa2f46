// A rule as its author wrote it. The text is only shown: nothing is inferred from it.

import { accessorsOf, ruleCalls } from "@flock-signals/core/inspection";
import { definitionAt } from "@flock-signals/core/nodes";
import { originalRule, referenceOf } from "@flock-signals/core/rules";
import { tableInfo } from "@flock-signals/core/tables";
import { show } from "./text.ts";
import { isRule, type Place } from "./values.ts";

/** A function's text starts at its first word, but its other lines keep the indent of its file. */
function dedent(text: string): string {
  const [first, ...rest] = text.split("\n");
  const indents = rest.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = indents.reduce((a, b) => Math.min(a, b), Infinity);
  return [first, ...rest.map((line) => line.slice(shared))].join("\n");
}

function call(name: string, args: readonly unknown[]): string {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return `${name}(${given.map(textOf).join(", ")})`;
}

function textOf(value: unknown): string {
  if (typeof value !== "function") return show(value);
  const rule = originalRule(value);
  // A formula has its text in this property.
  const { source } = rule as { source?: unknown };
  if (typeof source === "string") return source;
  const made = ruleCalls.get(rule);
  if (made) return call(made.name, made.args);
  const reference = referenceOf(rule);
  if (reference) return call("ref", [reference.path, ...reference.fallback]);
  const table = tableInfo(rule);
  if (table) return `table(${textOf(table.rows)}, { ${Object.keys(table.columns).join(", ")} })`;
  return (accessorsOf(rule) ?? [rule]).map((part) => dedent(`${part}`)).join("\n");
}

/** The source of the rule at a key, or `undefined` if the key holds data. */
export function sourceText(place: Place): string | undefined {
  if (!isRule(place)) return undefined;
  const rule = definitionAt(place.node, place.key);
  return typeof rule === "function" ? textOf(rule) : "A computed signal from outside the model.";
}
