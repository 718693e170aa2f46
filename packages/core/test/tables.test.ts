import { computed, signal } from "@preact/signals-core";
import {
  action,
  applyPatches,
  asyncRule,
  batch,
  check,
  clone,
  createHistory,
  dataset,
  explain,
  flock,
  fork,
  isRule,
  keyOf,
  onPatches,
  parentOf,
  patch,
  previous,
  ref,
  restore,
  ruleset,
  settled,
  snapshot,
  subscribe,
  table,
  transaction,
  update,
} from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { collected, counted, errorOf } from "./helpers.ts";

const columns = {
  qty: 1,
  get net() {
    return this.price * this.qty;
  },
  tax: (line, root) => line.net * root.vat,
};
const invoice = (rows = [{ price: 10, qty: 2 }]) =>
  flock({ vat: 0.5, lines: table(rows, columns), total: sum("lines", "net") });
const nets = (model) => Object.values(model.lines).map((line) => line.net);

describe("a table", () => {
  test("gives its defaults and columns to every row, now and later", () => {
    const model = invoice();
    model.lines.push({ price: 4 }, { price: 1, qty: undefined });
    expect(snapshot(model.lines)).toEqual([
      { price: 10, qty: 2, net: 20, tax: 10 },
      { price: 4, qty: 1, net: 4, tax: 2 },
      { price: 1, qty: 1, net: 1, tax: 0.5 },
    ]);
    expect([model.total, isRule(model, "lines[1].net")]).toEqual([25, true]);
  });

  test.each([
    ["assignment", (model, rows) => (model.lines = rows)],
    ["patch", (model, rows) => patch(model, "lines", rows)],
    ["update", (model, rows) => update(model, (draft) => void (draft.lines = rows))],
    ["a patch", (model, value) => applyPatches(model, [{ op: "replace", path: ["lines"], value }])],
    ["splice", (model, rows) => model.lines.splice(0, 1, ...rows)],
    ["a node", (model, rows) => (model.lines = flock(rows))],
    ["null and back", (model, rows) => [(model.lines = null), (model.lines = rows)]],
    ["an object of rows", (model, [row]) => (model.lines = { first: row })],
  ])("keeps its columns, and drops old results, through %s", (_, write) => {
    const model = invoice();
    write(model, JSON.parse(JSON.stringify(model.lines)));
    Object.values(model.lines)[0].qty = 3;
    expect([nets(model), model.total]).toEqual([[30], 30]);
  });

  test("keeps rows, and their work, when a filtered array is assigned", () => {
    const net = counted((row) => row.price * 2);
    const model = flock({ lines: table([{ price: 1 }, { price: 2 }], { net }) });
    const kept = model.lines[1];
    nets(model);
    model.lines = model.lines.filter((line) => line.price > 1);
    expect([model.lines[0] === kept, nets(model), net.runs]).toEqual([true, [4], 2]);
  });

  test("refuses a write to a column, unless the column has a setter", () => {
    const rows = flock(
      table([{ c: 0 }], {
        twice: (row) => row.c * 2,
        get k() {
          return this.c + 273;
        },
        set k(k) {
          this.c = k - 273;
        },
      }),
    );
    const refusal = { code: "read-only", path: "[0].twice" };
    expect(errorOf(() => (rows[0].twice = 1))).toMatchObject(refusal);
    expect(errorOf(() => delete rows[0].twice)).toMatchObject(refusal);
    rows[0].k = 300;
    expect(snapshot(rows[0])).toEqual({ c: 27, twice: 54, k: 300 });
  });

  test.each([5, null, "text", [], new Date(0), () => ({})])(
    "refuses %s as a row, and changes nothing",
    (row) => {
      const model = invoice();
      const error = errorOf(() => model.lines.push({ price: 1 }, row));
      expect(error).toMatchObject({ code: "type-mismatch", path: "lines[2]" });
      expect(errorOf(() => (model.lines = [row])).path).toBe("lines[0]");
      expect(nets(model)).toEqual([20]);
    },
  );

  test("refuses what is no collection, and columns that are no object", () => {
    const model = invoice();
    expect(errorOf(() => (model.lines = 3))).toMatchObject({
      code: "type-mismatch",
      path: "lines",
    });
    expect(errorOf(() => table([], [])).code).toBe("bad-argument");
  });

  test("fails only in the row where a column fails", () => {
    const model = flock({ rows: table([{ tag: "a" }, {}], { size: (row) => row.tag.length }) });
    expect(check(model).map(({ path }) => path)).toEqual(["rows[1].size"]);
  });

  test("takes a rule of any kind, or an action, as a column", async () => {
    const outside = signal(1);
    const model = flock({
      rate: 3,
      rows: table([{ parts: [1, 2] }], {
        rate: ref("rate"),
        total: sum("parts"),
        twice: computed(() => outside.value * 2),
        later: asyncRule(async (row) => row.total + 1),
        add: action(function (part) {
          this.parts.push(part);
        }),
      }),
    });
    model.rows[0].add(4);
    await settled(model);
    const later = { status: "ready", value: 8, error: undefined };
    expect(snapshot(model.rows)).toEqual([
      { parts: [1, 2, 4], rate: 3, total: 7, twice: 2, later },
    ]);
  });

  test("gives each row its own copy of a default", () => {
    const rows = flock(table([{}, {}], { tags: [] }));
    rows[0].tags.push("a");
    expect(dataset(rows)).toEqual([{ tags: ["a"] }, { tags: [] }]);
  });

  test("gives nested JSON its rules at every level", () => {
    const orders = flock(
      table([{ lines: [{ price: 2, net: 99 }] }, {}], {
        lines: table([], { qty: 1, net: (line) => line.price * line.qty }),
        total: sum("lines", "net"),
      }),
    );
    orders[1].lines.push({ price: 3, qty: 2 });
    orders.push({ ...orders[0] }, flock({ lines: [{ price: 7 }] }));
    orders[0].lines = [{ price: 5 }];
    expect(orders.map((order) => order.total)).toEqual([5, 6, 2, 7]);
    expect(errorOf(() => orders.push(flock({ lines: [1] }))).path).toBe("[4].lines[0]");
    expect(orders).toHaveLength(4);
  });

  test("lets go of a removed row", async () => {
    const model = invoice();
    subscribe(model, () => {});
    expect(await collected(new WeakRef(model.lines.pop()))).toBe(true);
    expect(model.total).toBe(0);
  });
});

