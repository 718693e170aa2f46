// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import { batch, flock, isRule } from "flock-signals";
import { toStore } from "flock-signals/svelte";
import { derived, get } from "svelte/store";
import { beforeAll, describe, expect, test } from "vitest";
import { bundle, failOnConsole, order, probe, ROWS, row, squareRoot } from "./helpers.ts";

failOnConsole();

function record(store) {
  const seen = [];
  return { seen, stop: store.subscribe((value) => seen.push(value)) };
}

describe("the store", () => {
  test("calls a subscriber at once, and then for each change until it stops", () => {
    const model = flock(order());
    const { seen, stop } = record(toStore(model, "total"));
    const qty = toStore(model, "rows[0].qty");
    qty.set(2);
    qty.update((n) => n + 1);
    model.note = "unread";
    stop();
    qty.set(9);
    expect([seen, get(qty)]).toEqual([[6, 8, 10], 9]);
  });

  test("a derived store sees a change whole", () => {
    const model = flock(order());
    const stores = [toStore(model, "rows[0].qty"), toStore(model, "rows[0].cost")];
    const { seen } = record(derived(stores, (values) => values.join()));
    model.rows[0].qty = 2;
    expect(seen).toEqual(["1,2", "2,4"]);
  });

  test("update may edit in place or return a new list", () => {
    const model = flock(order());
    const [first] = model.rows;
    const rows = toStore(model, "rows");
    rows.update((list) => {
      list[0].qty++;
      list[0].qty++;
      return list;
    });
    rows.update((list) => [row(9), ...list]);
    expect(model.rows[1]).toBe(first);
    expect(model.total).toBe(12);
  });

  test("an edit through the value is not undone when Svelte hands that value back", () => {
    const model = flock(order());
    const store = toStore(model);
    const { seen } = record(store);
    batch(() => {
      seen[0].rows[0].qty = 5;
      store.set(seen[0]);
    });
    expect(model.total).toBe(14);
    store.set(seen[0]);
    expect([model.total, isRule(model, "total")]).toEqual([6, true]);
  });

  test("with nobody watching `error`, a failure reaches the writer, and the store heals", () => {
    const model = flock(squareRoot());
    const root = toStore(model, "root");
    const { seen } = record(root);
    expect(() => (model.n = -1)).toThrow("root: negative");
    expect(() => get(root)).toThrow("root: negative");
    model.n = 9;
    expect(seen).toEqual([2, 3]);
  });

  test("a subscriber that throws at once is not kept", () => {
    const source = probe(signal);
    const store = toStore(flock({ n: source.signal }), "n");
    expect(() => store.subscribe(() => JSON.parse(""))).toThrow(SyntaxError);
    expect(source.watched).toBe(false);
  });
});

describe("components", () => {
  let app;
  beforeAll(async () => {
    const names = ["Editor", "Guarded", "Kept", "LegacyRows", "Show", "Table"];
    app = await bundle(`
      ${names.map((name) => `export { default as ${name} } from "./${name}.svelte";`).join("")}
      export { signal } from "@preact/signals-core";
      export { flock } from "flock-signals";
      export { flushSync, mount, unmount } from "svelte";`);
  });

  function mount(component, props) {
    const target = document.createElement("div");
    const instance = app.mount(component, { target, props });
    app.flushSync();
    return {
      target,
      instance,
      text: () => target.textContent.replace(/\s/g, ""),
      type(index, text) {
        const input = target.querySelectorAll("input")[index];
        input.value = text;
        app.flushSync(() => input.dispatchEvent(new Event("input")));
      },
    };
  }

  test("bind:value and assignment write to the model, at any depth", () => {
    const model = app.flock(order());
    const [first] = model.rows;
    const view = mount(app.Editor, { model });
    view.type(0, "rush");
    view.type(1, "4");
    expect([model.note, first.qty, view.text()]).toEqual(["rush", 4, "12"]);
    app.flushSync(() => view.target.querySelector("button").click());
    app.flushSync(() => (first.qty = 5));
    expect(view.text()).toBe("12");
    expect([...view.target.querySelectorAll("input")].map((it) => it.value)).toEqual([
      "rush",
      "5",
      "1",
    ]);
  });

  test("a row that is kept in $state writes to its node, and follows it", async () => {
    const model = app.flock(order());
    model.rows[0].qty = 3;
    const view = mount(app.Kept, { model });
    const [pick, add] = view.target.querySelectorAll("button");
    for (const button of [pick, add, add, add]) app.flushSync(() => button.click());
    expect([model.rows[0].qty, view.text()]).toEqual([6, "6for12"]);
    model.rows[0].qty = 10;
    await expect.poll(view.text).toBe("10for20");
  });

  test("a row of an each block can be bound, without runes too", () => {
    const model = app.flock(order());
    const [, second] = model.rows;
    const view = mount(app.LegacyRows, { model });
    view.type(1, "4");
    view.type(1, "3");
    expect([second.qty, view.text()]).toEqual([3, "262"]);
  });

  test("an edit to one row of 1,000 renders that row and the total, nothing else", () => {
    const model = app.flock(order(ROWS));
    const renders = [];
    const view = mount(app.Table, { model, onRender: (path) => renders.push(path) });
    renders.length = 0;
    app.flushSync(() => (model.note = "unread"));
    app.flushSync(() => (model.rows[500].qty = 4));
    expect(renders).toEqual(["rows[500].cost", "total"]);
    expect(view.text()).toBe(`${"2,".repeat(500)}8,${"2,".repeat(499)}2006,`);
  });

  test.each([4, -4])("from %d, a failure shows in place and in a boundary, and recovers", (n) => {
    const model = app.flock(squareRoot(n));
    const view = mount(app.Guarded, { model });
    app.flushSync(() => (model.n = -1));
    expect(view.text()).toBe("rule-failedatroot");
    app.flushSync(() => (model.n = 9));
    expect(view.text()).toBe("33");
  });

  test("unmounting ends the subscription", () => {
    const source = probe(app.signal);
    const view = mount(app.Show, { model: app.flock({ n: source.signal }), path: "n" });
    expect(source.watched).toBe(true);
    app.unmount(view.instance);
    expect(source.watched).toBe(false);
  });

  test("a server render leaves no subscription", async () => {
    const server = await bundle(
      `export { default as Show } from "./Show.svelte";
      export { signal } from "@preact/signals-core";
      export { flock } from "flock-signals";
      export { render } from "svelte/server";`,
      "server",
    );
    const source = probe(server.signal);
    const props = { model: server.flock({ n: source.signal }), path: "n" };
    expect(server.render(server.Show, { props }).body).toContain("1,");
    expect(source.watched).toBe(false);
  });
});
