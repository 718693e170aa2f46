import { action, Flock, flock, isRule, liveMap, liveSet, snapshot, table } from "flock-signals";
import { toStore } from "flock-signals/svelte";
import { useValue } from "flock-signals/vue";
import { get } from "svelte/store";
import { describe, expect, onTestFinished, test } from "vitest";
import { effectScope } from "vue";
import { order, row } from "./helpers.ts";

class Line extends Flock {
  id = 0;
  qty = 1;
  get cost() {
    return this.qty * 2;
  }
  get dozens() {
    return this.qty / 12;
  }
  set dozens(dozens) {
    this.qty = dozens * 12;
  }
  add(count) {
    this.qty += count;
  }
}

class Cart extends Flock {
  lines = table([{ id: 1 }, { id: 2 }], Line);
  gift = new Line();
  remove(line) {
    this.lines.splice(this.lines.indexOf(line), 1);
  }
}

const bindings = {
  Vue(node, path) {
    const scope = effectScope();
    onTestFinished(() => scope.stop());
    return scope.run(() => useValue(node, path));
  },
  Svelte(node, path) {
    const store = toStore(node, path);
    return {
      get value() {
        return get(store);
      },
      set value(value) {
        store.set(value);
      },
    };
  },
};

describe.each(Object.entries(bindings))("in %s", (_, bind) => {
  test("an altered copy of an instance leaves an instance, and reaches its setters", () => {
    const cart = new Cart();
    const { gift } = cart;
    const field = bind(cart, "gift");
    const draft = { ...field.value };
    field.value = { ...draft, qty: 2, cost: 99 };
    field.value = { ...draft, id: 5, qty: 3 };
    expect([cart.gift === gift, gift.id, gift.cost]).toEqual([true, 5, 6]);
    field.value = { ...field.value, dozens: 2 };
    expect(gift.cost).toBe(48);
  });

  test("rows that are written to a table of a class become instances", () => {
    const cart = new Cart();
    const lines = bind(cart, "lines");
    lines.value = [...lines.value.slice(1), { id: 3, qty: 4 }];
    bind(cart, "lines[0]").value = { id: 7 };
    expect(cart.lines.map((it) => it instanceof Line && [it.id, it.cost])).toEqual([
      [7, 2],
      [3, 8],
    ]);
  });

  test("methods and actions are called on the node, with nodes as arguments", () => {
    const cart = new Cart();
    const shown = bind(cart, []).value;
    const [first, second] = shown.lines;
    second.add(2);
    second.add(second.qty);
    shown.remove(first);
    expect(cart.lines.map(({ id, qty }) => [id, qty])).toEqual([[2, 6]]);
    const counter = flock({ n: 1, isAbove: action((limit) => counter.n > limit) });
    expect(bind(counter, []).value.isAbove(0)).toBe(true);
  });

  test("a live map is edited in place or by a copy, and its values keep their rules", () => {
    const model = flock({ byId: liveMap([[1, row(1)]]) });
    const { byId } = model;
    const field = bind(model, "byId");
    const draft = { ...field.value.get(1) };
    field.value.get(1).qty = 2;
    expect(byId.get(1).cost).toBe(4);
    field.value.set(1, { ...draft, qty: 3 }).set(2, row(2));
    field.value = new Map(field.value).set(1, { ...draft, qty: 4 }).set(3, row(3));
    bind(model, ["byId", 2]).value = { ...snapshot(byId.get(2)), qty: 5 };
    expect(field.value.delete(3)).toBe(true);
    expect(model.byId).toBe(byId);
    expect([...byId.values()].map((it) => isRule(it, "cost") && it.cost)).toEqual([8, 10]);
  });

  test("a live set of rows knows the rows that the view shows", () => {
    const model = flock({ order: order(), picked: liveSet() });
    const [rows, picked] = [bind(model, "order.rows"), bind(model, "picked")];
    picked.value.add(rows.value[1]);
    expect([model.picked.has(model.order.rows[1]), picked.value.has(rows.value[1])]).toEqual([
      true,
      true,
    ]);
    // This is what a checkbox's v-model writes.
    picked.value = new Set(picked.value).add(rows.value[2]);
    expect(model.order.rows.map((it) => model.picked.has(it))).toEqual([false, true, true]);
  });
});

test("a snapshot's map, altered, is written to the live one", () => {
  const model = flock({ byId: liveMap([["a", row(1)]]) });
  const shown = snapshot(model);
  const altered = (qty) => new Map(shown.byId).set("a", { ...shown.byId.get("a"), qty });
  for (const qty of [2, 3]) toStore(model).set({ ...shown, byId: altered(qty) });
  expect(model.byId.get("a").cost).toBe(6);
});

test("a React element is stored as it is", () => {
  const model = flock({ box: { icon: { size: 1 } } });
  const icon = { $$typeof: Symbol.for("react.transitional.element"), props: { onClick() {} } };
  toStore(model, "box").set({ icon });
  expect(model.box.icon).toBe(icon);
});
