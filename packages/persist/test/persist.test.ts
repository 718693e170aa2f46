import { readFileSync } from "node:fs";
import { signal } from "@preact/signals-core";
import fc from "fast-check";
import {
  action,
  batch,
  constant,
  dataset,
  flock,
  fork,
  subscribe,
  table,
  transaction,
} from "flock-signals";
import { config, lock } from "flock-signals/config";
import { persist } from "flock-signals/persist";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { MemoryStorage, open, slow, tick } from "./storage.ts";

let storage: MemoryStorage;
beforeEach(() => {
  storage = new MemoryStorage();
  return () => vi.unstubAllGlobals();
});

const cart = () =>
  flock({
    note: "",
    selected: null,
    lines: table([], { qty: 1, cost: (line) => line.price * line.qty }),
    total: (self) => self.lines.reduce((sum, line) => sum + line.cost, 0),
    add: action(function (line) {
      this.lines.push(line);
    }),
  });

/** Edits one model, and loads what that stored into another. */
function reloaded(make, edit, options = {}) {
  const first = open(make(), storage, options);
  edit(first.model);
  first.stop();
  const second = open(make(), storage, options);
  expect([...first.errors, ...second.errors]).toEqual([]);
  return second.model;
}

class Money {
  constructor(readonly cents: number) {}
}
const types = { Money: { class: Money, encode: (it) => it.cents, decode: (it) => new Money(it) } };

describe("a reload", () => {
  test("brings back the data before persist returns, with every rule live", () => {
    const model = reloaded(cart, (it) => it.add({ price: 4, qty: 2 }));
    expect(model.total).toBe(8);
    model.lines[0].qty = 3;
    model.add({ price: 1 });
    expect(model.total).toBe(13);
    expect(storage.getItem("app")).not.toMatch(/cost|total|add/);
  });

  test("gives back any data", () => {
    const key = fc.constantFrom("a", "b", "id", "$Date", "$", "$$", "__proto__", "constructor");
    const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true };
    const data = fc.anything({ key, maxDepth: 3, withTypedArray: true, ...kinds });
    fc.assert(
      fc.property(data, data, (initial, value) => {
        storage = new MemoryStorage();
        const edit = (it) => (it.value = value);
        const model = reloaded(() => flock({ value: initial }), edit);
        expect(dataset(model)).toEqual(dataset(flock({ value })));
      }),
      { numRuns: 300 },
    );
  });

  test("keeps the default of a new key, but not of a deleted one", () => {
    const old = () => flock({ view: { zoom: 1 }, tags: { red: 1, blue: 2 } });
    reloaded(old, (it) => {
      it.view.zoom = 2;
      delete it.tags.red;
    });
    const next = flock({ view: { zoom: 1, grid: true }, tags: { red: 1, blue: 2 }, more: [1] });
    expect(dataset(open(next, storage).model)).toEqual({
      view: { zoom: 2, grid: true },
      tags: { blue: 2 },
      more: [1],
    });
  });

  test("makes a row that was held twice one node again", () => {
    const make = () => flock({ selected: null, picked: new Set(), cart: cart() });
    const model = reloaded(make, (it) => {
      it.cart.lines.push({ id: "a", price: 1 }, { price: 2 });
      it.selected = it.cart.lines[0];
      it.picked = new Set([it.cart.lines[1]]);
    });
    expect(model.selected).toBe(model.cart.lines[0]);
    expect(model.picked.has(model.cart.lines[1])).toBe(true);
  });

  test("leaves callbacks and excluded keys alone", () => {
    const format = (n) => `${n}`;
    const make = () => flock({ n: 1, secret: "none", format: constant(format), rows: [] });
    const edit = (it) => Object.assign(it, { n: 2, secret: "hush", rows: [{ a: 1, hush: 1 }] });
    const model = reloaded(make, edit, { exclude: ["secret", "rows.*.hush"] });
    expect(dataset(model)).toEqual({ n: 2, secret: "none", format, rows: [{ a: 1 }] });
    expect(storage.getItem("app")).not.toContain("hush");
  });

  test("follows an adopted signal, and what a fork inherits", async () => {
    const [outside, original] = [signal(1), flock({ n: 1 })];
    open(flock({ outside, copy: fork(original) }), storage);
    outside.value = 2;
    await tick();
    original.n = 3;
    await tick();
    const mine = signal(0);
    const { model } = open(flock({ outside: mine, copy: { n: 0 } }), storage);
    expect([mine.value, model.copy.n]).toEqual([2, 3]);
  });

  test("reads format 1, and writes it still", async () => {
    const text = readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8");
    const make = () => Object.assign(cart(), { gone: 1 });
    storage.setItem("app", text);
    const { model, errors, flush } = open(make(), storage, { version: 3, types });
    expect(errors).toEqual([]);
    expect(model.selected).toBe(model.lines[1]);
    expect([model.selected.cost, "gone" in model]).toEqual([6, false]);
    expect(dataset(model.kinds)).toEqual({
      plain: [null, true, 1.5, "text", { $ref: 1 }],
      odd: [undefined, NaN, -Infinity, -0, 12345678901234567890n],
      due: new Date("2026-03-01T12:00:00Z"),
      map: new Map([[1, new Set(["a"])]]),
      live: new Map([["k", new Set([1])]]),
      pattern: /a+/gi,
      home: new URL("https://example.com/a"),
      bytes: [new Uint8Array([1, 2]), new Float64Array([0.5]), new Uint8Array([3]).buffer],
      price: new Money(250),
    });
    model.note = "changed";
    await flush();
    expect(JSON.parse(storage.getItem("app"))).toEqual(
      JSON.parse(text.replace("first", "changed")),
    );
  });
});

