import { type Explanation, explain, get, graph } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { referenceOf } from "@flock-signals/core/rules";
import { tableInfo } from "@flock-signals/core/tables";
import { isFormula } from "@flock-signals/formula/internal";
import { brief, oneLine } from "./brief.ts";
import type { Model } from "./open.ts";
import { definitionOn, historyOf } from "./origins.ts";
import { limitSize } from "./values.ts";

/** How a value is calculated, as far as that can be written. */
function ruleText(rule: unknown): string {
  const rows = tableInfo(rule)?.rows;
  if (rows !== undefined) return `rows: ${typeof rows === "number" ? rows : ruleText(rows)}`;
  if (isFormula(rule)) return oneLine(rule.source);
  return referenceOf(rule as object)?.path ?? "a function";
}

function equation({ path, value, error }: Explanation): string {
  return `${oneLine(path) || "(root)"} = ${brief(error ?? value)}`;
}

function headline(model: Model, key: Explanation): string {
  const { path, error, kind, external } = key;
  if (external) return `${equation(key)}  (another model)`;
  const { definition } = definitionOn(model, path);
  const isUnset = error?.code === "required" && error.path === path;
  const isRule = kind === "rule" && typeof definition === "function" && !isUnset;
  const history = historyOf(model, path).map(({ value, place }, age) => {
    if (age === 0) return place;
    return `was ${typeof value === "function" ? ruleText(value) : brief(value)} at ${place}`;
  });
  const rule = isRule ? `  <- ${ruleText(definition)}` : "";
  return equation(key) + rule + (history.length > 0 ? `  (${history.join("; ")})` : "");
}

function isSection(value: unknown): value is object {
  return isPlainObject(value) || (Array.isArray(value) && value.some(isPlainObject));
}

/** Puts a section's keys below it. One graph explains them all, however much they share. */
function explainSection(node: object, whole: Explanation): Explanation {
  const { nodes, edges } = graph(node);
  const known = new Map<string, Explanation>(
    nodes.map((it) => [it.path, { ...it, dependsOn: [] }]),
  );
  for (const { from, to } of edges) known.get(to)!.dependsOn.push(known.get(from)!);
  function withKeys(path: string, value: unknown): Explanation {
    const found = known.get(path);
    if (found?.kind === "rule" || !isSection(value))
      return found ?? { path, value, kind: "data", dependsOn: [] };
    const keys = parsePath(path);
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    const dependsOn = entries.map(([key, below]) => withKeys(formatPath([...keys, key]), below));
    return { path, value, kind: "data", dependsOn };
  }
  return withKeys(whole.path, whole.value);
}

function explanationOf(model: Model, path: string): Explanation {
  limitSize(model, model.root);
  const whole = explain(model.root, path);
  const node = whole.kind === "data" && isSection(whole.value) && get(model.root, path);
  return isNode(node) ? explainSection(node, whole) : whole;
}

/** A key and all that it reads, as a tree. A key that is read twice is opened once. */
export function explanationLines(model: Model, path: string, depth: number): string[] {
  const lines: string[] = [];
  const opened = new Set<Explanation>();
  const pending = [{ key: explanationOf(model, path), branch: "", indent: "", level: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { key, branch, indent, level } = next;
    if (key.kind === "rule" && opened.has(key)) {
      lines.push(`${branch}${equation(key)}  (see above)`);
      continue;
    }
    lines.push(branch + headline(model, key));
    if (level === depth && key.dependsOn.length > 0) {
      lines.push(`${indent}└─ ... (raise --depth for more)`);
      continue;
    }
    opened.add(key);
    for (const [position, child] of key.dependsOn.toReversed().entries()) {
      const [corner, gap] = position === 0 ? ["└─ ", "   "] : ["├─ ", "│  "];
      pending.push({ key: child, branch: indent + corner, indent: indent + gap, level: level + 1 });
    }
  }
  return lines;
}
