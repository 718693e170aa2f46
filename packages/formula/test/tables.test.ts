import fc from "fast-check";
import { clone, effect, explain, flock, fork, table } from "flock-signals";
import { formula, warnings } from "flock-signals/formula";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { calculate, failureOf } from "./helpers.ts";

const balance = formula("(previous?.balance ?? opening) + amount");
const amounts = (...values) => values.map((amount) => ({ amount }));
const balances = (rows) => Object.values(rows).map((row) => row.balance);

describe("previous", () => {
  test("is the row before, and follows the rows as they move", () => {
    const model = flock({ opening: 100, moves: table(amounts(5, -2, 10), { balance }) });
    let seen;
    effect(() => void (seen = balances(model.moves)));
    expect(seen).toEqual([105, 103, 113]);
    model.moves.reverse();
    expect(seen).toEqual([110, 108, 113]);
    model.moves.unshift({ amount: 1 });
    expect(seen).toEqual([101, 111, 109, 114]);
    model.moves = amounts(7, 8);
    expect(seen).toEqual([107, 115]);
    const whatIf = fork(model);
    whatIf.opening = 0;
    expect(balances(whatIf.moves)).toEqual([7, 15]);
    expect(warnings(model)).toEqual([]);
  });

  test("works in a generated table, whose rows keep their work as it grows", () => {
    let runs = 0;
    const functions = { counted: (value) => ++runs && value };
    const customers = formula("counted((previous?.customers ?? 0) * 2 + index + 1)", { functions });
    const model = flock({ months: 3, forecast: table(formula("months"), { customers }) });
    expect(model.forecast.map((row) => row.customers)).toEqual([1, 4, 11]);
    model.months = 4;
    expect(model.forecast.map((row) => row.customers)).toEqual([1, 4, 11, 26]);
    expect(runs).toBe(4);
  });

  test("works in rows by key, and in a plain array", () => {
    const years = table({ first: { amount: 1 }, second: { amount: 2 } }, { balance });
    const list = amounts(3, 4).map((row) => ({ ...row, balance }));
    const model = flock({ opening: 0, years, list });
    expect([balances(model.years), balances(model.list)]).toEqual([
      [1, 3],
      [3, 7],
    ]);
  });

  test("means the nearest row from an object inside it, and from a callback", () => {
    const cash = { closing: formula("(previous?.cash.closing ?? 0) + amount") };
    const carried = formula("sum(parts, (part) => part * (previous?.amount ?? 0))");
    const rows = flock(table(amounts(1, 2, 3), { cash, carried, parts: [1, 2] }));
    expect(rows.map((row) => row.cash.closing)).toEqual([1, 3, 6]);
    expect(rows.map((row) => row.carried)).toEqual([0, 3, 6]);
  });

  test("is the item before, for a formula that is an item", () => {
    const double = formula("previous * 2");
    expect([...flock([1, double, double])]).toEqual([1, 2, 4]);
  });

  test("gives way to a key of that name", () => {
    const model = flock({ opening: 0, moves: table(amounts(1, 2), { balance }) });
    expect(balances(model.moves)).toEqual([1, 3]);
    model.previous = { balance: 10 };
    expect(balances(model.moves)).toEqual([11, 12]);
    delete model.previous;
    expect(balances(model.moves)).toEqual([1, 3]);
    expect(calculate("[1, 2].reduce((previous, x) => previous + x, 0)")).toBe(3);
  });

  test("fails in the first row alone if that is not allowed for, and in a root", () => {
    const rows = flock(table(amounts(1, 3), { rise: formula("amount - previous.amount") }));
    expect(errorOf(() => rows[0].rise).path).toBe("[0].rise");
    expect(rows[1].rise).toBe(2);
    expect(failureOf("previous?.x").code).toBe("unknown-key");
  });

  test("runs down a very long column", () => {
    const model = flock({ opening: 0, amount: 1, rows: table(5000, { balance }) });
    expect(model.rows.at(-1).balance).toBe(5000);
  });
});

test("a generated table's count and columns get their warnings, once each", () => {
  const model = flock({
    n: 2,
    plan: table(formula("n ^ 1"), { weeks: table(2, { grown: formula("1.05 ^ index") }) }),
    items: table(() => [{ price: null }], { gross: formula("price * 2") }),
    broken: table(formula("-n"), { a: formula("n ^ 2") }),
  });
  const found = warnings(model);
  expect(found.map(({ path }) => path)).toEqual([
    "plan",
    "plan[0].weeks[0].grown",
    "items[0].gross",
  ]);
  expect(found[1].reason).toMatch(/5 more rows/);
});

