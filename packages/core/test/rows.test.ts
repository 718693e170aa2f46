// Finding rows, holding them in odd places, and bringing them up to date.
import fc from "fast-check";
import {
  check,
  constant,
  createHistory,
  dataset,
  flock,
  isRule,
  onPatches,
  reconcile,
  snapshot,
  subscribe,
  table,
} from "flock-signals";
import { describe, expect, test } from "vitest";
import { ref } from "vue";
import { counted, errorOf } from "./helpers.ts";

describe("a row is found", () => {
  test("by the object that it was built from", () => {
    const [a, b, c] = [{ n: 1 }, { n: 1 }, { n: 1 }];
    const rows = flock([c]);
    rows.push(a, b);
    expect([rows.indexOf(b), rows.lastIndexOf(a), rows.indexOf(a, 2), rows.includes(c)]).toEqual([
      2,
      1,
      -1,
      true,
    ]);
    rows.splice(rows.indexOf(a), 1);
    expect([rows.indexOf(a), rows.indexOf(b), rows.indexOf({ n: 1 })]).toEqual([-1, 1, -1]);
  });

  test("by any of its snapshots, and through a Vue ref", () => {
    const rows = flock(Array(3).fill({ n: 1 }));
    const old = snapshot(rows)[2];
    rows[2].n = 2;
    expect([old, snapshot(rows[2]), ref(rows[2]).value].map((it) => rows.indexOf(it))).toEqual([
      2, 2, 2,
    ]);
  });
});

test("a node that is stored under itself is reported, with the cure", () => {
  const model = flock({ kids: [], n: 0 });
  const errors = [];
  const onError = (error) => errors.push(error.message);
  subscribe(model, () => {}, { onError });
  model.kids.push({ parent: model });
  subscribe(model, () => {}, { onError });
  expect(errors).toEqual(Array(2).fill(expect.stringContaining("parentOf")));
  expect(check(model)).toMatchObject([{ path: "kids[0].parent", error: { code: "cycle" } }]);
  model.kids.pop();
  expect([check(model), snapshot(model)]).toEqual([[], { kids: [], n: 0 }]);
});

test("a Map or a Set of rows is snapshotted like an object of rows", () => {
  const model = flock({
    rows: [{ id: 1, n: 1 }],
    other: 0,
    byId: (self) => new Map(self.rows.map((row) => [row.id, [row]])),
  });
  model.picked = new Set([model.rows[0]]);
  const before = snapshot(model);
  const told = [];
  subscribe(model, "byId", (byId) => told.push(byId.get(1)[0].n));
  model.rows[0].n = 2;
  const after = snapshot(model);
  model.other++;
  expect(structuredClone(before).byId).toEqual(new Map([[1, [{ id: 1, n: 1 }]]]));
  expect([told, [...before.picked][0].n, [...after.picked][0].n]).toEqual([[2], 1, 2]);
  expect(snapshot(model).byId).toBe(after.byId);
});

