import fc from "fast-check";
import { snapshot } from "flock-signals";
import { config, integer, merge } from "flock-signals/config";
import { fromYaml, toYaml } from "flock-signals/serialize";
import { expand, runSweep, sweep } from "flock-signals/sweep";
import { describe, expect, test, vi } from "vitest";
import { workspace } from "./helpers.ts";

const points = (cfg, options?) => [...expand(cfg, options)].map((point) => snapshot(point));
const values = (range, options?) => points({ x: sweep(range) }, options).map(({ x }) => x);

describe("a range", () => {
  test.each([
    [{ from: 0, to: 1, count: 5 }, [0, 0.25, 0.5, 0.75, 1]],
    [{ from: -0.3, to: 0.3, step: 0.1 }, [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
    [{ from: 10, to: 1, step: -4 }, [10, 6, 2]],
    [{ from: 1e-5, to: 0.1, count: 5, scale: "log" }, [1e-5, 1e-4, 0.001, 0.01, 0.1]],
    [{ from: 8, to: 64, step: 2, scale: "log" }, [8, 16, 32, 64]],
    [{ from: 1, to: 4, count: 9, scale: "log", integer: true }, [1, 2, 3, 4]],
    [{ from: 2 ** 50, to: 2 ** 50 + 1, step: 1 }, [2 ** 50, 2 ** 50 + 1]],
  ])("%o", (range, expected) => {
    expect(values(range)).toEqual(expected);
  });

  test("is written in YAML, saved as it is, merged, and zipped", () => {
    const text =
      "a: !sweep {from: 1, to: 3, step: 1, zip: z}\nb: !sweep {from: 1, to: 100, count: 3, scale: log, zip: z}";
    const merged = config({ a: integer(0), b: 0 });
    merge(merged, fromYaml(text));
    expect(toYaml(merged)).toContain("scale: log");
    for (const cfg of [merged, fromYaml(toYaml(merged))]) {
      expect(points(cfg).map(Object.values)).toEqual([
        [1, 1],
        [2, 10],
        [3, 100],
      ]);
    }
    expect(() => merge(config({ a: "x", b: 0 }), fromYaml(text))).toThrow(/a: expected string/);
  });

  test.each([
    ["from: 0, to: 1", /x: .*"count" or a "step".*--samples/],
    ["from: 0, to: 1, count: 3, scale: log", /1:\d+: x: .*"from" must be above 0/],
    ["from: 0, to: 1, step: 0", /"step" must be/],
    ["from: 0, to: 1, step: -1", /leads from 0 to 1/],
    ["from: 0, to: 1, step: 1, count: 2", /not both/],
    ["from: 0, to: 1, cuont: 2", /Did you mean "count"/],
    ["from: 0, to: one, count: 2", /"to" must be a number/],
  ])("%s is refused", (range, message) => {
    expect(() => points(fromYaml(`x: !sweep { ${range} }`))).toThrow(message);
  });

  test("is given to --sweep, except for a field that holds text", async () => {
    const { cli } = workspace({ "c.yaml": "lr: 0.1\nn: 1\nname: a" });
    const dry = (...flags) => cli("sweep", "c.yaml", "--dry-run", ...flags);
    const [listed, drawn, refused] = await Promise.all([
      dry(
        "--sweep",
        "lr=log(1e-3, 0.1, 2)",
        "--sweep",
        "n=linear(2,3,step=1)",
        "--sweep",
        "name=log(x)",
      ),
      dry("--sweep", "lr=log(1e-3,0.1)", "--samples", "2", "--seed", "7"),
      dry("--sweep", "lr=log(0,1,3)"),
    ]);
    expect(listed.stdout.match(/lr=[\d.]+,n=\d(?=,name=log\(x\))/g)).toEqual([
      "lr=0.001,n=2",
      "lr=0.001,n=3",
      "lr=0.1,n=2",
      "lr=0.1,n=3",
    ]);
    const cfg = { lr: sweep({ from: 1e-3, to: 0.1, scale: "log" }) };
    const [a, b] = points(cfg, { samples: 2, seed: 7 });
    expect(drawn.stdout).toBe(`lr=${a.lr}\nlr=${b.lr}\n2 runs\n`);
    expect(refused.stderr).toMatch(/lr: .*above 0.*from --sweep lr/);
  });
});

describe("a random search", () => {
  const space = () => ({
    lr: sweep({ from: 1e-4, to: 1, scale: "log" }),
    opt: sweep(["sgd", "adam"]),
    momentum: sweep({ from: 0, to: 1 }, { when: (self) => self.opt === "sgd" }),
  });

  test("draws these very values in every release, since run ids follow from them", () => {
    expect(points(space(), { samples: 2, seed: 1 })).toMatchInlineSnapshot(`
      [
        {
          "lr": 0.00418537,
          "momentum": 0.55124,
          "opt": "sgd",
        },
        {
          "lr": 0.0266328,
          "momentum": 0,
          "opt": "adam",
        },
      ]
    `);
  });

  test("spreads evenly on its scale, and keeps to conditions", () => {
    const drawn = points(space(), { samples: 400 });
    for (const decade of [-4, -3, -2, -1]) {
      const within = drawn.filter(({ lr }) => Math.floor(Math.log10(lr)) === decade);
      expect(Math.abs(within.length - 100)).toBeLessThan(30);
    }
    expect(drawn.filter(({ opt, momentum }) => (opt === "sgd") !== momentum > 0)).toEqual([]);
    expect(values({ from: 1, to: 3, integer: true }, { samples: 9 }).sort()).toEqual([1, 2, 3]);
  });

  test("gives distinct points of the grid, the same ones first, and all of them in the end", () => {
    const size = fc.integer({ min: 1, max: 3 });
    const property = fc.property(
      size,
      size,
      fc.nat(),
      fc.integer({ min: 1, max: 8 }),
      (m, n, seed, samples) => {
        const list = (length) => [...Array(length).keys()];
        const cfg = {
          a: sweep(list(m), { zip: "z" }),
          b: sweep(list(m), { zip: "z" }),
          c: sweep([{ d: sweep(list(n)) }, { e: 0 }]),
        };
        const texts = (options?) => points(cfg, options).map((point) => JSON.stringify(point));
        const all = texts({ samples: 99, seed });
        expect(all.toSorted()).toEqual(texts().sort());
        expect(texts({ samples, seed })).toEqual(all.slice(0, samples));
      },
    );
    fc.assert(property, { numRuns: 25 });
  });

  test("resumes, and extends when it is given more samples", async () => {
    const { dir } = workspace();
    const task = vi.fn(() => ({}));
    const ids = async (samples, seed) =>
      (await runSweep(task, space(), { dir, samples, seed })).map((run) => run.id);
    const first = await ids(3, 5);
    expect((await ids(5, 5)).slice(0, 3)).toEqual(first);
    expect(task).toHaveBeenCalledTimes(5);
    await ids(2, 6);
    expect(task).toHaveBeenCalledTimes(7);
    await expect(ids(undefined, 6)).rejects.toThrow(/^seed: .*samples/);
  });
});
