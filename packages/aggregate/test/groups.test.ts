import fc from "fast-check";
import { batch, check, flock, snapshot, subscribe } from "flock-signals";
import { column, fold, groupBy, indexBy, sum } from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { counter, errorOf, range } from "./helpers.ts";

const { numRuns, seed } = fc.readConfigureGlobal();

describe("indexBy", () => {
  const make = (...ids) => flock({ rows: ids.map((id) => ({ id })), byId: indexBy("rows", "id") });

  test("holds the source's own rows, under any text", () => {
    const model = make("__proto__", "constructor", 7, true);
    expect(Object.keys(model.byId)).toEqual(["7", "__proto__", "constructor", "true"]);
    expect(model.byId.constructor).toBe(model.rows[1]);
    model.byId[7].id = 8;
    expect([model.byId[7], 7 in model.byId, model.byId[8].id]).toEqual([undefined, false, 8]);
  });

  test("names both rows that share a key, also through a view read earlier, and heals", () => {
    const model = make("a", 1, "c");
    const { byId } = model;
    model.rows[2].id = "1";
    for (const read of [() => model.byId, () => byId.a, () => Object.keys(byId)]) {
      expect(errorOf(read)).toMatchObject({
        code: "type-mismatch",
        path: "rows[2]",
        message: expect.stringContaining('rows[1] and rows[2] both have "1"'),
      });
    }
    model.rows.shift();
    expect(check(model)[0].error.message).toContain("rows[0] and rows[1]");
    model.rows.shift();
    expect(snapshot(byId)).toEqual({ 1: { id: "1" } });
  });

  test("names both places of a row that occurs twice", () => {
    const model = flock({ xs: [5, 6, 5], index: indexBy("xs", (x) => x) });
    expect(errorOf(() => model.index).message).toContain("xs[0] and xs[2]");
  });

  test.each([undefined, null, Number.NaN, {}, new Date(0)])("refuses %o as a key", (id) => {
    const model = make("a", id);
    expect(errorOf(() => model.byId)).toMatchObject({ code: "type-mismatch", path: "rows[1]" });
  });

  test(`a join equals find, and re-runs only the rows concerned (seed ${seed})`, () => {
    const id = fc.nat(59);
    const edit = fc.tuple(fc.constantFrom("rate", "toggle", "rename", "reverse"), id, id);
    const property = fc.property(fc.array(edit), fc.boolean(), (edits, watched) => {
      const runs = counter();
      const model = flock({
        customers: range(40).map((id) => ({ id, rate: id })),
        orders: range(120).map((i) => ({ customer: i % 60 })),
        byId: indexBy("customers", "id"),
        rates: column("orders", (order) => runs.note(model.byId[order.customer]?.rate)),
      });
      const { customers } = model;
      const find = (id) => customers.find((customer) => customer.id === id);
      if (watched) subscribe(model, "rates", () => {});
      snapshot(model.rates);
      for (const [kind, a, b] of edits) {
        const before = range(60).map((id) => [find(id), find(id)?.rate]);
        runs.take();
        if (kind === "reverse") customers.reverse();
        else if (!find(a)) customers.push({ id: a, rate: b });
        else if (kind === "rate") find(a).rate = b;
        else if (kind === "toggle") customers.splice(customers.indexOf(find(a)), 1);
        else if (!find(b)) find(a).id = b;
        expect(snapshot(model.rates)).toEqual(range(120).map((i) => find(i % 60)?.rate));
        const changed = before.filter(([row, rate], id) => row !== find(id) || rate !== row?.rate);
        expect(runs.take()).toBe(2 * changed.length);
      }
    });
    fc.assert(property, { numRuns: Math.ceil(numRuns / 5) });
  });
});

describe("groupBy", () => {
  test.each([10, 1000])("moving a row among %i groups combines O(log n) times", (groups) => {
    const [keys, combines] = [counter(), counter()];
    const adding = { combine: (a, b) => combines.note(a + b), empty: 0 };
    const model = flock({
      rows: range(4000).map((i) => ({ g: `g${i % groups}`, v: i })),
      totals: groupBy(
        "rows",
        (row) => keys.note(row.g),
        (rows) => fold(rows, { map: (row) => row.v, ...adding }),
      ),
      all: fold("totals", adding),
    });
    subscribe(model, "all", () => {});
    // The first row of a group also decides the group's place among the others.
    for (const index of [2500, 3]) {
      keys.take();
      combines.take();
      model.rows[index].g = "g7";
      expect(keys.take()).toBe(1);
      expect(combines.take()).toBeLessThan(200);
    }
    expect(model.all).toBe(3999 * 2000);
  });

  test(`groups and their sums are those of a fresh model, to the bit (seed ${seed})`, () => {
    const kind = fc.constantFrom("move", "move", "push", "pop", "batch");
    const run = fc.tuple(kind, fc.nat(), fc.integer({ min: 1, max: 30 }), fc.nat(70));
    const nameOf = (n) => (n % 3 ? `g${n}` : n * 1000);
    const build = (rows) =>
      flock({
        rows,
        out: {
          totals: groupBy("rows", "g", (rows) => sum(rows, "v")),
          all: sum("totals"),
          nested: groupBy("rows", "g", (rows) =>
            groupBy(
              rows,
              (row) => row.v > 0,
              (inner) => sum(inner, "v"),
            ),
          ),
        },
      });
    const runs = fc.array(run, { maxLength: 8 });
    const property = fc.property(fc.constantFrom(2, 8, 60), runs, (groups, runs) => {
      const model = build(range(560).map((i) => ({ g: nameOf(i % groups), v: Math.tan(i) })));
      const { rows } = model;
      const told = {};
      for (const name of range(71).map(nameOf)) {
        told[name] = model.out.totals[name];
        subscribe(model, ["out", "totals", name], (now) => (told[name] = now));
      }
      subscribe(model, "out", () => {});
      for (const [kind, start, count, group] of runs) {
        const edit = (step) => {
          if (kind === "push") rows.push({ g: nameOf(group), v: Math.tan(start + step) });
          else if (kind === "pop") rows.pop();
          else rows[(start + step * groups) % rows.length].g = nameOf(group);
        };
        if (kind === "batch") batch(() => range(count).forEach(edit));
        else range(count).forEach(edit);
        const fresh = snapshot(build(snapshot(rows)).out);
        expect(told).toEqual(fresh.totals);
        expect(JSON.stringify(snapshot(model.out))).toBe(JSON.stringify(fresh));
      }
    });
    fc.assert(property, { numRuns: Math.ceil(numRuns / 10) });
  });
});
