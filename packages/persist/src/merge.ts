// Joins what a model has not stored yet with what has been stored in the meantime, by another tab or
// before a slow storage was read. Where both have changed one value, the model's is the later.
import { setOwn } from "@flock-signals/core/internal";
import { isId, isRecord, type Json, type JsonObject, own, tagOf } from "./json.ts";
import type { Route } from "./links.ts";

type Part = Json | undefined;
type Identify = (item: Json) => unknown;

const isSame = (a: Part, b: Part): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A link is the same link although its row has moved or been edited. */
const byValue: Identify = (item) => {
  if (tagOf(item) !== "$link") return item;
  const [route] = (item as { $link: [Route] }).$link;
  return { $link: route.map((step) => (Array.isArray(step) ? [step[1]] : step)) };
};
const byRow: Identify = (item) =>
  isRecord(item) && isId(item.id) ? { id: item.id } : byValue(item);
const byEntryKey: Identify = (entry) => byValue((entry as Json[])[0]!);
const COLLECTIONS = new Map([
  ["$Map", byEntryKey],
  ["$liveMap", byEntryKey],
  ["$Set", byValue],
  ["$liveSet", byValue],
]);

/** Equal items are told apart by counting them. */
function indexed(items: Json[], identify: Identify): Map<string, Json> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const name = JSON.stringify(identify(item));
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [`${counts.get(name)} ${name}`, item];
    }),
  );
}

function mergeItems(lists: Json[][], identify: Identify): Json[] {
  type Items = Map<string, Json>;
  const [base, ours, theirs] = lists.map((it) => indexed(it, identify)) as [Items, Items, Items];
  // The order is ours, unless all that we did to it was to add items at the end.
  const ourNames = [...ours.keys()];
  const isAppended = [...base.keys()].every((name, index) => name === ourNames[index]);
  const names = isAppended ? [...theirs.keys(), ...ourNames] : [...ourNames, ...theirs.keys()];
  const isKept = (name: string): boolean => !base.has(name) || (ours.has(name) && theirs.has(name));
  return [...new Set(names)]
    .filter(isKept)
    .map((name) => merge(base.get(name), ours.get(name), theirs.get(name))!);
}

function mergeLists(base: Json[], ours: Json[], theirs: Json[]): Json[] {
  const lists = [base, ours, theirs];
  const isTuple = lists.every(
    (list) => list.length === base.length && list.every((item) => byRow(item) === item),
  );
  if (!isTuple) return mergeItems(lists, byRow);
  return ours.map((item, index) => merge(base[index], item, theirs[index])!);
}

function mergeRecords(base: JsonObject, ours: JsonObject, theirs: JsonObject): JsonObject {
  const merged = {};
  for (const key of Object.keys({ ...theirs, ...ours })) {
    const value = merge(own(base, key), own(ours, key), own(theirs, key));
    if (value !== undefined) setOwn(merged, key, value);
  }
  return merged;
}

export function merge(base: Part, ours: Part, theirs: Part): Part {
  if (isSame(base, ours)) return theirs;
  if (isSame(base, theirs)) return ours;
  if (isRecord(ours) && isRecord(theirs))
    return mergeRecords(isRecord(base) ? base : {}, ours, theirs);
  if (Array.isArray(ours) && Array.isArray(theirs))
    return mergeLists(Array.isArray(base) ? base : [], ours, theirs);
  const tag = tagOf(ours) ?? "";
  if (!COLLECTIONS.has(tag) || tagOf(theirs) !== tag) return ours;
  const lists = [base, ours, theirs].map((it) => ((it as JsonObject)?.[tag] ?? []) as Json[]);
  return { [tag]: mergeItems(lists, COLLECTIONS.get(tag)!) };
}
