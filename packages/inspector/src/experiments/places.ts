// Which values to offer as inputs, and which to show as the results that matter.
import { isTree } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { readCell } from "../model/cell.ts";
import { isRecord, type Keys, treeOf } from "../model/tree.ts";
import type { Settings } from "../settings/settings.ts";

const MAX_PLACES = 300;
const MAIN_BY_DEFAULT = 3;

/** The paths of the single values that are not in a list, nearest to the top first. */
export function singleValues(model: object, role: "input" | "rule"): string[] {
  const paths: string[] = [];
  const groups: [unknown, Keys][] = [[treeOf(model), []]];
  for (const [group, keys] of groups) {
    for (const [key, held] of isRecord(group) ? Object.entries(group) : []) {
      if (paths.length >= MAX_PLACES) return paths;
      if (isTree(held)) groups.push([held, [...keys, key]]);
      const cell = readCell(model, [...keys, key]);
      if (cell.role === role && !isTree(cell.value)) paths.push(formatPath([...keys, key]));
    }
  }
  return paths;
}

export function markedResults(model: object, settings: Settings): string[] {
  const marked = [...settings.hints.value].filter(([, { main }]) => main).map(([path]) => path);
  return marked.filter((path) => readCell(model, parsePath(path)).role !== "input");
}

/** Those that the hints mark. Otherwise the last few, since a model tends to end with its totals. */
export function mainResults(model: object, settings: Settings): string[] {
  const marked = markedResults(model, settings);
  if (marked.length > 0) return marked;
  const all = singleValues(model, "rule");
  const top = all.filter((path) => parsePath(path).length === 1);
  return (top.length > 0 ? top : all).slice(-MAIN_BY_DEFAULT);
}
