// Classes, live maps and live sets, as the packages above core meet them.
import { rewrite } from "@flock-signals/serialize/internal";
import { dataset, Flock, flock, liveMap, liveSet, reconcile, snapshot, table } from "flock-signals";
import { groupBy, sortBy, sum } from "flock-signals/aggregate";
import { config, equals, freeze, hash, lock, merge, toFrozen } from "flock-signals/config";
import { formula } from "flock-signals/formula";
import { fromJson, fromYaml, toCsv, toJson, toYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "./errors.ts";

class Line extends Flock {
  kind = "tea";
  price = 2;
  qty = 1;
  onChange = () => {};
  get net() {
    return this.price * this.qty;
  }
  more() {
    this.qty++;
  }
}

const shop = () =>
  flock({
    price: 2,
    picked: liveSet([7, "7", new Date(0)]),
    stock: liveMap([
      [7, { count: 3, worth: formula("count * price") }],
      ["__proto__", { count: 1, tags: liveSet(["new"]) }],
    ]),
  });

describe.each([
  ["YAML", toYaml, fromYaml],
  ["JSON", toJson, fromJson],
])("in %s", (_, write, read) => {
  test("live collections come back live, with their keys, order and formulas", () => {
    const text = write(shop());
    expect(text).toMatch(/\$format"?: 2/);
    const definition = read(text);
    const [model, other] = [flock(definition), flock(definition)];
    expect(snapshot(model)).toEqual(snapshot(shop()));
    model.stock.get(7).count = 5;
    model.stock.get("__proto__").tags.add("sale");
    model.picked.clear();
    expect(model.stock.get(7).worth).toBe(10);
    expect([write(other), write(definition)]).toEqual([text, text]);
  });

  test("their values alone are a plain Map and Set, in format 1", () => {
    const text = write(shop(), { rules: "values" });
    expect(text).not.toContain("$format");
    expect(read(text)).toEqual(snapshot(shop()));
  });

  test("an instance is saved as its data, or by its codec", () => {
    const model = flock({ lines: table([{ qty: 3 }], Line) });
    const other = flock({ lines: table([], Line) });
    reconcile(other, read(write(model, { rules: "omit" })));
    expect(other.lines[0].net).toBe(6);
    expect(errorOf(() => write(model)).message).toContain("rule made from a function");
    const decode = (data) => Object.assign(new Line(), data);
    const types = { Line: { class: Line, encode: dataset, decode } };
    const { line } = flock(read(write({ line: model.lines[0] }, { types }), { types }));
    expect([line instanceof Line, line.net]).toEqual([true, 6]);
  });
});

test("a file keeps its comments when a live collection in it is edited", () => {
  const text =
    "# Chosen\npicked: !liveSet [a, b] # so far\nstock: !liveMap\n  - [tea, 2] # green\n";
  const model = flock(fromYaml(text));
  model.picked.add("c");
  model.stock.set("tea", 3);
  expect(rewrite(text, model)).toBe(text.replace("b]", "b, c]").replace("2]", "3]"));
});

test("a table in a file gives each row its own live default", () => {
  const model = flock(fromYaml("t: !table { rows: [{}, {}], columns: { tags: !liveSet [a] } }"));
  model.t[0].tags.add("b");
  expect(flock(fromYaml(toYaml(model))).t.map(({ tags }) => [...tags])).toEqual([
    ["a", "b"],
    ["a"],
  ]);
});

test.each([
  ["a: 1\nm: !liveMap { tea: 2 }", "[key, value] pairs"],
  ["a: 1\nm: !liveMap [[tea, 2], [tea, 3]]", "given twice"],
  ["a: 1\nm: !liveMap [[tea, !rule a]]", "a rule cannot be"],
  ["a: 1\nm: !liveSet 3", "takes a list"],
])("%j is refused at its line", (text, reason) => {
  expect(errorOf(() => fromYaml(text))).toMatchObject({
    location: { line: 2 },
    reason: expect.stringContaining(reason),
  });
});

test("without format 2, JSON's $liveSet is data", () => {
  expect(fromJson('{ "a": { "$liveSet": [1] } }')).toEqual({ a: { $liveSet: [1] } });
});

test("aggregates, formulas and CSV read instances and live collections", () => {
  class Cart extends Flock {
    lines = table([{ qty: 2 }, { kind: "jam" }], Line);
    extra = liveMap([["wrap", { net: 1 }]]);
    total = sum("lines", "net");
    extras = sum((cart) => [...cart.extra.values()], "net");
    wrong = sum("extra", "net");
    kinds = groupBy("lines", "kind");
    sorted = sortBy("lines", "net");
    text = formula("`${lines[0].net} ${sum(lines.map((line) => line.qty))} ${extra.size}`");
    wrap = formula("extra.wrap");
  }
  const cart = new Cart();
  cart.lines[0].more();
  expect([cart.total, cart.extras, cart.kinds.tea.length, cart.text]).toEqual([8, 1, 1, "6 4 1"]);
  expect(cart.sorted[0]).toBe(cart.lines[1]);
  expect(errorOf(() => cart.wrong).message).toContain("Map");
  expect(cart.wrap).toBe(cart.extra.wrap);
  expect(toCsv(cart.lines).split(/\r?\n/, 2)).toEqual(["kind,price,qty,net", "tea,2,3,6"]);
});

describe("in a config", () => {
  const make = () => config({ tags: liveSet(["a"]), sizes: liveMap([["s", 1]]), line: new Line() });

  test("they keep their types, grow under a lock as arrays do, and freeze", () => {
    const cfg = make();
    lock(cfg);
    cfg.tags.add("b").delete("a");
    cfg.sizes.set("m", 2);
    cfg.line.more();
    expect([[...cfg.tags], cfg.sizes.size, cfg.line.net]).toEqual([["b"], 2, 4]);
    for (const write of [
      () => cfg.sizes.set("s", "x"),
      () => (cfg.line.qty = "x"),
      () => (cfg.tags = 1),
    ])
      expect(errorOf(write).code).toBe("type-mismatch");
    expect(errorOf(() => (cfg.line.qtty = 1)).code).toBe("locked");
    freeze(cfg);
    for (const write of [() => cfg.tags.add("c"), () => cfg.sizes.clear(), () => cfg.line.more()])
      expect(errorOf(write).code).toBe("frozen");
  });

  test("they count in its hash, and its copies have their own", () => {
    const cfg = make();
    const [copy, frozen] = [config(cfg), toFrozen(cfg)];
    expect([equals(cfg, copy), hash(cfg)]).toEqual([true, hash(make())]);
    cfg.tags.add("b");
    cfg.line.more();
    expect([equals(cfg, copy), hash(cfg) === hash(copy)]).toEqual([false, false]);
    expect([copy.tags.size, frozen.tags.size, copy.line.net]).toEqual([1, 1, 2]);
    expect(copy.line).toBeInstanceOf(Line);
  });

  test("they can be merged over, from a file too", () => {
    const cfg = make();
    merge(cfg, fromYaml("tags: !liveSet [x]\nsizes: !Map [[l, 3]]\nline: { qty: 4 }"));
    const source = flock({ sizes: liveMap([["xl", 4]]) });
    merge(cfg, source);
    source.sizes.clear();
    cfg.tags.add("y");
    cfg.sizes.set("m", 2);
    expect([[...cfg.tags], cfg.sizes.size, cfg.line.net]).toEqual([["x", "y"], 2, 8]);
    expect([...config(fromYaml("tags: !liveSet [x]")).tags.add("y")]).toEqual(["x", "y"]);
  });
});
