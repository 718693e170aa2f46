// @vitest-environment happy-dom
import fc from "fast-check";
import {
  constant,
  createHistory,
  flock,
  fork,
  isRule,
  onPatches,
  snapshot,
  table,
} from "flock-signals";
import { useField } from "flock-signals/react";
import { toStore } from "flock-signals/svelte";
import { useValue } from "flock-signals/vue";
import { produce } from "immer";
import { get } from "svelte/store";
import { afterEach, describe, expect, test } from "vitest";
import { effectScope } from "vue";
import { failOnConsole, order, row, squareRoot } from "./helpers.ts";
import { Boundary, change, mount } from "./react-helpers.tsx";

failOnConsole();

const cleanups = [];
function cleanUp() {
  for (const cleanup of cleanups.splice(0)) cleanup();
}
afterEach(cleanUp);

/** Each gives what a view of a path shows, and its way to write. */
const bindings = {
  React(node, path) {
    let [shown, set] = [];
    let mounts = 0;
    function Field() {
      [shown, set] = useField(node, path);
      return null;
    }
    const page = () => (
      <Boundary key={mounts++}>
        <Field />
      </Boundary>
    );
    const view = mount(page());
    cleanups.push(view.unmount);
    return {
      read() {
        if (view.text()) view.render(page());
        return shown;
      },
      set: (value) => change(() => set(value)),
      act: change,
    };
  },
  Vue(node, path) {
    const scope = effectScope();
    const ref = scope.run(() => useValue(node, path));
    cleanups.push(() => scope.stop());
    return { read: () => ref.value, set: (value) => (ref.value = value), act: (edit) => edit() };
  },
  Svelte(node, path) {
    const store = toStore(node, path);
    let shown;
    cleanups.push(
      store.error.subscribe(() => {}),
      store.subscribe((value) => (shown = value)),
    );
    return { read: () => shown, set: store.set, act: (edit) => edit() };
  },
};

const columns = {
  cost(line, root) {
    if (line.qty < 0) throw new RangeError("negative");
    return line.qty * root.rate;
  },
  errors: (line) => (line.qty > 5 ? [{ field: "qty", most: 5 }] : []),
};

