// Aliases and unset required fields are rules, so that core copies, undoes and explains them.

import { FlockError, type Key, ref } from "@flock-signals/core";
import { Marker } from "@flock-signals/core/internal";
import { definitionAt, isNode, parentOf } from "@flock-signals/core/nodes";
import { keyIn, parsePath, pathTo, requirePath } from "@flock-signals/core/paths";
import { originalRule, rulePath, scopeOf } from "@flock-signals/core/rules";
import { blame } from "../provenance.ts";
import type { Tree } from "../trees.ts";

const markers = new WeakMap<object, Marker<string>>();

export function aliasRule(path: string): object {
  const rule = ref<object>(path);
  markers.set(rule, new Marker("alias", path));
  return rule;
}

export function requiredRule(type: string): object {
  function rule(): never {
    const reason = `this ${type === "any" ? "field" : type} is required. Set it before it is read.`;
    throw new FlockError("required", reason, { path: rulePath() });
  }
  markers.set(rule, new Marker("required", type));
  return rule;
}

/** The marker that a definition was made from, if it is one of these rules. */
export function markerOf(definition: unknown): Marker<string> | undefined {
  return typeof definition === "function" ? markers.get(originalRule(definition)) : undefined;
}

function targetOf(node: object, key: Key, path: string): [object, Key] {
  const keys = parsePath(path);
  const start = `${keys[0]}` === `${key}` ? parentOf(node) : node;
  const scope = start && scopeOf(start, keys[0]!);
  // Reading the alias gives the error that names what is missing.
  if (!scope) (node as Tree)[key];
  const holder = requirePath(scope, keys.slice(0, -1));
  if (!isNode(holder)) {
    const reason = `this is an alias of ${path}, which is part of a value and cannot be written.`;
    throw blame("read-only", pathTo(node, key), reason);
  }
  const last = keyIn(holder, keys.at(-1)!);
  if (!Object.hasOwn(holder, last)) requirePath(holder, [last]);
  return [holder, last];
}

/** The field that a write to this key really goes to. */
export function followAliases(node: object, key: Key): [node: object, key: Key] {
  let place: [object, Key] = [node, key];
  const passed: [object, Key][] = [];
  for (;;) {
    const marker = markerOf(definitionAt(...place));
    if (marker?.tag !== "alias") return place;
    const isAgain = passed.some(([at, name]) => at === place[0] && name === place[1]);
    passed.push(place);
    if (isAgain) {
      const circle = passed.map((it) => pathTo(...it)).join(" -> ");
      throw blame("cycle", pathTo(node, key), `these aliases lead to each other: ${circle}`);
    }
    place = targetOf(...place, marker.value);
  }
}
