import { computed, signal } from "@preact/signals-core";
import {
  check,
  clone,
  constant,
  createHistory,
  dataset,
  flock,
  fork,
  ref,
  restore,
  ruleset,
  snapshot,
  subscribe,
  transaction,
} from "flock-signals";
import {
  alias,
  config,
  fieldInfo,
  freeze,
  ignoreType,
  integer,
  isFrozen,
  merge,
  oneOf,
  placeholder,
  replace,
  required,
} from "flock-signals/config";
import { formula } from "flock-signals/formula";
import { fromJson, fromYaml, toJson, toYaml } from "flock-signals/serialize";
import { sweep } from "flock-signals/sweep";
import { describe, expect, test } from "vitest";
import { codeOf, errorOf } from "../../../test/errors.ts";

describe("a field keeps the type it began with", () => {
  const samples = {
    number: 1,
    string: "a",
    boolean: true,
    bigint: 1n,
    array: [1],
    object: { a: 1 },
    Date: new Date(0),
    Map: new Map(),
  };

  test.each(Object.keys(samples))("%s", (type) => {
    const cfg = config({ section: { field: samples[type] } });
    expect(fieldInfo(cfg, "section.field").type).toBe(type);
    for (const [other, value] of Object.entries(samples)) {
      if (other === type) continue;
      const error = errorOf(() => (cfg.section.field = value));
      expect(error.code).toBe("type-mismatch");
      expect(error.message).toContain(`section.field: expected ${type}, but got ${other}`);
    }
    cfg.section.field = samples[type];
    expect(snapshot(cfg).section.field).toEqual(samples[type]);
  });

  test("null replaces any leaf, and the type outlasts it", () => {
    const cfg = config({ depth: 50, steps: [1], head: { size: 1 } });
    cfg.depth = cfg.steps = null;
    expect(codeOf(() => (cfg.depth = "deep"))).toBe("type-mismatch");
    expect(codeOf(() => (cfg.head = null))).toBe("type-mismatch");
    cfg.depth = 18;
    expect(snapshot(cfg)).toEqual({ depth: 18, steps: null, head: { size: 1 } });
  });

  test("a field that began as null takes anything, for good", () => {
    const cfg = config({ ckpt: null });
    for (const value of ["last.pt", 3, { step: 1 }, { step: "x" }, [1], null]) {
      cfg.ckpt = value;
      expect(snapshot(cfg).ckpt).toEqual(value);
    }
  });

  test("a key added later begins then, and deleting it ends its type", () => {
    const cfg = config({});
    cfg.late = { n: 1 };
    expect(codeOf(() => (cfg.late.n = "x"))).toBe("type-mismatch");
    delete cfg.late;
    cfg.late = "text";
    expect(codeOf(() => (cfg.late = 1))).toBe("type-mismatch");
  });

  test("a section assigned whole continues the old one's fields, unless it is a replacement", () => {
    const cfg = config({ model: { depth: integer(50), head: { size: 1 } } });
    expect(errorOf(() => (cfg.model = { depth: 1, head: { size: "x" } })).path).toBe(
      "model.head.size",
    );
    expect(errorOf(() => (cfg.model = flock({ depth: "x" }))).path).toBe("model.depth");
    cfg.model = { depth: 18, extra: true };
    expect(codeOf(() => (cfg.model.depth = 1.5))).toBe("type-mismatch");
    cfg.model = replace({ depth: "deep" });
    expect(snapshot(cfg)).toEqual({ model: { depth: "deep" } });
  });

  test("items that began alike stay alike, but a whole array may differ", () => {
    const cfg = config({ widths: [8, 16], mixed: [1, "a"], empty: [] });
    expect(errorOf(() => cfg.widths.push(32, "wide")).path).toBe("widths[3]");
    expect(codeOf(() => (cfg.widths[0] = "wide"))).toBe("type-mismatch");
    cfg.mixed.reverse();
    cfg.empty.push(1, "a");
    expect(snapshot(cfg)).toEqual({ widths: [8, 16], mixed: ["a", 1], empty: [1, "a"] });
    cfg.widths = ["auto"];
    expect([...cfg.widths]).toEqual(["auto"]);
  });

  test("a row's fields move with it", () => {
    const cfg = config({ rows: [{ v: 2 }, { v: "text" }] });
    cfg.rows.reverse();
    cfg.rows.push({ v: integer(1) });
    expect([0, 1, 2].map((i) => fieldInfo(cfg, ["rows", i, "v"]).type)).toEqual([
      "string",
      "number",
      "integer",
    ]);
  });

  test("an instance may give way to one of a subclass, and constants and signals have their values' types", () => {
    class Loss {}
    class Focal extends Loss {}
    const rate = signal(1);
    const cfg = config({ loss: new Loss(), act: constant(Math.tanh), rate });
    cfg.loss = new Focal();
    cfg.act = constant(Math.abs);
    cfg.rate = 2;
    for (const key of ["loss", "act", "rate"])
      expect(codeOf(() => (cfg[key] = new Date()))).toBe("type-mismatch");
    expect([cfg.act(-1), rate.value]).toEqual([1, 2]);
  });

  test("typeSafe: false checks nothing, and ignoreType checks nothing meanwhile", () => {
    const loose = config({ a: { n: integer(1) } }, { typeSafe: false });
    loose.a.n = "x";
    expect(loose.a.n).toBe("x");
    const cfg = config({ a: { n: 1, m: 1 } });
    ignoreType(cfg, () => merge(cfg, { a: { n: "auto", m: () => "rule" } }));
    expect(snapshot(cfg.a)).toEqual({ n: "auto", m: "rule" });
    expect(codeOf(() => (cfg.a.n = "other"))).toBe("type-mismatch");
    expect(() => ignoreType(cfg, () => cfg.no.such)).toThrow(TypeError);
    expect(codeOf(() => (cfg.a.n = true))).toBe("type-mismatch");
    expect(codeOf(() => ignoreType(cfg, async () => {}))).toBe("bad-argument");
  });

  test("each value of a sweep must suit the field", () => {
    const cfg = config({ lr: 0.1, double: 0, opt: sweep(["a", "b"]) });
    cfg.double = ref("lr");
    expect(codeOf(() => (cfg.lr = sweep([0.1, "big"])))).toBe("type-mismatch");
    cfg.lr = sweep([0.1, 0.2]);
    expect(check(cfg)).toEqual([]);
    expect(codeOf(() => (cfg.opt = 1))).toBe("type-mismatch");
  });
});

