// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import { batch, createHistory, flock, isRule, snapshot } from "flock-signals";
import { useValue } from "flock-signals/vue";
import { describe, expect, test } from "vitest";
import {
  computed,
  createApp,
  createSSRApp,
  effectScope,
  h,
  isRef,
  nextTick,
  onErrorCaptured,
  ref,
  shallowRef,
  watch,
} from "vue";
import { renderToString } from "vue/server-renderer";
import { failOnConsole, order, probe, ROWS, row, squareRoot } from "./helpers.ts";

failOnConsole();

function mount(component) {
  const host = document.createElement("div");
  const app = createApp(component);
  app.mount(host);
  return { host, app };
}

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event("input"));
  return nextTick();
}

describe("the ref", () => {
  test("works with v-model, computed and watch", async () => {
    const model = flock(order());
    const seen = [];
    const { host } = mount({
      setup() {
        const total = useValue(model, "total");
        watch(total, (now, before) => seen.push([isRef(total), before, now]));
        return { qty: useValue(model, "rows[0].qty"), half: computed(() => total.value / 2) };
      },
      template: `<input v-model.number="qty">{{ half }}`,
    });
    await type(host.querySelector("input"), "4");
    expect([model.total, host.textContent, seen]).toEqual([12, "6", [[true, 6, 12]]]);
    model.rows[0].qty = 7;
    await nextTick();
    expect(host.querySelector("input").value).toBe("7");
  });

  test("reads fresh inside a batch", () => {
    const model = flock({ n: 1 });
    const n = useValue(model, "n");
    batch(() => {
      n.value++;
      n.value++;
    });
    expect(model.n).toBe(3);
  });

  test("follows a node or a path given as a ref or a getter", () => {
    const source = probe(signal);
    const [a, b] = [flock({ x: source.signal, y: 2 }), flock({ y: 20 })];
    const [node, key] = [ref(a), ref("x")];
    const value = useValue(node, () => [key.value]);
    const seen = [];
    watch(value, (now) => seen.push(now), { immediate: true, flush: "sync" });
    key.value = "y";
    node.value = b;
    value.value = 21;
    expect([seen, a.y, b.y, source.watched]).toEqual([[1, 2, 20, 21], 2, 21, false]);
  });
});

describe("objects and lists", () => {
  test("v-model edits a row of a v-for, and only that row's component renders", async () => {
    const model = flock(order());
    const [, second] = model.rows;
    const renders = [];
    const Cost = { props: ["row"], render: ({ row }) => renders.push(row.id) && row.cost };
    const { host } = mount({
      components: { Cost },
      setup: () => ({ rows: useValue(model, "rows") }),
      template: `<p v-for="row in rows" :key="row.id"><input v-model.number="row.qty"><Cost :row /></p>`,
    });
    await type(host.querySelectorAll("input")[1], "4");
    expect([second.qty, host.textContent, renders]).toEqual([4, "282", [0, 1, 2, 1]]);
  });

  test("an array method, an assignment and a delete are one change each", () => {
    const model = flock(order());
    const [first, , last] = model.rows;
    const history = createHistory(model);
    const state = useValue(model);
    state.value.rows.reverse();
    expect(model.rows[0]).toBe(last);
    state.value.rows.push(row(3));
    state.value.picked = state.value.rows[2];
    expect(model.picked).toBe(first);
    state.value.rows.length = 1;
    delete state.value.note;
    expect(state.value).toEqual({ rows: [row(2)], total: 2, picked: row(0) });
    let steps = 0;
    while (history.undo()) steps++;
    expect([steps, state.value]).toEqual([5, snapshot(flock(order()))]);
  });

  test.each([ref, shallowRef])("a row that is kept and edited follows its node", async (keep) => {
    const model = flock(order());
    model.rows[0].qty = 3;
    const editing = keep();
    const Cost = { render: () => `${editing.value.cost}` };
    const { host } = mount({
      setup() {
        editing.value = useValue(model, "rows").value[0];
        return () => h(Cost);
      },
    });
    for (let i = 0; i < 3; i++) editing.value.qty++;
    await nextTick();
    expect([model.rows[0].qty, host.textContent]).toEqual([6, "12"]);
    model.rows[0].qty = 10;
    await expect.poll(() => host.textContent).toBe("20");
    editing.value.qty++;
    expect({ ...editing.value }).toEqual({ id: 0, qty: 11, cost: 22 });
  });

  test("a kept list counts its own edits, and a kept object can correct a failing rule", () => {
    const model = flock({ tags: [], box: squareRoot(0) });
    const { tags, box } = useValue(model).value;
    for (let i = 0; i < 3; i++) tags.push(tags.length);
    box.n--;
    box.n += 5;
    expect(snapshot(model)).toEqual({ tags: [0, 1, 2], box: { n: 4, root: 2 } });
  });

  test("a value that was kept and not edited stays as it was, and can be put back", () => {
    const model = flock(order());
    const rows = useValue(model, "rows");
    const saved = ref(rows.value);
    model.rows[0].qty = 5;
    expect(saved.value[0].qty).toBe(1);
    rows.value = saved.value;
    expect([model.total, isRule(model, "rows[0].cost")]).toEqual([6, true]);
  });

  test("a rule's result cannot be edited, but the rows in it can", () => {
    const model = flock({ order: order(), odd: (self) => self.order.rows.filter((r) => r.id % 2) });
    const odd = useValue(model, "odd");
    odd.value[0].qty = 3;
    expect(() => odd.value.pop()).toThrow(
      expect.objectContaining({ code: "read-only", path: "odd" }),
    );
    expect([model.order.total, isRule(model, "odd")]).toEqual([10, true]);
  });

  test("__proto__ is an ordinary key", () => {
    const model = flock(JSON.parse(`{ "__proto__": { "a": 1 } }`));
    const state = useValue(model);
    Reflect.get(state.value, "__proto__").a = 2;
    expect(JSON.stringify(state.value)).toBe(`{"__proto__":{"a":2}}`);
    expect({}.a).toBeUndefined();
  });
});