describe("writing", () => {
  test("happens once a tick, runs no rule, and needs a change", async () => {
    const rule = vi.fn();
    const { model } = open(flock({ n: 0, rule }), storage);
    await tick();
    expect(storage.writes).toBe(0);
    for (let i = 0; i < 50; i++) await model.n++;
    await tick();
    expect(storage.writes).toBe(1);
    model.n++;
    model.n--;
    expect(() => transaction(model, () => [model.n++, JSON.parse("")])).toThrow(SyntaxError);
    await tick();
    expect([storage.writes, rule.mock.calls.length]).toEqual([1, 0]);
  });

  test("is done at once by flush and stop, even in a batch, and never after stop", async () => {
    const { model, flush, stop } = open(flock({ n: 0 }), storage);
    const stored = () => JSON.parse(storage.getItem("app")).data.n;
    batch(() => [model.n++, flush()]);
    expect(stored()).toBe(1);
    model.n++;
    stop();
    model.n++;
    await Promise.all([flush(), tick()]);
    expect(stored()).toBe(2);
  });
});

describe("versions", () => {
  const storeOld = () => reloaded(cart, (it) => it.add({ id: 1, pence: 400 }), { version: 1 });

  test.each([
    ["at once", (data) => data],
    ["later", (data) => Promise.resolve(data)],
  ])("are migrated once, by a function that answers %s", async (_, answer) => {
    reloaded(cart, (it) => [it.add({ id: 1, pence: 400 }), (it.selected = it.lines[0])]);
    const migrate = vi.fn((data) =>
      answer({ ...data, lines: data.lines.map(({ id, pence }) => ({ id, price: pence / 100 })) }),
    );
    const { model, ready } = open(cart(), storage, { version: 2, migrate });
    await ready;
    expect([model.total, model.selected === model.lines[0]]).toEqual([4, true]);
    await tick();
    expect(open(cart(), storage, { version: 2, migrate }).model.total).toBe(4);
    expect(migrate.mock.calls.map(([, from]) => from)).toEqual([0]);
  });

  test.each([
    ["is later", { version: 0 }, "type-mismatch", "version 1, not 0"],
    ["has no migrate", { version: 2 }, "bad-argument", "Pass migrate"],
    ["is not returned", { version: 2, migrate() {} }, "bad-argument", "must return"],
    ["breaks migrate", { version: 2, migrate: (it) => it.a.b }, "rule-failed", "undefined"],
  ])("data that %s is reported and copied", async (_, options, code, words) => {
    storeOld();
    const text = storage.getItem("app");
    const { model, errors } = open(cart(), storage, options);
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(words) }]);
    await tick();
    expect([model.lines.length, storage.getItem("app")]).toEqual([0, text]);
    model.note = "new";
    await tick();
    expect(storage.getItem("app.backup")).toBe(text);
    expect(storage.getItem("app")).toContain("new");
  });
});

