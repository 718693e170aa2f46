// A row's section is made on first need, which may be long after the row has left its place.
import { clone, createHistory, flock, fork, transaction } from "flock-signals";
import { config, freeze, lock, origins } from "flock-signals/config";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { codeOf } from "../../../test/errors.ts";

const TEXT = "rows:\n  - { n: 1 }\n  - { n: 2 }\n  - { n: 3 }\n";
const load = () => config(fromYaml(TEXT, { file: "a.yaml" }));
const pastOf = (row) => origins(row, "n").map(({ value, source }) => `${value} from ${source}`);

describe.each([
  ["has stayed", (cfg) => cfg.rows[1]],
  ["has moved up", (cfg) => cfg.rows.shift() && cfg.rows[0]],
  ["is in a clone", (cfg) => clone(cfg).rows[1]],
  ["is in a clone of a fork", (cfg) => clone(fork(cfg)).rows[1]],
  ["is in a fork", (cfg) => fork(cfg).rows[1]],
  ["was cloned alone", (cfg) => clone(cfg.rows[1])],
  ["was removed", (cfg) => cfg.rows.splice(1, 1)[0]],
  [
    "went to a filtered list",
    (cfg) => {
      cfg.rows = cfg.rows.filter((row) => row.n > 1);
      return cfg.rows[0];
    },
  ],
  [
    "was inherited by a plain model",
    (cfg) => {
      const store = flock({ chosen: cfg.rows[1] });
      cfg.rows = [];
      return store.chosen;
    },
  ],
  [
    "was put back by an undo",
    (cfg) => {
      const history = createHistory(cfg);
      cfg.rows.splice(0, 2);
      history.undo();
      return cfg.rows[1];
    },
  ],
  [
    "had its first write rolled back",
    (cfg) => {
      const fail = () => {
        cfg.rows[1].n = 9;
        throw new Error("no");
      };
      expect(() => transaction(cfg, fail)).toThrow("no");
      return cfg.rows[1];
    },
  ],
])("a row that %s", (_, rowOf) => {
  test("keeps its type and its origin", () => {
    const row = rowOf(load());
    expect(pastOf(row)).toEqual(["2 from a.yaml:3"]);
    expect(codeOf(() => (row.n = "many"))).toBe("type-mismatch");
    row.n = 5;
    expect(pastOf(row)).toEqual(["2 from a.yaml:3", "5 from assignment"]);
  });

  test("can be locked", () => {
    const row = lock(rowOf(load()));
    expect(codeOf(() => (row.extra = 1))).toBe("locked");
  });
});

test("a row's first write is seen by a fork that has reached it, and not by a clone", () => {
  const cfg = load();
  const [forked, cloned] = [fork(cfg).rows[0], clone(cfg).rows[0]];
  cfg.rows[0].n = 7;
  cfg.rows[0].n = 8;
  expect(pastOf(forked)).toEqual(["1 from a.yaml:2", "7 from assignment", "8 from assignment"]);
  expect(pastOf(cloned)).toEqual(["1 from a.yaml:2"]);
});

test("freezing one row leaves alone the others, and its counterpart in an earlier fork", () => {
  const cfg = load();
  const draft = fork(cfg);
  freeze(cfg.rows[0]);
  expect(codeOf(() => (cfg.rows[0].n = 0))).toBe("frozen");
  cfg.rows[1].n = 0;
  draft.rows[0].n = 0;
  expect([cfg.rows[1].n, draft.rows[0].n]).toEqual([0, 0]);
});