describe("rules", () => {
  test("are checked on their results, and heal", () => {
    const cfg = config({ mode: "fixed", lr: 0.1 });
    cfg.lr = (self) => (self.mode === "auto" ? "auto" : 0.5);
    expect(cfg.lr).toBe(0.5);
    cfg.mode = "auto";
    expect(errorOf(() => cfg.lr)).toMatchObject({ code: "type-mismatch", path: "lr" });
    cfg.mode = "fixed";
    expect(cfg.lr).toBe(0.5);
  });

  test("a field that began as one takes the type of its result when data replaces it", () => {
    let runs = 0;
    const cfg = config({ n: 2, twice: (self) => ++runs && self.n * 2, c: computed(() => 1) });
    merge(cfg, { n: 3 });
    expect(runs).toBe(0);
    expect(codeOf(() => (cfg.twice = "six"))).toBe("type-mismatch");
    cfg.twice = 7;
    expect([cfg.twice, runs, fieldInfo(cfg, "c").type]).toEqual([7, 1, "number"]);
  });
});

describe("declarations", () => {
  test("integer, oneOf and placeholder", () => {
    const cfg = config({
      n: integer(1),
      opt: oneOf(["sgd", "adam"]),
      seed: placeholder("number"),
      at: placeholder(Date),
      extra: placeholder("object"),
    });
    expect(snapshot(cfg)).toEqual({ n: 1, opt: "sgd", seed: null, at: null, extra: null });
    expect(errorOf(() => (cfg.n = 1.5)).message).toBe("n: expected integer, but got number 1.5.");
    expect(errorOf(() => (cfg.opt = "adan")).message).toBe(
      'opt: expected one of "sgd", "adam", but got string "adan". Did you mean "adam"?',
    );
    expect(codeOf(() => (cfg.seed = "1"))).toBe("type-mismatch");
    expect(codeOf(() => (cfg.at = 0))).toBe("type-mismatch");
    cfg.extra = { a: 1 };
    cfg.extra = null;
    expect(fieldInfo(cfg, "opt")).toMatchObject({ type: "string", values: ["sgd", "adam"] });
  });

  test("bad ones are refused at once", () => {
    expect(errorOf(() => config({ a: { n: integer(0.5) } })).path).toBe("a.n");
    expect(codeOf(() => config({ o: oneOf(["a"], "b") }))).toBe("type-mismatch");
    expect(codeOf(() => oneOf([]))).toBe("bad-argument");
    expect(errorOf(() => config(fromYaml("a: 1\nb: !required nubmer"))).message).toBe(
      'input:2:1: b: there is no type "nubmer". Did you mean "number"?',
    );
    expect(codeOf(() => merge(config({ n: 1 }), { n: placeholder("string") }))).toBe(
      "type-mismatch",
    );
    expect(
      fieldInfo(config({ d: placeholder("duration"), f: placeholder("float") }), "f").type,
    ).toBe("number");
  });

  test("check lists a required field and the rule that reads it, which points at the field", () => {
    const cfg = config({
      data: { path: required("string") },
      out: (self) => `${self.data.path}/out`,
    });
    const listed = () => check(cfg).map(({ path, error }) => [path, error.code, error.path]);
    expect(listed()).toEqual([
      ["data.path", "required", "data.path"],
      ["out", "required", "data.path"],
    ]);
    expect(codeOf(() => (cfg.data.path = 1))).toBe("type-mismatch");
    cfg.data.path = "/d";
    expect([cfg.out, listed(), fieldInfo(cfg, "data.path").required]).toEqual(["/d/out", [], true]);
    cfg.data.path = null;
    expect(listed()).toHaveLength(2);
  });

  test("they are saved, and mean the same when loaded", () => {
    const cfg = config({
      a: 2,
      b: formula("a"),
      c: alias("a"),
      p: placeholder("number"),
      r: required("string"),
    });
    expect(toYaml(cfg)).toBe(
      "a: 2\nb: !rule a\nc: !alias a\np: !placeholder number\nr: !required string\n",
    );
    for (const loaded of [
      config(fromYaml(toYaml(clone(cfg)))),
      config(fromJson(toJson(fork(cfg)))),
      config(flock(fromYaml(toYaml(cfg)))),
    ]) {
      loaded.c = 5;
      expect([loaded.a, loaded.b]).toEqual([5, 5]);
      expect(codeOf(() => (loaded.p = "x"))).toBe("type-mismatch");
      expect(codeOf(() => loaded.r)).toBe("required");
    }
  });

  test("a required field outlives being split and restored", () => {
    const cfg = config({ r: required("string") });
    const again = config(restore(dataset(cfg), ruleset(cfg)));
    expect(codeOf(() => (again.r = 1))).toBe("type-mismatch");
  });
});