describe("failures", () => {
  const wrap = (data) => `{"format":1,"version":0,"data":${data}}`;

  test.each([
    "",
    "{",
    "null",
    '{"note":"from another library"}',
    '{"format":2}',
    wrap("[1]"),
    wrap('{"note":"x","lines":[7]}'),
    wrap('{"note":{"$Function":"return 1"}}'),
    wrap('{"note":{"$type":["constructor",1]}}'),
    wrap('{"note":{"$Map":[1]}}'),
    wrap(`{"note":${"[".repeat(5000)}${"]".repeat(5000)}}`),
  ])("damaged text %# changes nothing, and is kept", async (text) => {
    storage.setItem("app", text);
    storage.setItem("app.backup", "older");
    const { model, errors, flush } = open(cart(), storage);
    expect(errors).toMatchObject([{ name: "FlockError" }]);
    expect(dataset(model)).toEqual(dataset(cart()));
    model.note = "new";
    await flush();
    expect([...storage.texts.values()].slice(1)).toEqual(["older", text]);
  });

  test("no stored key or link reaches a prototype", () => {
    const attack = '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}';
    const link = '{"$link":[["__proto__"],{"bad":1}]}';
    storage.setItem("app", wrap(`{"a":${attack},"b":${link},"__proto__":{"bad":1}}`));
    const { model, errors } = open(flock({ a: {}, b: null }), storage);
    expect([errors, {}.bad, model.bad, model.a.bad]).toEqual([[], undefined, undefined, undefined]);
    expect(Object.keys(model.a)).toEqual(["__proto__", "constructor"]);
  });

  test("a config that refuses one key takes none", () => {
    storage.setItem("app", wrap('{"a":2,"typo":1}'));
    const cfg = config({ a: 1 });
    lock(cfg);
    expect(open(cfg, storage).errors).toMatchObject([{ path: "typo" }]);
    expect(cfg.a).toBe(1);
  });

  test("a full storage is reported once, and tried again", async () => {
    const cause = new DOMException("no room", "QuotaExceededError");
    const full = vi.spyOn(storage, "setItem").mockImplementation(() => {
      throw cause;
    });
    const { model, errors, flush } = open(flock({ n: 0 }), storage);
    for (model.n = 1; model.n < 3; model.n++) await tick();
    expect(errors).toMatchObject([{ code: "io", cause }]);
    full.mockRestore();
    await flush();
    expect(open(flock({ n: 0 }), storage).model.n).toBe(3);
  });

  test("damaged text stays if there is no room for its copy", async () => {
    storage.setItem("app", "{");
    const setItem = (key, text) =>
      key === "app" ? storage.setItem(key, text) : Promise.reject(new Error("no room"));
    const { model, errors, flush } = open(cart(), {
      getItem: (key) => storage.getItem(key),
      setItem,
    });
    model.note = "new";
    await flush();
    expect([storage.getItem("app"), errors.map((it) => it.code)]).toEqual(["{", ["syntax", "io"]]);
  });

  test("what could not be read at first is not overwritten", async () => {
    reloaded(cart, (it) => it.add({ id: 1, price: 4 }));
    const flaky = slow(storage);
    vi.spyOn(flaky, "getItem").mockRejectedValueOnce(new Error("busy"));
    const { model, errors, ready, flush } = open(cart(), flaky);
    await ready;
    model.add({ id: 2, price: 1 });
    await flush();
    expect(errors).toMatchObject([{ code: "io" }]);
    expect(open(cart(), storage).model.total).toBe(5);
  });

  test("no storage is no error, but a blocked one is", async () => {
    vi.stubGlobal("localStorage", undefined);
    const onServer = open(cart(), undefined);
    await Promise.all([onServer.ready, onServer.flush()]);
    expect(onServer.errors).toEqual([]);
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(globalThis, "localStorage", { get, configurable: true });
    expect(open(cart(), undefined).errors).toMatchObject([{ code: "io" }]);
  });

  test("a value that cannot be stored is named, and costs only its key", async () => {
    const { model, errors } = open(flock({ n: 0, price: null, list: [1] }), storage);
    Object.assign(model, { n: 1, price: new Money(1) });
    await tick();
    model.list.push(Symbol());
    await tick();
    expect(errors.map((error) => error.path)).toEqual(["price", "list[1]"]);
    expect(errors[0].message).toMatch(/Money.*types.*exclude/);
    const next = open(flock({ n: 0, price: null, list: [] }), storage).model;
    expect(dataset(next)).toEqual({ n: 1, price: null, list: [1] });
  });

  test("a node under itself is named", async () => {
    const { model, errors } = open(flock({ kids: [] }), storage);
    model.kids.push({ parent: model });
    await tick();
    expect(errors).toMatchObject([{ code: "cycle", path: "kids[0].parent" }]);
  });

  test("a row whose rules would not come back is named", async () => {
    const row = (n) => ({ n, twice: (self) => self.n * 2 });
    const { model, errors } = open(flock({ rows: [row(1)] }), storage);
    model.rows[0].n++;
    await tick();
    expect(errors).toEqual([]);
    model.rows.push(row(2), row(3));
    await tick();
    expect(errors).toMatchObject([{ path: "rows[1]", reason: expect.stringContaining("table()") }]);
  });

  test("a listener that throws does not make the data count as damaged", async () => {
    reloaded(cart, (it) => it.add({ price: 4 }));
    const model = cart();
    const unsubscribe = subscribe(model, () => JSON.parse(""));
    const { errors, flush } = open(model, storage);
    unsubscribe();
    model.note = "x";
    await flush();
    expect([model.total, errors.length, [...storage.texts.keys()]]).toEqual([4, 1, ["app"]]);
  });

  test.each([
    [{}, { key: "a" }, "takes a model"],
    [cart(), undefined, "needs a key"],
    [cart(), { key: "a", storage: {} }, "getItem"],
    [cart(), { key: "a", version: "2" }, "whole number"],
    [cart(), { key: "a", exclude: "note" }, "list of paths"],
    [cart(), { key: "a", types: { Money } }, "types.Money"],
  ])("bad arguments %# throw", (node, options, words) => {
    expect(errorOf(() => persist(node, options)).message).toContain(words);
  });
});

