import {
  action,
  check,
  clone,
  createHistory,
  fork,
  reconcile,
  snapshot,
  table,
} from "flock-signals";
import { config, freeze, integer, lock, merge, origins, required } from "flock-signals/config";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const failure = (code, path) => expect.objectContaining({ code, path });

const network = (options?) =>
  config(
    {
      scale: 2,
      layers: table([{ units: 8 }], {
        units: integer(16),
        name: "dense",
        width: (layer, root) => layer.units * root.scale,
      }),
    },
    options,
  );

describe("a table in a config", () => {
  it("gives its columns to rows that are pushed, assigned, merged or reconciled", () => {
    const cfg = network();
    const widths = () => cfg.layers.map((layer) => layer.width);
    cfg.layers.push({});
    expect(widths()).toEqual([16, 32]);
    cfg.layers = JSON.parse(JSON.stringify(cfg.layers));
    merge(cfg, { scale: 1 });
    expect(widths()).toEqual([8, 16]);
    merge(cfg, { layers: [{ units: 3, width: "old" }] });
    expect(widths()).toEqual([3]);
    reconcile(cfg.layers, [{ units: 4 }, { units: 5 }]);
    expect(widths()).toEqual([4, 5]);
  });

  it("holds each row to the types of the defaults, by every route", () => {
    const cfg = network();
    const before = snapshot(cfg);
    const refused = (path) => failure("type-mismatch", path);
    expect(() => cfg.layers.push({ units: 1.5 })).toThrow(refused("layers[1].units"));
    expect(() => merge(cfg, { layers: [{ name: 3 }] })).toThrow(refused("layers[0].name"));
    expect(() => (cfg.layers[0].units = 0.5)).toThrow(refused("layers[0].units"));
    expect(() => (cfg.layers[0].name = 1)).toThrow(refused("layers[0].name"));
    expect(() => (cfg.layers = 3)).toThrow(refused("layers"));
    expect(() => (cfg.layers[0].width = 1)).toThrow(failure("read-only", "layers[0].width"));
    expect(snapshot(cfg)).toBe(before);
  });

  it("does the same for a table in a row", () => {
    const cfg = config({
      blocks: table([{}], { layers: table([], { units: 1, twice: (layer) => layer.units * 2 }) }),
    });
    cfg.blocks.push({ layers: [{ units: 4 }] });
    cfg.blocks[0].layers.push({});
    expect(cfg.blocks.map((block) => block.layers[0].twice)).toEqual([2, 8]);
    expect(() => cfg.blocks.push({ layers: [{ units: "4" }] })).toThrow(
      failure("type-mismatch", "blocks[2].layers[0].units"),
    );
  });

  it("lists the rows that lack a required field", () => {
    const cfg = config({ sets: table([{ path: "a" }, {}], { path: required("string") }) });
    expect(check(cfg).map((error) => error.path)).toEqual(["sets[1].path"]);
  });

  it("can be locked, frozen and copied", () => {
    const cfg = config({ heads: table({ a: { n: 1 } }, { twice: (head) => head.n * 2 }) });
    lock(cfg);
    cfg.heads = { a: { n: 2 } };
    expect(cfg.heads.a.twice).toBe(4);
    expect(() => (cfg.heads.b = { n: 1 })).toThrow(failure("locked", "heads.b"));
    for (const copy of [clone(cfg), fork(cfg), config(cfg)]) {
      copy.heads = { a: { n: 5 } };
      expect(copy.heads.a.twice).toBe(10);
    }
    freeze(cfg);
    expect(() => (cfg.heads.a.n = 3)).toThrow(failure("frozen", "heads.a.n"));
  });

  it("stays a table when its config is merged into another", () => {
    const cfg = config({ scale: 1, layers: [] });
    merge(cfg, network());
    cfg.layers.push({ units: 1 });
    expect(cfg.layers.map((layer) => layer.width)).toEqual([16, 2]);
  });

  it("has origins, which undo takes back", () => {
    const cfg = network();
    const history = createHistory(cfg);
    merge(cfg, { layers: [] }, { source: "small" });
    const first = { value: [{ units: 8, name: "dense" }], source: "default" };
    expect(origins(cfg, "layers")).toEqual([first, { value: [], source: "small" }]);
    history.undo();
    expect(origins(cfg, "layers")).toEqual([first]);
  });

  it("is held to a schema", () => {
    const schema = z.object({ layers: z.array(z.object({ units: z.number().max(20) })) });
    const cfg = network({ schema });
    expect(() => cfg.layers.push({ units: 21 })).toThrow(/layers\[1\]\.units/);
    expect(cfg.layers.map((layer) => layer.width)).toEqual([16]);
  });

  it("may be generated", () => {
    const cfg = config({ depth: 2, layers: table((self) => self.depth, { units: 4 }) });
    merge(cfg, { depth: 3 });
    expect(snapshot(cfg.layers)).toEqual([{ units: 4 }, { units: 4 }, { units: 4 }]);
  });
});

describe("actions and setters in a config", () => {
  const image = (options?) =>
    config(
      {
        width: 4,
        height: 4,
        get size() {
          return [this.width, this.height];
        },
        set size([width, height]) {
          this.width = width;
          this.height = height;
        },
        resize: action(function (width) {
          this.width = width;
        }),
      },
      options,
    );

  it("calls a setter, whose writes stand or fall together", () => {
    const cfg = image();
    merge(cfg, { size: [8, 6] }, { source: "wide" });
    expect(origins(cfg, "width").at(-1)).toEqual({ value: 8, source: "wide" });
    expect(() => (cfg.size = [1, "2"])).toThrow(failure("type-mismatch", "height"));
    cfg.height = 7;
    expect(cfg.size).toEqual([8, 7]);
  });

  it("guards what an action writes, and keeps the action from a strict schema", () => {
    const size = z.array(z.number());
    const cfg = image({ schema: z.strictObject({ width: z.number(), height: z.number(), size }) });
    cfg.resize(5);
    expect(() => cfg.resize("6")).toThrow(/width/);
    expect(snapshot(cfg)).toEqual({ width: 5, height: 4, size: [5, 4] });
  });
});