describe("alias", () => {
  test("goes both ways, where ref goes one", () => {
    const cfg = config({
      size: 8,
      net: { size: alias("size"), again: alias("size"), copy: ref("size") },
    });
    cfg.net.again = 16;
    expect(snapshot(cfg)).toEqual({ size: 16, net: { size: 16, again: 16, copy: 16 } });
    cfg.net.copy = 1;
    expect(cfg.size).toBe(16);
    expect(errorOf(() => (cfg.net.size = "x")).path).toBe("size");
  });

  test("stays within a clone or a fork", () => {
    const cfg = config({ a: 1, b: alias("a") });
    for (const copy of [clone(cfg), fork(cfg)]) {
      copy.b = 2;
      expect([copy.a, cfg.a]).toEqual([2, 1]);
    }
  });

  test("undoing one brings back the value, and leaves the target alone", () => {
    const cfg = config({ a: 1, b: 5 });
    const history = createHistory(cfg);
    cfg.b = alias("a");
    history.undo();
    expect(snapshot(cfg)).toEqual({ a: 1, b: 5 });
    history.redo();
    cfg.b = 7;
    expect(cfg.a).toBe(7);
  });

  test("one that leads nowhere says so", () => {
    const cfg = config({
      a: alias("b"),
      b: alias("a"),
      size: 1,
      c: alias("sise"),
      d: alias("e.f"),
      e: {},
    });
    expect(errorOf(() => (cfg.a = 1)).message).toContain("a -> b -> a");
    expect(errorOf(() => (cfg.c = 1)).message).toContain('Did you mean "size"?');
    expect(codeOf(() => (cfg.d = 1))).toBe("unknown-key");
  });
});

