import { applyChanges, fromText, pageOf, rewriteAll } from "@flock-signals/serialize/internal";
import fc from "fast-check";
import { action, clone, flock, fork, snapshot, table } from "flock-signals";
import { formula } from "flock-signals/formula";
import { fromYaml, toYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { fixture, formats, map, ordered, value } from "./helpers.ts";

const openCsv = ({ file }) => ({ file, text: fixture(file) });
const FEWER_RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) };

/** Edits that fit the format 2 fixture, whatever came before them. */
const edits = fc.array(
  fc.oneof(
    fc.nat(9).map((price) => (m) => m.lines.push({ price })),
    fc.nat(3).map((qty) => (m) => Object.assign(m.lines.at(-1) ?? {}, { qty })),
    fc.nat(9).map((grams) => (m) => m.lines[0]?.parts.push({ grams })),
    fc.nat(3).map((n) => (m) => Object.assign(m.byName, { [`k${n}`]: { n } })),
    fc.nat(3).map((months) => (m) => Object.assign(m, { months })),
    fc.constantFrom(
      (m) => m.lines.reverse(),
      (m) => m.lines.shift(),
      (m) => delete m.byName.tea,
      (m) => Object.assign(m, { lines: m.lines.map((line) => ({ ...line, qty: 1 })) }),
      (m) => Object.assign(m, { pending: [{}, { n: 2 }] }),
      (m) => Object.assign(m, { byName: table(m.byName, { on: true, twice: formula("n * 3") }) }),
      (m) => Object.assign(m, { plan: table(formula("months * 2"), { at: formula("index") }) }),
    ),
  ),
  { maxLength: 6 },
);

/** A model's values after edits that show whether its tables still have their columns. */
function probed(model) {
  const copy = clone(model);
  copy.vat = 0.5;
  copy.months += 1;
  copy.lines.push({ price: 3, parts: [{ grams: 7 }] });
  copy.byName.probe = { n: 5 };
  copy.pending = [...(copy.pending ?? []), {}];
  return ordered(snapshot(copy), true);
}