describe("a row that moves", () => {
  const boards = () =>
    flock({
      todo: table([{ name: "a" }], { label: (row) => `to do: ${row.name}`, open: () => true }),
      done: table([], { label: (row) => `done: ${row.name}`, stars: 0 }),
      plain: [],
    });

  test.each([
    ["taken out first", (model) => model.done.push(model.todo.pop())],
    ["put in first", (model) => batch(() => [model.done.push(model.todo[0]), model.todo.pop()])],
  ])("takes the other table's columns when %s, and gives them back on undo", (_, move) => {
    const model = boards();
    const [row] = model.todo;
    const before = snapshot(model);
    const history = createHistory(model);
    batch(() => move(model));
    const after = { name: "a", label: "done: a", stars: 0 };
    expect([model.done[0] === row, snapshot(row)]).toEqual([true, after]);
    history.undo();
    expect(snapshot(model)).toEqual(before);
    history.redo();
    expect(snapshot(model.done)).toEqual([after]);
  });

  test("is copied if another model still owns it, which stays as it was", () => {
    const [model, other] = [boards(), boards()];
    model.done.push(other.todo[0]);
    expect([model.done[0].label, snapshot(other)]).toEqual(["done: a", snapshot(boards())]);
  });

  test("keeps its columns anywhere else", () => {
    const model = boards();
    model.plain.push(model.todo.pop());
    model.plain[0].name = "b";
    expect(model.plain[0].label).toBe("to do: b");
  });

  test("has, in two tables, its owner's columns and those of the other that it lacked", () => {
    const model = boards();
    model.done.push(model.todo[0]);
    expect(snapshot(model.done)).toEqual([{ name: "a", label: "to do: a", open: true, stars: 0 }]);
  });

  test("is put back whole by a transaction that fails", () => {
    const model = boards();
    const before = JSON.stringify(model);
    const move = () => {
      model.done.push(model.todo.pop());
      throw new Error("no");
    };
    expect(() => transaction(model, move)).toThrow("no");
    expect(JSON.stringify(model)).toBe(before);
  });
});