describe("a slow storage", () => {
  beforeEach(() => {
    const first = cart();
    const { stop } = persist(first, { key: "app", storage });
    first.add({ price: 4 });
    stop();
  });

  test("loses neither the stored rows nor the edits made while it loads", async () => {
    const { model, ready, flush } = open(cart(), slow(storage));
    model.add({ price: 1 });
    const flushed = flush();
    await ready;
    expect(model.lines.map((line) => line.cost)).toEqual([4, 1]);
    await flushed;
    expect(open(cart(), storage).model.total).toBe(5);
  });

  test("gets one write at a time, and the latest data last", async () => {
    const { getItem, setItem } = slow(storage);
    let [running, most] = [0, 0];
    async function counted(key, text) {
      most = Math.max(most, ++running);
      await setItem(key, text);
      running--;
    }
    const { model, ready, flush } = open(cart(), { getItem, setItem: counted });
    await ready;
    await Promise.all(["a", "b", "c"].map((note) => Object.assign(model, { note }) && flush()));
    expect([most, open(cart(), storage).model.note]).toEqual([1, "c"]);
  });

  test("does not touch a model that was stopped while it loaded", async () => {
    const { model, stop, flush } = open(cart(), slow(storage));
    model.note = "early";
    stop();
    model.note = "late";
    await flush();
    expect(model.total).toBe(0);
    expect(open(cart(), storage).model).toMatchObject({ note: "early", total: 4 });
  });
});

