// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import {
  action,
  asyncRule,
  batch,
  Flock,
  flock,
  fork,
  liveMap,
  liveSet,
  settled,
  snapshot,
  subscribe,
  table,
  transaction,
} from "flock-signals";
import { filter, sum } from "flock-signals/aggregate";
import { inspect } from "flock-signals/devtools";
import { formula } from "flock-signals/formula";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const panel = () => document.querySelector("flock-devtools")?.shadowRoot;
const all = (selector) => [...panel().querySelectorAll(selector)];
const texts = (selector) => all(selector).map((it) => it.textContent);
const labelled = (label) =>
  all("[aria-label]").find((it) => it.getAttribute("aria-label") === label);
const keyButton = (path) => all(".key").find(({ title }) => title === path);
const rowOf = (path) => keyButton(path).closest(".row");
const expand = (...paths) => {
  for (const path of paths) labelled(`Contents of ${path}`).click();
};
const showLog = () => all(".tab")[1].click();
const pause = () => vi.advanceTimersByTime(1000);

function shown(path) {
  const value = rowOf(path).querySelector(".value");
  return value.querySelector("input")?.value ?? value.textContent;
}

function type(path, text) {
  const input = labelled(path);
  input.value = text;
  for (const name of ["input", "change"]) input.dispatchEvent(new Event(name));
}

/** The source of a key's rule, and the keys that are drawn around it. */
function details(path) {
  keyButton(path).click();
  const around = texts(".box strong").filter((it) => it !== path);
  return { source: texts("pre")[0], around: around.sort() };
}

function order(length = 2, onRun = () => {}) {
  return flock({
    rate: 2,
    rows: table(
      Array.from({ length }, (_, id) => ({ id, qty: 1 })),
      { cost: (row, root) => onRun() ?? row.qty * root.rate },
    ),
    total: sum("rows", "cost"),
  });
}

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => {
  if (panel()) labelled("Close the panel").click();
  vi.useRealTimers();
});