describe("a table's data and rules", () => {
  test("are kept apart by dataset and patches", () => {
    const model = invoice();
    const log = [];
    onPatches(model, (patches) => log.push(...patches));
    model.lines.push({ price: 4, net: 0 });
    expect(log).toEqual([{ op: "add", path: ["lines", 1], value: { price: 4, qty: 1 } }]);
    expect(dataset(model.lines)).toEqual([
      { price: 10, qty: 2 },
      { price: 4, qty: 1 },
    ]);
  });

  test("are joined by restore, for any number of rows", () => {
    const model = invoice();
    model.lines[0].note = (row) => `${row.net}`;
    const lines = [{ price: 1 }, { price: 2 }, { price: 3, qty: 2 }];
    const restored = restore({ vat: 0, lines }, ruleset(model));
    expect([nets(restored), restored.lines[0].note]).toEqual([[1, 2, 6], "1"]);
    expect(restore(lines, ruleset(model.lines))[2].net).toBe(6);
    expect(nets(restore({ lines }, ruleset(invoice([]))))).toEqual([1, 2, 6]);
  });

  test.each([clone, fork])("follow a copy, also in rows that only the copy has", (copyOf) => {
    const net = (row) => row.price * model.rate;
    const model = flock({
      rate: 1,
      lines: table([{ price: 1 }], { net }),
      none: table(null, { net }),
      made: table(1, { price: 4, net }),
    });
    const copy = copyOf(model);
    copy.rate = 10;
    copy.lines.push({ price: 2 });
    copy.none = [{ price: 3 }];
    expect([nets(copy), copy.none[0].net, copy.made[0].net]).toEqual([[10, 20], 30, 40]);
    copy.lines = [{ price: 5 }];
    expect([nets(copy), nets(model), model.made[0].net]).toEqual([[50], [1], 4]);
    expect(errorOf(() => (copy.lines[0].net = 1)).code).toBe("read-only");
  });

  test("are explained like any others", () => {
    const paths = explain(invoice(), "lines[0].tax").dependsOn.map(({ path }) => path);
    expect(paths).toEqual(["lines[0].net", "vat"]);
  });

  test("change together when another table is assigned, until that is undone", () => {
    const model = invoice();
    const history = createHistory(model);
    model.lines = table(model.lines, { net: (line) => -line.price });
    expect(snapshot(model.lines)).toEqual([{ price: 10, qty: 2, net: -10 }]);
    history.undo();
    model.lines.push({ price: 1 });
    expect([nets(model), model.lines[0].tax]).toEqual([[20, 1], 10]);
  });
});