describe("components", () => {
  test("an edit to one row of 1,000 renders that row and the total, nothing else", async () => {
    const model = flock(order(ROWS));
    const renders = [];
    const Show = {
      props: ["path"],
      setup(props) {
        const value = useValue(model, () => props.path);
        return () => renders.push(props.path) && `${value.value},`;
      },
    };
    const { host } = mount({
      setup() {
        const length = useValue(model, "rows.length");
        return () => {
          renders.push("table");
          const paths = Array.from({ length: length.value }, (_, i) => `rows[${i}].cost`);
          return [...paths, "total"].map((path) => h(Show, { path }));
        };
      },
    });
    renders.length = 0;
    model.note = "unread";
    model.rows[500].qty = 4;
    await nextTick();
    expect(renders).toEqual(["rows[500].cost", "total"]);
    expect(host.textContent).toBe(`${"2,".repeat(500)}8,${"2,".repeat(499)}2006,`);
  });

  test("a failing rule reaches onErrorCaptured, and the view recovers by itself", async () => {
    const model = flock(squareRoot());
    const errors = [];
    const Root = {
      setup: () => ({ root: useValue(model, "root") }),
      template: "<p>{{ root }}</p>",
    };
    const { host } = mount({
      setup() {
        onErrorCaptured((error) => !errors.push([error.code, error.path]));
        return () => h(Root);
      },
    });
    model.n = -1;
    await nextTick();
    expect([errors, host.textContent]).toEqual([[["rule-failed", "root"]], ""]);
    model.n = 4;
    await nextTick();
    expect(host.textContent).toBe("2");
  });

  test("unmounting, or stopping a scope, ends the subscription", () => {
    const source = probe(signal);
    const model = flock({ n: source.signal });
    const { app } = mount({ setup: () => ({ n: useValue(model, "n") }), template: "{{ n }}" });
    const watched = [source.watched];
    app.unmount();
    watched.push(source.watched);
    const scope = effectScope();
    scope.run(() => useValue(model));
    watched.push(source.watched);
    scope.stop();
    expect([...watched, source.watched]).toEqual([true, false, true, false]);
  });

  test("a server render leaves no subscription, and hydrates", async () => {
    const source = probe(signal);
    const model = flock({ n: source.signal });
    const page = { setup: () => ({ n: useValue(model, "n") }), template: "<p>{{ n }}</p>" };
    const host = document.createElement("div");
    host.innerHTML = await renderToString(createSSRApp(page));
    expect([host.innerHTML, source.watched]).toEqual(["<p>1</p>", false]);
    createSSRApp(page).mount(host);
    model.n = 2;
    await nextTick();
    expect(host.innerHTML).toBe("<p>2</p>");
  });
});
