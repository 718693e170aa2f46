// JavaScript has one kind of number, but a Python program that is handed a config tells `1.0` from
// `1`. So a config remembers the text that each value was read from.

import { FlockError, type Key } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import { sectionAt } from "./guard/section.ts";
import { followAliases } from "./guard/special-rules.ts";
import { parseSpelling } from "./merge/literal.ts";
import { currentProvenance, withProvenance } from "./provenance.ts";
import { childKeys, definedAt } from "./trees.ts";

/** How one key of a value was spelled, given how the whole value was. */
export function spellingAt(whole: unknown, key: Key): unknown {
  const parts = typeof whole === "string" ? parseSpelling(whole) : whole;
  return isTree(parts) && Object.hasOwn(parts, key) ? parts[key] : undefined;
}

/** Makes writes of a value that was read from this text. */
export function withSpelling<T>(spelling: unknown, write: () => T): T {
  const outer = currentProvenance();
  return spelling === outer.spelling ? write() : withProvenance({ ...outer, spelling }, write);
}

/** Whether a text spells a number with a point or an exponent. */
export function isFloatText(text: string): boolean {
  return /^[^x]*[.e]/i.test(text);
}

function spells(spelling: unknown, value: number): spelling is string {
  return typeof spelling === "string" && Number(spelling.replaceAll("_", "")) === value;
}

function fieldBehind(node: object, key: Key): [node: object, key: Key] {
  try {
    return followAliases(node, key);
  } catch (error) {
    // An alias of a part of a rule's result leads to no field.
    if (error instanceof FlockError) return [node, key];
    throw error;
  }
}

/** The keys of the whole numbers in a config that were written like `1.0` or `1e3`. */
export function wholeFloatsIn(node: object, above: readonly Key[] = [], whole?: unknown): Key[][] {
  const parts = typeof whole === "string" ? parseSpelling(whole) : whole;
  return childKeys(node).flatMap((name) => {
    const [holder, key] = fieldBehind(node, name);
    const own = sectionAt(holder)?.versionAt(key)?.provenance.spelling;
    const inherited = isTree(parts) ? spellingAt(parts, name) : undefined;
    const held = definedAt(holder, key);
    if (isNode(held)) return wholeFloatsIn(held, [...above, name], own ?? inherited);
    const value = readStep(holder, key) as number;
    const text = Number.isInteger(value) && [own, inherited].find((it) => spells(it, value));
    return text && isFloatText(text) ? [[...above, name]] : [];
  });
}