describe("tabs", () => {
  let window: EventTarget;
  let document: EventTarget;
  const announce = () => window.dispatchEvent(Object.assign(new Event("storage"), { key: "app" }));
  beforeEach(() => {
    [window, document] = [new EventTarget(), new EventTarget()];
    vi.stubGlobal("window", window).stubGlobal("document", document);
    vi.stubGlobal("BroadcastChannel", undefined);
  });

  test("store at once when they are hidden or closed", () => {
    const { model } = open(flock({ n: 0 }), storage);
    model.n++;
    Object.assign(document, { visibilityState: "hidden" });
    document.dispatchEvent(new Event("visibilitychange"));
    model.n++;
    window.dispatchEvent(new Event("pagehide"));
    expect(storage.writes).toBe(2);
  });

  test("follow in one change, keep their rows and what they exclude, and do not echo", async () => {
    const [a, b] = [0, 1].map(() => open(cart(), storage, { exclude: ["lines.*.isOpen"] }));
    a.model.add({ id: 1, price: 4 });
    await a.flush().then(announce);
    const row = Object.assign(b.model.lines[0], { isOpen: true });
    const listener = vi.fn();
    subscribe(b.model, listener);
    a.model.lines.unshift({ id: 2, price: 1 });
    a.model.lines[1].qty = 2;
    await a.flush().then(announce).then(tick);
    expect(b.model.lines[1]).toBe(row);
    expect([b.model.total, row.isOpen, listener.mock.calls.length]).toEqual([9, true, 1]);
    expect(storage.writes).toBe(2);
  });

  test("stop storing once a newer program has written", async () => {
    const old = open(cart(), storage);
    await open(cart(), storage, { version: 1 }).flush().then(announce);
    old.model.note = "old";
    await old.flush();
    expect([storage.writes, old.errors.length]).toEqual([1, 1]);
  });

  test("keep every edit, whenever each hears of the other's", () => {
    const kind = fc.constantFrom("add", "edit", "remove", "key", "tag", "flush", "announce");
    const steps = fc.array(fc.tuple(fc.constantFrom(0, 1), kind), { maxLength: 30, size: "max" });
    fc.assert(
      fc.property(steps, (list) => {
        storage = new MemoryStorage();
        const make = () => flock({ rows: [], keys: {}, tags: new Set() });
        const tabs = [open(make(), storage), open(make(), storage)];
        const expected = { rows: [], keys: {}, tags: new Set() };
        list.forEach(([tab, step], n) => {
          if (step === "flush") tabs[tab].flush();
          if (step === "announce") announce();
          for (const data of [tabs[tab].model, expected]) {
            const mine = data.rows.findIndex((row) => row.tab === tab);
            if (step === "add") data.rows.push({ id: n, tab, n });
            if (step === "edit" && mine >= 0) data.rows[mine].n = n;
            if (step === "remove" && mine >= 0) data.rows.splice(mine, 1);
            if (step === "key") data.keys[`k${tab}`] = n;
            if (step === "tag") data.tags = new Set([...data.tags, n]);
          }
        });
        for (const tab of tabs) tab.flush();
        announce();
        for (const { model, errors, stop } of tabs) {
          stop();
          const data = dataset(model);
          data.rows.sort((x, y) => x.id - y.id);
          expect([{ ...data, tags: new Set(data.tags) }, errors]).toEqual([expected, []]);
        }
      }),
    );
  });
});
