import { readFileSync } from "node:fs";
import fc from "fast-check";
import { fromJson, fromYaml, toJson, toYaml } from "flock-signals/serialize";

export const formats = [
  { name: "yaml", read: fromYaml, write: toYaml },
  { name: "json", read: fromJson, write: toJson },
];

export const runs = (factor) => ({ numRuns: fc.readConfigureGlobal().numRuns * factor });

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** A value as nested lists, so that a comparison sees the order of keys, and `__proto__`. */
export function ordered(value, sort = false) {
  if (value instanceof Date) return ["date", value.getTime()];
  if (value instanceof Map) return ["Map", ordered([...value], sort)];
  if (value instanceof Set) return ["Set", ordered([...value], sort)];
  if (Array.isArray(value)) return ["list", ...value.map((item) => ordered(item, sort))];
  if (typeof value !== "object" || value === null) return value;
  const keys = sort ? Object.keys(value).sort() : Object.keys(value);
  return ["map", ...keys.map((key) => [key, ordered(value[key], sort)])];
}

const pieces = [
  ..."-?:,[]{}#&*!|>'\"%@`\\~.=( \t\n\r\u0085\u00a0\u2028\uFEFF\0\x7f\ud800é😀a01_",
  ...["null", "None", "yes", "NO", "1e3", "0x1F", "2030-01-31", "---", "...", "<<", ": ", " #"],
];

export const text = fc.oneof(
  fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.array(fc.constantFrom("word", "# not a comment", "", " a", "k: v")).map((it) => it.join("\n")),
);

export const key = fc.oneof(
  text,
  fc.constantFrom("a", "b", "c", "__proto__", "constructor", "k".repeat(1100)),
  fc.constantFrom("$rule", "$data", "$format", "$number", "$ref", "$reference", "$schema"),
  fc.constantFrom("$table", "$csv", "$liveMap"),
);

export const { value, map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.double(), fc.integer(), fc.bigInt(), fc.date()),
    fc.constantFrom(null, undefined, true, false, -0, 1e20, 2 ** 63, new Date("2030-01-31")),
    fc.array(tie("value"), { maxLength: 4 }),
    tie("map"),
  ),
  map: fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
}));