const line = (data) => ({ ...data, ...columns });
const shop = () => flock({ rate: 2, rows: [1, 2, 3].map((id) => line({ id, qty: id })) });
const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(Object.entries(bindings))("through %s", (_, bind) => {
  test("a draft can be saved twice", () => {
    const model = shop();
    const field = bind(model, "rows[0]");
    const draft = field.read();
    field.set({ ...draft, qty: 2 });
    field.set({ ...draft, qty: 3 });
    expect([model.rows[0].cost, isRule(model, "rows[0].cost")]).toEqual([6, true]);
  });

  test("a copy may be outdated by another write in the same handler", () => {
    const model = shop();
    const field = bind(model, "rows[0]");
    const copy = { ...field.read(), qty: 4 };
    field.act(() => {
      model.rate = 3;
      field.set(copy);
    });
    expect(model.rows[0].cost).toBe(12);
  });

  test("a typo that makes a rule fail can be corrected, whatever stands in the rule's place", () => {
    const model = shop();
    const field = bind(model, "rows");
    const rows = field.read().map((it) => ({ ...it }));
    field.set(rows.with(1, { ...rows[1], qty: -1 }));
    field.set(rows.with(1, { ...rows[1], qty: 7, cost: "?" }));
    field.act(() => (model.rate = 10));
    expect(model.rows.map(({ cost }) => cost)).toEqual([10, 70, 30]);
  });

  test("a deep copy of a rule's list leaves the rule", () => {
    const model = shop();
    const field = bind(model, "rows[0]");
    const draft = structuredClone(snapshot(model.rows[0]));
    field.set({ ...draft, qty: 9 });
    field.set({ ...draft, qty: 8 });
    expect(model.rows[0].errors).toEqual([{ field: "qty", most: 5 }]);
  });

  test.each([
    ["a spread", (it) => ({ ...it, cost: 4 })],
    ["immer", (it) => produce(it, (draft) => void (draft.cost = 4))],
  ])(
    "a value typed over a result with %s replaces the rule, though another row has it",
    (_, type) => {
      for (const key of ["id", "name"]) {
        const model = flock({ rate: 2, rows: [1, 2].map((qty) => line({ [key]: qty, qty })) });
        const field = bind(model, "rows");
        field.set(field.read().with(0, type(snapshot(model.rows[0]))));
        field.act(() => (model.rate = 5));
        expect(model.rows.map(({ cost }) => cost)).toEqual([4, 10]);
      }
    },
  );

  test("a constant in one model has no effect on another", () => {
    const model = shop();
    const saved = snapshot(model);
    const other = flock({ kept: constant(saved.rows), first: constant(saved.rows[0]) });
    const field = bind(model, "rows");
    field.set(field.read().map((it) => ({ ...it, qty: 5 })));
    field.set(saved.rows);
    field.act(() => (model.rate = 3));
    expect(model.rows.map(({ cost }) => cost)).toEqual([3, 6, 9]);
    expect(other.kept).toBe(saved.rows);
  });

  test("a library that marks rows is given copies, and only their order is written", () => {
    const model = shop();
    const nodes = [...model.rows];
    const field = bind(model, "rows");
    const list = field.read().map((it) => Object.assign({ ...it }, { chosen: false }));
    field.set(list.toReversed().map(({ chosen, ...it }) => it));
    expect(model.rows.map((it) => nodes.indexOf(it))).toEqual([2, 1, 0]);
    expect(Object.keys(model.rows[0])).toEqual(["id", "qty", "cost", "errors"]);
  });

  test("a table takes JSON, new rows and copies, and drops whatever is under a column", () => {
    const model = flock({ rate: 2, rows: table([{ id: 1 }], { qty: 1, ...columns }) });
    const [first] = model.rows;
    const field = bind(model, "rows");
    field.set([
      { id: 2, qty: 4, cost: 0 },
      { ...throughJson(field.read()[0]), cost: 99 },
      { id: 3 },
    ]);
    field.act(() => (model.rate = 3));
    expect(field.read().map(({ cost }) => cost)).toEqual([12, 3, 3]);
    expect(model.rows[1]).toBe(first);
    expect(() => bind(model, "rows[0].cost").set(1)).toThrow("column");
    expect(() => field.set([{ id: 1, qty: 9 }, 5])).toThrow("rows[1]");
    expect(model.rows.map(({ qty }) => qty)).toEqual([4, 1, 1]);
  });

  const copies = {
    spread: (it) => ({ ...it }),
    json: throughJson,
    immer: (it) => produce({ ...it }, () => {}),
  };
  const index = fc.nat(5);
  const qty = fc.integer({ min: -1, max: 8 });
  const step = fc.record({
    /** How many changes old the list is that the edit starts from. */
    age: fc.nat(4),
    copy: fc.constantFrom(...Object.keys(copies)),
    rate: fc.option(fc.integer({ min: 1, max: 4 })),
    edit: fc.oneof(
      fc.tuple(fc.constant("alter"), index, qty),
      fc.tuple(fc.constant("alterAndMove"), index, qty),
      fc.tuple(fc.constant("alterAll"), index, qty),
      fc.tuple(fc.constantFrom("remove", "reverse"), index, qty),
    ),
  });

  function apply(rows, [kind, at, qty], copy) {
    const altered = rows.map((it, i) => (i === at ? { ...copy(it), qty } : it));
    if (kind === "alter") return altered;
    if (kind === "alterAndMove") return altered.toReversed();
    if (kind === "alterAll") return altered.map(copy).toReversed();
    return kind === "remove" ? rows.toSpliced(at, 1) : rows.toReversed();
  }

  test.each([
    ["rows with keys", (qty) => line({ id: qty, qty }), (rows) => rows],
    ["rows with no keys", (qty) => line({ qty }), (rows) => rows],
    ["a table", (qty) => ({ id: qty, qty }), (rows) => table(rows, columns)],
  ])("random edits of %s, with stale copies and failures, lose no rule", (kind, make, list) => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
        const model = flock({ rate: 2, rows: list([1, 2, 3, 4].map(make)) });
        const field = bind(model, "rows");
        const seen = [field.read()];
        for (const { age, copy, rate, edit } of steps) {
          const start = seen.at(-1 - age) ?? seen[0];
          // A copy of a row that has gone is a new row, which only a table gives rules.
          const ids = (rows) => rows.map(({ id }) => id ?? 0).sort();
          const hasGoneRows = `${ids(start)}` !== `${ids(model.rows)}`;
          const copiesRows = edit[0].startsWith("alter") && kind !== "a table";
          const next = apply(start, hasGoneRows && copiesRows ? ["reverse"] : edit, copies[copy]);
          const wanted = next.map(({ id, qty }) => ({ id, qty }));
          if (rate) field.act(() => (model.rate = rate));
          field.set(next);
          expect(model.rows.map(({ id, qty }) => ({ id, qty }))).toEqual(wanted);
          for (const it of model.rows) {
            expect([isRule(it, "cost"), isRule(it, "errors")]).toEqual([true, true]);
            if (it.qty >= 0) expect(it.cost).toBe(it.qty * model.rate);
          }
          if (model.rows.every(({ qty }) => qty >= 0)) seen.push(field.read());
        }
        cleanUp();
      }),
      { numRuns: 60 },
    );
  });
});

test("an updater can correct a failing rule", () => {
  const model = shop();
  const field = bindings.React(model, "rows[0]");
  field.set((it) => ({ ...it, qty: -1 }));
  field.set((it) => ({ ...it, qty: 4 }));
  expect(model.rows[0].cost).toBe(8);
});