describe("reconcile", () => {
  const total = (row) => row.n * 2;
  const patchesOf = (model, data, options) => {
    const log = [];
    const stop = onPatches(model, (patches) => log.push(patches));
    reconcile(model, data, options);
    stop();
    return log;
  };

  test("writes only what differs, as one change, and ignores values under rules", () => {
    const model = flock({ a: 1, b: 2, day: new Date(5), tags: new Set("a"), n: 1, total });
    const data = { a: 1, c: { d: 1 }, day: new Date(5), tags: new Set("a"), n: 2, total: 99 };
    expect(patchesOf(model, data)).toEqual([
      [
        { op: "remove", path: ["b"] },
        { op: "add", path: ["c"], value: { d: 1 } },
        { op: "replace", path: ["n"], value: 2 },
      ],
    ]);
    expect(model.total).toBe(4);
  });

  test("re-runs the rules of the one row that differs", () => {
    const rule = counted(total);
    const rows = flock(
      table(
        Array.from({ length: 10_000 }, (_, id) => ({ id, n: id })),
        { rule },
      ),
    );
    subscribe(rows, () => {});
    const data = JSON.parse(JSON.stringify(rows));
    data[77].n = -1;
    reconcile(rows, data.reverse());
    expect([rows.at(-78).rule, rule.runs]).toEqual([-2, 10_001]);
  });

  test("matches by identity, then by key, then by position", () => {
    const rows = flock(["a", "b", "c", "d"].map((code) => ({ code, n: 1, total })));
    const [a, b, c, d] = rows;
    reconcile(rows, [d, { code: "c", n: 5 }, snapshot(a), { n: 7 }], { key: "code" });
    expect(rows.map((row) => [d, c, a, b].indexOf(row))).toEqual([0, 1, 2, 3]);
    expect(rows.map((row) => row.total)).toEqual([2, 10, 2, 14]);
  });

  test("counts position from the last match", () => {
    const rows = flock([1, 2, 3].map((n) => ({ n, total })));
    const [first, second, third] = snapshot(rows);
    reconcile(rows, [{ n: 0 }, first, { ...second, n: 9 }, third]);
    expect(rows.map((row) => row.total)).toEqual([undefined, 2, 18, 6]);
  });

  test("gives another id a new row, unless that would lose the rules of its place", () => {
    const model = flock({
      made: table([{ id: 1, n: 1 }], { total }),
      own: [{ id: 1, n: 1, total }],
    });
    const [made, own] = [model.made[0], model.own[0]];
    reconcile(model, { made: [{ id: 2, n: 3 }], own: [{ id: 2, n: 3 }] });
    expect([made.id, own.id, model.made[0].total, own.total]).toEqual([1, 2, 6, 6]);
  });

  test("puts a table's defaults back, and keeps the columns of one that the data lacks", () => {
    const model = flock({ rows: table([{ n: 5, tags: ["a"] }], { n: 1, tags: [], total }) });
    reconcile(model, { rows: [{}] });
    expect(snapshot(model.rows)).toEqual([{ n: 1, tags: [], total: 2 }]);
    expect(patchesOf(model, { rows: [{}] })).toEqual([]);
    reconcile(model, {});
    reconcile(model, { rows: [{ n: 4 }] });
    expect(model.rows[0].total).toBe(8);
  });

  test("does not write through a link into another row", () => {
    const model = flock({ selected: null, rows: [{ n: 1 }, { n: 2 }] });
    model.selected = model.rows[0];
    reconcile(model, { selected: { n: 3 }, rows: [{ n: 3 }, { n: 2 }] });
    expect(model.selected).toBe(model.rows[0]);
    reconcile(model, { selected: { n: 2 }, rows: [{ n: 3 }, { n: 2 }] });
    expect(dataset(model)).toEqual({ selected: { n: 2 }, rows: [{ n: 3 }, { n: 2 }] });
  });

  test("stores data as data, and reaches no prototype", () => {
    const model = flock({ kept: constant({ a: 1 }), list: [1, () => 2] });
    const call = () => 1;
    reconcile(model, {
      ...JSON.parse('{ "__proto__": { "x": 1 } }'),
      call,
      kept: { a: 2 },
      list: [5, 6, 7],
    });
    expect([model.call, isRule(model, "list[1]"), [...model.list], {}.x]).toEqual([
      call,
      true,
      [5, 2, 7],
      undefined,
    ]);
    expect(snapshot(model).kept).toBe(model.kept);
  });

  test("changes nothing when it fails", () => {
    const model = flock({ a: 1, rows: table([], {}) });
    expect(errorOf(() => reconcile(model, { a: 2, rows: [3] })).path).toBe("rows[0]");
    expect(errorOf(() => reconcile(model, [])).code).toBe("type-mismatch");
    expect(model.a).toBe(1);
  });

  test("gives any data from any other, again with no change, and back by undo", () => {
    const { tree } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(0, -0, 1, "a", null, Number.NaN),
        tie("tree"),
        fc.array(tie("value"), { maxLength: 4 }),
      ),
      tree: fc.dictionary(fc.constantFrom("id", "a", "b"), tie("value"), { noNullPrototype: true }),
    }));
    fc.assert(
      fc.property(tree, tree, (before, after) => {
        const model = flock(before);
        const history = createHistory(model);
        reconcile(model, after);
        expect(dataset(model)).toEqual(after);
        expect(patchesOf(model, structuredClone(after))).toEqual([]);
        history.undo();
        expect(dataset(model)).toEqual(before);
      }),
      {
        numRuns: fc.readConfigureGlobal().numRuns * 5,
        examples: [[{}, { a: [{ id: -0 }, { id: 0 }] }]],
      },
    );
  });
});