describe("a generated table", () => {
  function forecast(months) {
    const cash = counted((row, root) => (previous(row)?.cash ?? 0) + root.income);
    const rows = table((self) => self.months, { month: (row) => keyOf(row) + 1, cash });
    return { cash, model: flock({ months, income: 5, rows }) };
  }

  test("has as many rows as a count, and keeps the work of those that stay", () => {
    const { model, cash } = forecast(3);
    const told = [];
    subscribe(model, "rows", (rows) => told.push(rows.map((row) => row.cash)));
    model.months = 4;
    model.months = 2;
    expect([told, cash.runs]).toEqual([
      [
        [5, 10, 15, 20],
        [5, 10],
      ],
      4,
    ]);
    expect(snapshot(model.rows[1])).toEqual({ month: 2, cash: 10 });
    expect(dataset(model)).toEqual({ months: 2, income: 5 });
  });

  test("may be 50,000 rows deep", () => {
    const { model } = forecast(50_000);
    expect(model.rows.at(-1).cash).toBe(250_000);
    model.income = 1;
    expect(model.rows.at(-1).cash).toBe(50_000);
  });

  test.each([
    [-1, "type-mismatch"],
    [2.5, "type-mismatch"],
    [Number.NaN, "type-mismatch"],
    ["3", "type-mismatch"],
    [1_000_001, "limit"],
  ])("fails for the count %s, and heals with its work intact", (count, code) => {
    const { model, cash } = forecast(3);
    model.rows[2].cash;
    model.months = count;
    expect(errorOf(() => model.rows)).toMatchObject({ code, path: "rows" });
    model.months = 3;
    expect([model.rows[2].cash, cash.runs]).toEqual([15, 3]);
  });

  test("is read-only all the way down", () => {
    const model = flock({ rows: table(2, { n: 1, tags: [], twice: (row) => row.n * 2 }) });
    for (const write of [
      () => model.rows.push({}),
      () => model.rows[0].n++,
      () => (model.rows[0].other = 1),
      () => model.rows[0].tags.push("a"),
    ]) {
      expect(errorOf(write).code).toBe("read-only");
    }
  });

  test("has a row for each item, which follows the item when it moves", () => {
    const twice = counted((row) => (row.n ?? row.value) * 2);
    const model = flock({
      items: [{ n: 1 }, 5, { n: 2, unit: "kg" }],
      rows: table(ref("items"), { unit: "g", twice, at: (row) => keyOf(row) }),
      total: sum("rows", "twice"),
    });
    expect(snapshot(model.rows)).toEqual([
      { n: 1, unit: "g", twice: 2, at: 0 },
      { value: 5, unit: "g", twice: 10, at: 1 },
      { n: 2, unit: "kg", twice: 4, at: 2 },
    ]);
    model.items.shift();
    model.items[1].n = 3;
    expect([model.total, model.rows[1].at, twice.runs]).toEqual([16, 1, 4]);
    expect(explain(model, "rows[1].twice").dependsOn[0].path).toBe("rows[1].n");
  });

  test("runs nothing again for a list of equal copies", () => {
    const twice = counted((row) => row.n * 2);
    const rows = (self) => Array.from({ length: self.size }, (_, n) => ({ n }));
    const model = flock({ size: 2, rows: table(rows, { twice }) });
    snapshot(model);
    model.size = 3;
    expect([model.rows.map((row) => row.twice), twice.runs]).toEqual([[0, 2, 4], 3]);
  });

  test("gives an item's collections their nested tables", () => {
    const lines = table([], { net: (line) => line.price * 2 });
    const model = flock({
      source: [{ lines: [{ price: 1 }] }, {}],
      orders: table(ref("source"), { lines, total: sum("lines", "net") }),
    });
    model.source[0].lines.push({ price: 2 });
    expect(model.orders.map((order) => order.total)).toEqual([6, 0]);
  });

  test("hands its rows to a stored table as data", () => {
    const model = flock({ made: table(1, { price: () => 3 }), lines: table([], columns) });
    model.lines.push(model.made[0]);
    model.lines[0].price++;
    expect([nets(model), model.made[0].price]).toEqual([[4], 3]);
  });
});

describe("parentOf, keyOf and previous", () => {
  test("follow a row, and tell only the rules whose answer has changed", () => {
    const step = counted((row) => row.n - (previous(row)?.n ?? 0));
    const model = flock({ rows: table([{ n: 1 }, { n: 3 }, { n: 7 }], { step }), other: {} });
    const steps = () => model.rows.map((row) => row.step);
    steps();
    model.rows.splice(1, 0, { n: 2 });
    expect([steps(), step.runs]).toEqual([[1, 1, 1, 4], 5]);
    const row = model.rows.pop();
    expect(row.step).toBe(7);
    model.other.last = row;
    expect([parentOf(row) === model.other, keyOf(row), parentOf(model)]).toEqual([
      true,
      "last",
      undefined,
    ]);
  });

  test("go by the order of keys in an object of rows", () => {
    const total = (row) => row.n + (previous(row)?.total ?? 0);
    const rows = flock(table({ a: { n: 1 }, b: { n: 2 } }, { total }));
    rows.c = { n: 4 };
    expect(rows.c.total).toBe(7);
    delete rows.b;
    expect(rows.c.total).toBe(5);
  });
});