test("a write changes only what differs, and is one step of a history", () => {
  const model = flock(order());
  const history = createHistory(model);
  const patches = [];
  onPatches(model, (it) => patches.push(...it));
  const data = throughJson(model);
  data.rows[1].qty = 4;
  toStore(model).set(data);
  expect(patches).toEqual([{ op: "replace", path: ["rows", 1, "qty"], value: 4 }]);
  history.undo();
  expect([model.total, history.canUndo]).toEqual([6, false]);
});

test("a value that agrees with the new data leaves the rule, and so does a missing key", () => {
  const model = flock(order());
  toStore(model, "rows").set([
    { id: 0, qty: 7, cost: 14 },
    { id: 1, qty: 3 },
  ]);
  model.rows[0].qty = 1;
  expect(model.total).toBe(8);
});

test("a rule's own path takes any value but its present result, unless the rule fails", () => {
  const model = flock(squareRoot(4));
  const root = toStore(model, "root");
  root.set(get(root));
  model.n = -1;
  root.set("");
  model.n = 9;
  expect(snapshot(model).root).toBe(3);
  root.set(2);
  expect([model.root, isRule(model, "root")]).toEqual([2, false]);
});

test("results that JSON changes are still known", () => {
  const model = flock({
    n: 0,
    due: (self) => new Date(self.n),
    ratio: (self) => 1 / self.n,
    tags: (self) => new Set([self.n]),
    link: (self) => new URL(`https://example.com/${self.n}`),
  });
  const draft = throughJson(snapshot(model));
  for (const n of [1, 2]) toStore(model).set({ ...draft, n });
  const { due, ratio, tags, link } = model;
  expect([+due, ratio, [...tags], link.pathname]).toEqual([2, 0.5, [2], "/2"]);
});

test("a setter is called for a typed value, and not for an old one", () => {
  const accessors = {
    get cents() {
      return this.price * 100;
    },
    set cents(cents) {
      this.price = cents / 100;
    },
  };
  const model = fork(flock({ rows: table([{ price: 1 }], accessors) }));
  const store = toStore(model, "rows[0]");
  const draft = { ...get(store) };
  for (const price of [2, 3]) store.set({ ...draft, price });
  expect(model.rows[0].cents).toBe(300);
  store.set({ ...draft, cents: 750 });
  expect([model.rows[0].price, isRule(model, "rows[0].cents")]).toEqual([7.5, true]);
});

test("a row that the value holds twice takes the edit from either place", () => {
  const model = flock(order());
  model.picked = model.rows[0];
  const store = toStore(model);
  const [first, second] = [throughJson(model), throughJson(model)];
  first.rows[0].qty = 5;
  store.set(first);
  expect(model.picked.cost).toBe(10);
  second.rows[0].qty = 6;
  store.set(second);
  expect(model.picked.cost).toBe(12);
  const shown = snapshot(model);
  store.set({ ...shown, picked: { ...shown.picked, qty: 7 } });
  expect([model.picked === model.rows[0], model.total]).toEqual([true, 18]);
});

test("a row with another key is another node, with the rules of its place", () => {
  const model = flock(order(1));
  model.picked = model.rows[0];
  toStore(model, "rows").set([{ id: 8, qty: 4, cost: 77 }]);
  expect([model.picked.id, model.rows[0].id, model.total]).toEqual([0, 8, 8]);
});

test("a definition replaces the rules that were there", () => {
  const model = flock({ box: squareRoot(4) });
  toStore(model, "box").set(row(1));
  expect([snapshot(model.box), isRule(model, "box.cost")]).toEqual([{ ...row(1) }, true]);
});

test("a rule that is an item of a list moves with its result", () => {
  const model = flock({ n: 7, list: [1, (_, root) => root.n, 3] });
  const list = toStore(model, "list");
  list.set([0, 0, ...get(list)]);
  model.n = 8;
  expect(get(list)).toEqual([0, 0, 1, 8, 3]);
  list.set(get(list).filter((n) => n !== 8));
  expect(get(list)).toEqual([0, 0, 1, 3]);
});

test("an object of rows takes a new order", () => {
  const model = flock({ byName: { a: row(1), b: row(2) } });
  const { a, b } = snapshot(model.byName);
  toStore(model, "byName").set({ b, a });
  model.byName.a.qty = 2;
  expect(Object.values(model.byName).map(({ cost }) => cost)).toEqual([2, 4]);
});

test("past the limit of what is remembered, a doubtful value is refused", () => {
  const model = flock({ box: row(1) });
  const store = toStore(model, "box");
  const draft = { ...get(store) };
  const showMore = (count) => {
    for (let i = 0; i < count; i++) snapshot(Object.assign(model.box, { qty: model.box.qty + 1 }));
  };
  showMore(9000);
  store.set({ ...draft, qty: 20_000 });
  showMore(20_000);
  expect(() => store.set({ ...draft, id: 1, qty: 3 })).toThrow(
    expect.objectContaining({ code: "limit", path: "box.cost" }),
  );
  expect(model.box.cost).toBe(80_000);
});
