import fc from "fast-check";
import { createHistory, FlockError, flock, snapshot } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { sensitivity, vary } from "flock-signals/analysis";
import { config } from "flock-signals/config";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";

const coded = (code) => expect.objectContaining({ code });

describe("vary", () => {
  test("agrees with nested loops, and leaves the model alone", () => {
    const values = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 4 });
    fc.assert(
      fc.property(values, values, (as, bs) => {
        const model = flock(fromYaml("a: 1\nin: { b: 2 }\nc: !rule a * 10 + root.in.b"));
        const history = createHistory(model);
        expect(vary(model, { a: as, "in.b": bs }, ["c"])).toEqual(
          as.flatMap((a) => bs.map((b) => ({ a, "in.b": b, c: a * 10 + b }))),
        );
        expect([model.c, history.canUndo]).toEqual([12, false]);
      }),
    );
  });

  test("records a failing output, and a refused value, and goes on", () => {
    const cfg = config({ n: 1, size: (self) => new Array(self.n).length, same: (self) => self.n });
    expect(vary(cfg, { n: [-1, "x", 2] }, ["size", "same"])).toEqual([
      { n: -1, size: coded("rule-failed"), same: -1 },
      { n: "x", size: coded("type-mismatch"), same: coded("type-mismatch") },
      { n: 2, size: 2, same: 2 },
    ]);
  });

  test("keeps each row's own copy of a section, and a row that only some inputs have", () => {
    const model = flock(fromYaml("n: 1\npart: { twice: !rule n * 2 }\nlist: !rule range(n)"));
    expect(vary(model, { n: [1, 3] }, ["part", "list[2]"])).toEqual([
      { n: 1, part: { twice: 2 }, "list[2]": coded("unknown-key") },
      { n: 3, part: { twice: 6 }, "list[2]": 2 },
    ]);
  });

  test("refuses slips, and too many combinations before it calculates any", () => {
    let runs = 0;
    const model = flock({ a: 1, b: 1, c: () => runs++ });
    const many = Array.from({ length: 1000 }, (_, i) => i);
    expect(() => vary(model, { a: many, b: many }, "c")).toThrow(coded("limit"));
    expect(() => vary(model, { a: [1, 2] }, "c", { limit: 1 })).toThrow(coded("limit"));
    expect(runs).toBe(0);
    expect(() => vary(model, { z: [1] }, "c")).toThrow(coded("unknown-key"));
    expect(() => vary(model, { a: [1] }, "z")).toThrow(coded("unknown-key"));
    expect(() => vary(model, { a: 1 }, "c")).toThrow(coded("bad-argument"));
    expect(() => vary({ a: 1 }, { a: [1] }, "a")).toThrow(coded("bad-argument"));
    expect(() => vary(model, { "__proto__.x": [1] }, "c")).toThrow(coded("unknown-key"));
  });
});

describe("sensitivity", () => {
  const shop = () =>
    flock({
      unused: 5,
      name: "shop",
      rent: 100,
      rows: [{ sales: 200 }, { sales: 1000 }],
      sales: sum("rows", "sales"),
      profit: (self) => self.sales - self.rent + self.rows.length - 2 + self.name.length * 0,
    });

  test("moves each number that feeds the output, widest swing first", () => {
    const model = shop();
    const before = snapshot(model);
    expect(sensitivity(model, "profit")).toEqual([
      { path: "rows[1].sales", low: 1000, high: 1200 },
      { path: "rows[0].sales", low: 1080, high: 1120 },
      { path: "rent", low: 1110, high: 1090 },
    ]);
    expect(snapshot(model)).toBe(before);
  });

  test("takes inputs by name, and puts a rule among them back", () => {
    expect(sensitivity(shop(), "profit", { inputs: ["sales", "rows[0].sales"], by: 0.5 })).toEqual([
      { path: "sales", low: 500, high: 1700 },
      { path: "rows[0].sales", low: 1000, high: 1200 },
    ]);
  });

  test("gives paths from the node, and leaves out what lies above it", () => {
    const model = flock(fromYaml("vat: 2\norder: { net: 10, gross: !rule net * vat }"));
    expect(sensitivity(model.order, "gross")).toEqual([{ path: "net", low: 18, high: 22 }]);
  });

  test("rounds an input that must be whole, and records a side that fails", () => {
    const model = flock({
      n: 36,
      share: 1,
      out: (self) => new Array(self.n).length + Math.acos(self.share) * 0,
    });
    expect(sensitivity(model, "out")).toEqual([
      { path: "n", low: 32, high: 40, rounded: [32, 40] },
      { path: "share", low: 36, high: expect.any(FlockError) },
    ]);
  });

  test("refuses what is not a number", () => {
    expect(() => sensitivity(shop(), "name")).toThrow(coded("type-mismatch"));
    expect(() => sensitivity(shop(), "profit", { inputs: ["name"] })).toThrow(/name: the input/);
    expect(() => sensitivity(shop(), "profit", { by: 0 })).toThrow(coded("bad-argument"));
  });
});