describe("a config is a model", () => {
  test("the definition is not changed, and a config given to config() is copied", () => {
    const definition = { a: integer(1), b: { c: [1] } };
    const cfg = freeze(config(definition));
    const copy = config(cfg);
    copy.b.c.push(2);
    expect([definition.b.c, [...cfg.b.c], isFrozen(cfg)]).toEqual([[1], [1], true]);
    expect(codeOf(() => (copy.a = 0.5))).toBe("type-mismatch");
    expect(codeOf(() => config(3))).toBe("bad-argument");
    expect(codeOf(() => freeze(flock({})))).toBe("bad-argument");
  });

  test("an array's other properties are left out", () => {
    expect(snapshot(config({ parts: "a-b".match(/(a)-(b)/) })).parts).toEqual(["a-b", "a", "b"]);
  });

  test("a definition that contains itself is refused", () => {
    const definition = { a: {} };
    definition.a.back = definition;
    expect(codeOf(() => config(definition))).toBe("cycle");
  });

  test("copies have the types, and their own from then on", () => {
    const cfg = config({ a: { n: integer(1) } });
    cfg.a.n = null;
    for (const copy of [clone(cfg).a, fork(cfg).a, clone(cfg.a), fork(cfg.a), clone(fork(cfg)).a]) {
      expect(codeOf(() => (copy.n = 0.5))).toBe("type-mismatch");
      copy.extra = "text";
    }
    cfg.a.extra = 1;
    expect(fieldInfo(cfg, "a.extra").type).toBe("number");
  });

  test("a fork guards the keys that its original gains later", () => {
    const cfg = config({});
    const whatIf = fork(cfg);
    cfg.late = { n: 1 };
    expect(codeOf(() => (whatIf.late.n = "x"))).toBe("type-mismatch");
    expect(codeOf(() => (whatIf.late = 1))).toBe("type-mismatch");
  });

  test("a plain model is guarded once a config owns it", () => {
    const part = flock({ inner: { n: 1 } });
    const cfg = config({ part });
    expect(errorOf(() => (part.inner.n = "x")).path).toBe("part.inner.n");
    freeze(cfg);
    expect(codeOf(() => (clone(part).inner.n = 2))).toBe("frozen");
  });

  test("a failed transaction leaves no type behind, and nobody is told", () => {
    const cfg = config({ n: 1 });
    const heard = [];
    subscribe(cfg, (now) => heard.push(now));
    errorOf(() =>
      transaction(cfg, () => {
        cfg.extra = 1;
        delete cfg.n;
        cfg.n = "text";
        cfg.extra = "x";
      }),
    );
    expect([fieldInfo(cfg, "n").type, heard]).toEqual(["number", []]);
    cfg.extra = "x";
    expect(cfg.extra).toBe("x");
  });

  test("undo and redo bring back types and rules", () => {
    const cfg = config({ n: integer(1), opt: { lr: 0.1 }, r: (self) => (self.n > 1 ? "big" : 0) });
    const history = createHistory(cfg);
    delete cfg.n;
    cfg.n = 0.5;
    cfg.opt = replace({ lr: "auto" });
    cfg.r = 5;
    ignoreType(cfg, () => (cfg.n = "x"));
    const last = snapshot(cfg);
    while (history.undo());
    expect(codeOf(() => (cfg.n = 1.5))).toBe("type-mismatch");
    const copy = clone(cfg);
    copy.n = 2;
    expect(snapshot(copy)).toEqual({ n: 2, opt: { lr: 0.1 }, r: "big" });
    while (history.redo());
    expect(snapshot(cfg)).toEqual(last);
  });
});