describe.each(formats)("$name", ({ name, read, write }) => {
  const [file, text] = [`m.${name}`, fixture(`format-2.${name}`)];
  const load = (source) => fromText(source, { file, openCsv, strict: true });
  const save = (model) => rewriteAll(text, model, { file, openCsv, strict: true }).text;

  test("the format 2 fixture loads, and what is written from it loads the same", () => {
    for (const definition of [load(text), load(write(load(text)))]) {
      expect(snapshot(flock(definition))).toEqual({
        vat: 0.25,
        months: 2,
        lines: [
          { price: 10, qty: 2, parts: [{ grams: 5, kilos: 0.005 }], net: 20, tax: 5 },
          { price: 4, qty: 1, parts: [], net: 4, tax: 1 },
        ],
        byName: { tea: { n: 1, twice: 2 } },
        plan: [{ month: 1 }, { month: 2 }],
        fixed: [{ rate: 0.25 }],
        pending: null,
        linked: [{ code: "007", price: 1200.5, due: new Date("2027-04-03") }],
        lookalike: { $table: "not a table" },
      });
      expect(pageOf(definition)).toEqual({ hints: { vat: { max: 1 } } });
    }
  });

  test("a table of any data comes back equal, in the same order, with its columns", () => {
    const property = fc.property(
      fc.array(map, { maxLength: 3 }),
      value,
      map,
      (rows, given, rest) => {
        const columns = { given: given ?? 0, place: formula("index") };
        const original = flock({ rest, rows: table(rows, columns) });
        for (const model of [original, clone(original), fork(original)]) {
          const loaded = flock(read(write(model)));
          expect(ordered(snapshot(loaded))).toEqual(ordered(snapshot(model)));
          expect(loaded.rows[loaded.rows.push({}) - 1].place).toBe(rows.length);
        }
      },
    );
    fc.assert(property, FEWER_RUNS);
  });

  test("any edits are saved, in place or anew, and reach a model that follows the file", () => {
    const property = fc.property(edits, (steps) => {
      const [model, follower] = [flock(load(text)), flock(load(text))];
      for (const step of steps) step(model);
      applyChanges(follower, load(text), load(save(model)));
      for (const other of [flock(load(save(model))), flock(load(write(model))), follower]) {
        expect(probed(other)).toEqual(probed(model));
      }
    });
    fc.assert(property, FEWER_RUNS);
  });

  test("an edit changes its own line, and defaults stay out of the rows", () => {
    const model = flock(load(text));
    expect(save(model)).toBe(text);
    model.lines[1].price = 6;
    expect(save(model)).toBe(text.replace(": 4 }", ": 6 }"));
  });

  test("rules are written as results, or left out", () => {
    const definition = { a: table([{ n: 1 }], { m: formula("n + 1") }), b: table(1, { k: 2 }) };
    const model = flock(definition);
    expect(write(model, { rules: "values" })).toBe(write({ a: [{ n: 1, m: 2 }], b: [{ k: 2 }] }));
    for (const it of [model, definition]) {
      expect(write(it, { rules: "omit" })).toBe(write({ a: [{ n: 1 }] }));
    }
  });

  test("a column made from a function is named, or written as its results", () => {
    const model = flock({ a: table([{ n: 1 }], { m: (row) => row.n + 1 }) });
    expect(errorOf(() => write(model)).path).toBe("a.columns.m");
    expect(read(write(model, { bestEffort: true }))).toEqual({ a: [{ n: 1, m: 2 }] });
  });

  test("a table may be all of a file, or be in a list", () => {
    const rows = flock(table([{ n: 1 }], { m: formula("n + 1") }));
    expect(snapshot(flock(read(write(rows))))).toEqual([{ n: 1, m: 2 }]);
    expect(snapshot(flock(read(write([rows]))))).toEqual([[{ n: 1, m: 2 }]]);
  });

  test("actions are left out", () => {
    const definition = { n: 1, add: action(() => {}), t: table([{}], { drop: action(() => {}) }) };
    for (const it of [definition, flock(definition)]) expect(write(it)).not.toMatch(/add|drop/);
  });
});

test("a file states format 2 only when it gains something that needs it", () => {
  const model = flock({ a: [{ $table: 1 }] });
  expect(toYaml(model)).toBe("a:\n  - $table: 1\n");
  expect(formats[1].write(model)).not.toMatch(/\$format|\$data/);
  model.a = table([], { n: 1 });
  const text = "a: !table\n  rows: []\n  columns:\n    n: 1\n";
  expect([toYaml(model), rewriteAll("a: []\n", model).text]).toEqual(
    Array(2).fill(`$format: 2\n${text}`),
  );
  expect(rewriteAll(text, model).text).toBe(text);
});

test.each([
  ["colums: {}", 2, /Did you mean "columns"/],
  ["rows: months", 2, /!rule months/],
  ["rows: a.csv", 2, /!csv a\.csv/],
  ["rows: -1", 2, /whole number/],
  ["rows:\n  - { n: 1 }\n  - 5", 4, /t\[1\]: a table's row is a map/],
  ["columns: [a]", 2, /map of formulas/],
  ["rows: [{ m: 1 }]\n  columns: { m: !rule 2 }", 2, /"m" is a column.*ignored/],
])("a table with %j names line %d", (body, line, message) => {
  const error = errorOf(() => fromYaml(`t: !table\n  ${body}\n`, { strict: true }));
  expect([error.location.line, error.message]).toEqual([line, expect.stringMatching(message)]);
});

test("a codec named table wins", () => {
  const types = { table: { class: URL, encode: String, decode: (it) => new URL(it) } };
  const text = "a: !table file:///a\n";
  expect(toYaml(fromYaml(text, { types }), { types })).toBe(text);
  expect(errorOf(() => toYaml({ a: table([], {}) }, { types })).message).toMatch(/Rename/);
});
