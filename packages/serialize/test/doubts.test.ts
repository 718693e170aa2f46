import { rewrite } from "@flock-signals/serialize/internal";
import fc from "fast-check";
import { flock } from "flock-signals";
import { fromJson, fromYaml, toYaml } from "flock-signals/serialize";
import { expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { map } from "./helpers.ts";

function load(text) {
  const warnings = [];
  return [fromYaml(text, { onWarning: ({ message }) => warnings.push(message) }), warnings];
}

test.each([
  ["{ item: A, price: 1,200 }", { item: "A", price: 1, 200: null }, /1,200 is cut.*thousands/],
  ["{ name: Smith, John }", { name: "Smith", John: null }, /Quote it/],
  ["[1,200, 3,400]", [1, 200, 3, 400], /1,200 is cut/],
  ["=a*2", "=a*2", /!rule a\*2/],
  ["12e4567", Infinity, /quote it: "12e4567"/],
  ["-1.5e999", -Infinity, /quote it: "-1.5e999"/],
  ["007", 7, /quote it/],
  ["NO", false, /quote it: "NO"/],
  ["[en, fr, no]", ["en", "fr", false], /quote it: "no"/],
  ["[{ c: NO }, { c: NO }]", [{ c: false }, { c: false }], /x\[0\]\.c/],
  ["2030-1-5", "2030-1-5", /read as text/],
  ["#ff0000", null, /comment/],
])("x: %s keeps its value, with one warning", (written, x, message) => {
  expect(load(`x: ${written}\n`)).toEqual([{ x }, [expect.stringMatching(message)]]);
  expect(errorOf(() => fromYaml(`x: ${written}\n`, { strict: true })).location.line).toBe(1);
});

test.each([
  "no",
  "[yes, no]",
  "[100,200]",
  "[[32,64], [1, 2]]",
  "1e10",
  "{ a, b }",
  "'=a'",
  "==",
  "# later",
])("x: %s gets no warning", (written) => expect(load(`x: ${written}\n`)[1]).toEqual([]));

test("nothing that is written gets a warning", () => {
  fc.assert(fc.property(map, (data) => load(toYaml(data))[1].length === 0));
});

test("strict reaches the formulas", () => {
  expect(errorOf(() => fromYaml("a: !rule 2 ^ 3", { strict: true })).message).toMatch(/\*\*/);
});

test("counting a long text beforehand never refuses one that is within the limit", () => {
  const count = (value) =>
    1 + (typeof value === "object" ? Object.values(value).reduce((n, it) => n + count(it), 0) : 0);
  for (const text of [
    "[{ a: 1, b: [1, 2,], }, { ? c : 1 }, [x: 1]]",
    "? a\n: - 1\n  - b: 2\nc: 3\n",
    "a: &a\n- &k k: [&b [1, 2], *b]\n  t: |\n    - x\nb: [*a, *k, *b]\n",
  ]) {
    const nodes = count(fromYaml(text));
    expect(fromYaml(text, { limits: { nodes } })).toEqual(fromYaml(text));
    expect(errorOf(() => fromYaml(text, { limits: { nodes: nodes - 1 } })).code).toBe("limit");
  }
});

test("long ids and numeric keys are written as their neighbours are", () => {
  const text = "id: 1234567890123456789\ncodes:\n  404: gone\n";
  const model = flock(fromYaml(text));
  model.id += 2n;
  model.codes[500] = "broken";
  model.small = 5n;
  expect(rewrite(text, model)).toBe(
    "id: 1234567890123456791\ncodes:\n  404: gone\n  500: broken\nsmall: !bigint 5\n",
  );
  const json = '{ "id": 1234567890123456789, "other": 1234567890123456787 }';
  expect(rewrite(json, { ...fromJson(json), id: model.id })).toBe(json.replace("789,", "791,"));
});