describe("a column's names", () => {
  const columns = { value: formula("(previous?.value ?? 0) + rate * 10 + fees.flat * 1000") };
  const edits = fc.array(
    fc.tuple(
      fc.constantFrom("set", "rule", "delete", "member", "move", "reverse", "replace"),
      fc.nat(20),
      fc.constantFrom("rate", "fees", "previous"),
      fc.integer({ min: 1, max: 9 }),
    ),
    { maxLength: 25 },
  );

  const shopsOf = (model) => [model.north, model.south];
  function edit(model, [kind, at, name, n], asRule) {
    const shops = shopsOf(model);
    const places = [model, ...shops, ...shops.flatMap((shop) => [...shop.rows])];
    const place = places[at % places.length];
    const [shop, other] = [shops[at % 2], shops[(at + 1) % 2]];
    const value = name === "rate" ? n : { flat: n, value: n };
    if (kind === "set") place[name] = value;
    if (kind === "rule") place[name] = asRule(value);
    if (kind === "delete" && (place !== model || name === "previous")) delete place[name];
    if (kind === "member") model.fees = { flat: 0 };
    if (kind === "member") model.fees.flat = n % 2 ? n : asRule(n);
    if (kind === "move" && shop.rows.length > 0) other.rows.unshift(shop.rows.pop());
    if (kind === "reverse") shop.rows.reverse();
    if (kind === "replace") shop.rows = shop.rows.filter((_, i) => i !== n);
  }

  function byHand(model) {
    return shopsOf(model).map((shop) => {
      let value = 0;
      return shop.rows.map((row) => {
        const find = (name) => row[name] ?? shop[name] ?? model[name];
        value = (find("previous")?.value ?? value) + find("rate") * 10 + find("fees").flat * 1000;
        return value;
      });
    });
  }

  test.each([
    ["a model", (model) => model],
    ["a clone", clone],
    ["a fork", fork],
  ])("follow keys that are added, deleted and shadowed in %s", (_, copy) => {
    const define = (rows) => ({
      rate: 1,
      fees: { flat: 2 },
      north: { rows: rows([{}, {}, {}]) },
      south: { rows: rows([{}, {}]) },
    });
    const property = fc.property(edits, fc.boolean(), (steps, isWatched) => {
      const plain = define((rows) => rows);
      const model = copy(flock(define((rows) => table(rows, columns))));
      const read = () => shopsOf(model).map((shop) => shop.rows.map((row) => row.value));
      let seen = read();
      const stop = isWatched ? effect(() => void (seen = read())) : undefined;
      for (const step of steps) {
        edit(plain, step, (value) => value);
        edit(model, step, (value) => () => value);
        expect(isWatched ? seen : read()).toEqual(byHand(plain));
      }
      stop?.();
    });
    fc.assert(property, { seed: 16, numRuns: 150 });
  });

  test("are listed by an explanation, and a cycle through them names only rules", () => {
    const model = flock({ rate: 1, fees: { flat: 2 }, rows: table([{}, {}], columns) });
    expect(model.rows[1].value).toBe(4020);
    const text = JSON.stringify(explain(model, "rows[1].value"));
    for (const path of ["rows[0].value", "rate", "fees.flat"]) expect(text).toContain(`"${path}"`);
    model.rate = formula("rows[0].value");
    expect(errorOf(() => model.rate).reason).toContain("rate -> rows[0].value -> rate is");
    model.rate = 2;
    expect(model.rows[1].value).toBe(4040);
  });
});

describe("a key that the row before lacks", () => {
  const reasons = (source, rows = amounts(1, 2, 3)) =>
    warnings(flock(table(rows, { balance: formula(source) }))).map(({ reason }) => reason);

  test.each([
    ["(previous?.balanse ?? 0) + amount", 'Did you mean "balance"?'],
    ["previous?.previous?.amount ?? 0", "parent[index - 2]"],
  ])("is told of once in %s", (source, cure) => {
    expect(reasons(source)).toEqual([expect.stringContaining(cure)]);
  });

  test("is not told of if rows may do without it", () => {
    expect(reasons("previous?.bonus ?? 0")).toEqual([]);
    expect(reasons("previous?.amounts ?? 0", [...amounts(1, 2), { amounts: 2 }])).toEqual([]);
  });
});

test("a cycle through a sum that rows share names only the rules on it", () => {
  const model = flock({
    lines: table([{}], { p: formula("totals.all") }),
    totals: { all: formula('sum(lines, "p")') },
  });
  expect(() => model.totals.all).toThrow("totals.all -> lines[0].p -> totals.all is a cycle");
});