describe("values", () => {
  test("follow the model, and an edit goes to it", () => {
    const model = order();
    inspect(model);
    expand("rows", "rows[1]");
    type("rows[1].qty", "4");
    expect([model.rows[1].qty, shown("rows[1].cost"), shown("total")]).toEqual([4, "8", "10"]);
    model.rows.shift();
    expect([shown("rows[0]"), shown("total")]).toEqual(["{ id: 1, qty: 4, cost: 8 }", "8"]);
    expect(rowOf("total").querySelector("input")).toBeNull();
  });

  test("keep their type, and bad input is refused with the cure", () => {
    const model = flock({ n: 1, text: "a", due: new Date(0), none: null });
    inspect(model);
    type("n", "1,5");
    type("due", "2026-02-30");
    expect(texts(".complaint")).toEqual([
      "Enter a number, such as 1.5.",
      expect.stringContaining("Enter a date"),
    ]);
    type("text", "12");
    type("none", "[1]");
    expect(snapshot(model)).toEqual({ n: 1, text: "12", due: new Date(0), none: [1] });
  });

  test("of a class are edited through its setters, and its methods are never called", () => {
    const called = vi.fn();
    class Box extends Flock {
      side = 2;
      onOpen = called;
      get area() {
        return this.side ** 2;
      }
      set area(area) {
        this.side = Math.sqrt(area);
      }
      get volume() {
        return this.area * this.side;
      }
      open() {
        called();
      }
    }
    const model = flock({ box: new Box(), reset: action(called) });
    inspect(fork(model));
    expand("box");
    type("box.area", "9");
    expect(texts(".key")).toEqual(["box", "side", "area", "volume"]);
    expect(shown("box")).toBe("Box { side: 3, area: 9, volume: 27 }");
    expect(details("box.area").source).toMatch(/^get area.*set area/s);
    expect(details("box.volume")).toEqual({
      source: expect.stringMatching(/^get volume/),
      around: ["box.area", "box.side"],
    });
    expect([called.mock.calls, model.box.side]).toEqual([[], 2]);
  });

  test("of a live map are edited by key, and a live set shows its items", () => {
    const model = flock({
      stock: liveMap([
        [7, 1],
        ["7", 2],
        ["tea", { count: 3 }],
      ]),
      tags: liveSet(["new"]),
      twice: (self) => self.stock.get(7) * 2,
    });
    inspect(model);
    expand("stock", "stock.tea", "tags");
    type("stock[7]", "5");
    type("stock.tea.count", "4");
    model.tags.add("sale");
    expect([...snapshot(model.stock).values()]).toEqual([5, 2, { count: 4 }]);
    expect([shown("twice"), shown("tags[1]")]).toEqual(["10", '"sale"']);
    expect(details("stock[7]").around).toContain("twice");
  });

  test("of an async rule are shown as they come, and looking never starts it again", async () => {
    const load = vi.fn(async (self) => `user ${self.id}`);
    const model = flock({ id: 1, user: asyncRule(load), rows: [{ id: 2, user: asyncRule(load) }] });
    inspect(model);
    expand("user", "rows");
    expect(shown("user.status")).toBe('"pending"');
    await settled(model, "user");
    expect(shown("user.value")).toBe('"user 1"');
    const calls = load.mock.calls.length;
    expect(details("user")).toEqual({
      source: expect.stringMatching(/^asyncRule\(/),
      around: ["id"],
    });
    labelled("Collapse the panel").click();
    labelled("Expand the panel").click();
    pause();
    expect([shown("user.value"), load.mock.calls.length]).toEqual(['"user 1"', calls]);
  });

  test("a preview starts no async rule", () => {
    const load = vi.fn(async () => 1);
    inspect(flock({ page: { id: 2, user: asyncRule(load) } }));
    expect([shown("page"), load.mock.calls]).toEqual(["{ id: 2, … }", []]);
  });

  test("that fail show their error, and heal", () => {
    const model = flock({
      text: "{",
      parsed: (self) => JSON.parse(self.text),
      self: (it) => it.self,
    });
    inspect(model);
    expect([shown("parsed"), shown("self")]).toEqual([
      expect.stringMatching(/^parsed: .*JSON/),
      expect.stringMatching(/^self: /),
    ]);
    expect(details("parsed").around).toEqual(["text"]);
    type("text", "5");
    expect(shown("parsed")).toBe("5");
  });

  test("are always text", () => {
    const markup = "<img src=x>";
    const model = flock({ [markup]: 1, note: "", echo: (self) => `${self.note}<img src=y>` });
    inspect(model, { name: markup });
    details("echo");
    showLog();
    model.note = markup;
    pause();
    expect([all("img"), shown("echo")]).toEqual([[], '"<img src=x><img src=y>"']);
    expect(texts(".edit")).toEqual(['note "" → "<img src=x>"']);
  });

  test("of 10,000 rows are shown a range at a time", () => {
    const model = order(10_000);
    inspect(model);
    expand("rows", "rows from 9900");
    model.rows[9999].qty = 3;
    expect([shown("rows[9999]"), shown("total")]).toEqual([
      "{ id: 9999, qty: 3, cost: 6 }",
      "20004",
    ]);
    expect(all(".row")).toHaveLength(203);
  });
});

describe("details", () => {
  test("show a rule's source, what feeds it and what it feeds", () => {
    const model = order();
    model.half = formula("total / 2");
    model.big = filter("rows", (row) => row.qty > 1);
    inspect(model);
    expand("rows", "rows[0]");
    expect(details("rows[0].cost")).toEqual({
      source: expect.stringContaining("row.qty * root.rate"),
      around: ["rate", "rows[0].qty", "total"],
    });
    expect(details("total")).toEqual({
      source: 'sum("rows", "cost")',
      around: expect.arrayContaining(["half", "rows[0].cost", "rows[1].cost"]),
    });
    expect(details("half")).toEqual({ source: "total / 2", around: ["total"] });
    expect(details("rows[0].qty").around).toEqual(["big", "rows[0].cost"]);
    expect(details("big").around).toContain("rows[1].qty");
  });

  test("follow a rule that takes another branch", () => {
    const model = flock({ useA: true, a: 1, b: 2, out: (self) => (self.useA ? self.a : self.b) });
    inspect(model);
    expect(details("out").around).toEqual(["a", "useA"]);
    model.useA = false;
    pause();
    expect(texts(".box strong").sort()).toEqual(["b", "out", "useA"]);
  });

  test("cross from one model to another, by name", () => {
    const rates = flock({ vat: 0.25 });
    inspect(rates, { name: "rates" });
    const close = inspect(flock({ net: 8, tax: (self) => self.net * rates.vat }), {
      name: "rates",
    });
    expect(texts(".model h2")).toEqual(["rates", "rates (2)"]);
    expect(details("tax").around).toEqual(["net", "rates: vat"]);
    close();
    expect([texts(".model h2"), all(".box")]).toEqual([["rates"], []]);
  });
});

describe("the log", () => {
  test("lists each change with the rules that it re-ran, and runs are counted", () => {
    const model = order();
    inspect(model);
    showLog();
    model.rows[1].qty = 2;
    batch(() => {
      model.rate = 3;
      model.rows.push({ id: 2, qty: 1 });
    });
    expect(() => transaction(model, () => (model.rate = 9) && JSON.parse(""))).toThrow();
    pause();
    const entries = all(".log > li").map((it) =>
      [".edit", ".link"].map((part) =>
        [...it.querySelectorAll(part)].map((p) => p.textContent).sort(),
      ),
    );
    expect(entries.filter(([edits]) => edits.length > 0)).toEqual([
      [
        ["rate 2 → 3", "rows[2] added { id: 2, qty: 1, … }"],
        ["rows[0].cost", "rows[1].cost", "rows[2].cost", "total"],
      ],
      [["rows[1].qty 1 → 2"], ["rows[1].cost", "total"]],
    ]);
    expand("rows", "rows[1]");
    expect(rowOf("rows[1].cost").querySelector(".runs").textContent).toMatch(/^ƒ [34]$/);
  });

  test("has a bound, in changes and in the lines of each", () => {
    const model = order(50);
    inspect(model);
    for (let rate = 3; rate < 300; rate++) model.rate = rate;
    pause();
    showLog();
    expect(all(".log > li")).toHaveLength(200);
    expect(texts(".edit")[0]).toBe("rate 298 → 299");
    expect(texts(".reran")[0]).toMatch(/^Re-ran 51 rules: .* and 39 more$/);
  });

  test("never makes a write fail", () => {
    const model = flock({ kids: [] });
    inspect(model);
    showLog();
    model.kids.push({ parent: model });
    pause();
    expect(texts(".edit")).toEqual(["kids[0] added { parent: {…} }"]);
  });
});

describe("the panel", () => {
  test("runs no rule while it is collapsed, and goes on recording", () => {
    const onRun = vi.fn();
    const model = order(2, onRun);
    inspect(model);
    expand("rows");
    details("total");
    model.rate = 3;
    labelled("Collapse the panel").click();
    onRun.mockClear();
    model.rate = 5;
    model.rows.push({ id: 2, qty: 1 });
    pause();
    expect(onRun).not.toHaveBeenCalled();
    labelled("Expand the panel").click();
    showLog();
    expect([shown("total"), shown("rows[2]")]).toEqual(["15", "{ id: 2, qty: 1, cost: 5 }"]);
    expect(texts(".edit")).toContain("rate 3 → 5");
  });

  test("leaves nothing behind when it is closed", () => {
    let isWatched = false;
    const source = signal(1, {
      watched: () => (isWatched = true),
      unwatched: () => (isWatched = false),
    });
    const model = flock({ n: source, twice: (self) => self.n * 2 });
    const close = inspect(model);
    details("twice");
    model.n = 2;
    expect(isWatched).toBe(true);
    close();
    close();
    model.n = 3;
    expect([panel(), isWatched, vi.getTimerCount()]).toEqual([undefined, false, 0]);
  });

  test("can be opened by a listener, and outlives its run", () => {
    const model = flock({ n: 1 });
    const stop = subscribe(model, () => inspect(model));
    model.n = 2;
    stop();
    model.n = 3;
    expect(shown("n")).toBe("3");
  });

  test("refuses what is no node, and a name that is no text", () => {
    expect(() => inspect(snapshot(flock({})))).toThrow("not a snapshot");
    expect(() => inspect(flock({}), "cart")).toThrow('{ name: "cart" }');
    expect(panel()).toBeUndefined();
  });
});
