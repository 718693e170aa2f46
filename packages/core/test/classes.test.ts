import {
  applyPatches,
  asyncRule,
  check,
  clone,
  createHistory,
  dataset,
  diff,
  effect,
  explain,
  Flock,
  flock,
  fork,
  get,
  isRule,
  liveMap,
  liveSet,
  onPatches,
  parentOf,
  patch,
  reconcile,
  ref,
  restore,
  ruleset,
  settled,
  snapshot,
  subscribe,
  table,
  transaction,
  update,
} from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { formula } from "flock-signals/formula";
import { createElement, isValidElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { collected, errorOf } from "./helpers.ts";

class Line extends Flock {
  id = 0;
  price = 1;
  qty = 1;
  tags = liveSet();
  get net() {
    return this.price * this.qty;
  }
  more() {
    this.qty++;
  }
  less = () => this.qty--;
}

class Cart extends Flock {
  lines = table([{ id: 1, price: 10 }], Line);
  rate = 0.5;
  get total() {
    return this.lines.reduce((total, line) => total + line.net, 0) * (1 + this.rate);
  }
  get percent() {
    return this.rate * 100;
  }
  set percent(percent) {
    this.rate = percent / 100;
  }
  add(id, price) {
    this.lines.push({ id, price });
    this.rate = 0;
    return this.lines.length;
  }
}

describe("an instance", () => {
  test("has its fields as data, its getters as rules, and no methods among its keys", () => {
    const line = new Line();
    expect(line).toBeInstanceOf(Line);
    expect(line.constructor).toBe(Line);
    expect(Object.keys(line)).toEqual(["id", "price", "qty", "tags", "net"]);
    expect(snapshot(line)).toEqual({ id: 0, price: 1, qty: 1, tags: new Set(), net: 1 });
    expect(dataset(line)).toEqual({ id: 0, price: 1, qty: 1, tags: new Set() });
    expect(["qty", "net", "more"].map((key) => isRule(line, key))).toEqual([false, true, false]);
    expect(check(new Cart())).toEqual([]);
  });

  test("runs a getter once for each change of what it reads", () => {
    let runs = 0;
    class Square extends Flock {
      side = 2;
      other = 0;
      get area() {
        runs++;
        return this.side ** 2;
      }
    }
    const square = new Square();
    expect(runs).toBe(0);
    square.other = square.area + square.area;
    square.side = 3;
    expect([square.area, square.area, runs]).toEqual([9, 9, 2]);
  });

  test("refuses a write to a getter, unless it has a setter", () => {
    const cart = new Cart();
    expect(errorOf(() => (cart.total = 1))).toMatchObject({ code: "read-only", path: "total" });
    expect(errorOf(() => delete cart.total).code).toBe("read-only");
    cart.percent = 25;
    expect([cart.rate, cart.percent, cart.total]).toEqual([0.25, 25, 12.5]);
  });

  test("makes a method's writes one change, also when it is taken off the instance", () => {
    const cart = new Cart();
    const seen = [];
    subscribe(cart, "total", (total) => seen.push(total));
    const { add } = cart;
    expect(add(2, 5)).toBe(2);
    // The total is 15 before and after, and would be 22.5 between the two writes.
    expect(seen).toEqual([]);
    add(3, 5);
    expect(seen).toEqual([20]);
    expect(cart.add).toBe(add);
  });

  test("tracks what a method reads for a getter, and refuses what it writes", () => {
    class Prices extends Flock {
      rate = 2;
      convert(amount) {
        return amount * this.rate;
      }
      reset() {
        this.rate = 1;
      }
      get ten() {
        return this.convert(10);
      }
      get bad() {
        return this.reset();
      }
    }
    const prices = new Prices();
    expect(prices.ten).toBe(20);
    prices.rate = 3;
    expect(prices.ten).toBe(30);
    expect(errorOf(() => prices.bad).code).toBe("write-in-rule");
  });

  test("inherits and overrides, with super", () => {
    class Sale extends Line {
      off = 2;
      override price = 10;
      override get net() {
        return super.net - this.off;
      }
      override more() {
        super.more();
        this.off++;
      }
    }
    const sale = new Sale();
    sale.more();
    expect([sale.net, sale instanceof Line, new Line() instanceof Sale]).toEqual([17, true, false]);
  });

  test("can be made by a rule, and by a transaction that fails", () => {
    const model = flock({ n: 2, line: (self) => Object.assign(new Line(), { qty: self.n }) });
    expect(model.line.net).toBe(2);
    model.n = 3;
    expect(model.line.net).toBe(3);
    let made;
    const failing = () => {
      made = new Cart();
      throw new Error("no");
    };
    expect(() => transaction(model, failing)).toThrow("no");
    expect(made.total).toBe(15);
  });

  test("joins the model that stores it", () => {
    const model = flock({ cart: new Cart() });
    expect(parentOf(model.cart)).toBe(model);
    patch(model, "cart.lines[0].qty", 2);
    expect(get(model, "cart.total")).toBe(30);
    expect(explain(model, "cart.lines[0].net").dependsOn.map(({ path }) => path)).toEqual([
      "cart.lines[0].price",
      "cart.lines[0].qty",
    ]);
  });

  test("keeps #private fields, which are not tracked and which a copy lacks", () => {
    class Socket extends Flock {
      #sent = 0;
      send() {
        return ++this.#sent;
      }
    }
    const socket = new Socket();
    expect([socket.send(), socket.send(), snapshot(socket)]).toEqual([1, 2, {}]);
    expect(() => clone(socket).send()).toThrow(TypeError);
  });

  test("is collected once it is dropped", async () => {
    const reference = (() => {
      const cart = new Cart();
      cart.add(2, cart.total);
      cart.lines[0].less();
      return new WeakRef(cart);
    })();
    expect(await collected(reference)).toBe(true);
  });
});

describe("a function in a field", () => {
  test("is never run by the model, at any depth", () => {
    const callback = vi.fn();
    class Dialog extends Flock {
      onOpen = callback;
      onClose = null;
      buttons = [{ onClick: callback }];
      byName = liveMap([["ok", { onClick: callback }]]);
    }
    const dialog = new Dialog();
    subscribe(dialog, () => {});
    dialog.onClose = callback;
    dialog.buttons.push({ onClick: callback });
    dialog.buttons[0].onHover = callback;
    dialog.byName.set("no", { onClick: callback });
    const held = [dialog.onOpen, dialog.onClose, dialog.buttons[0].onHover];
    for (const button of [...dialog.buttons, ...dialog.byName.values()]) held.push(button.onClick);
    expect(held).toEqual(Array(7).fill(callback));
    expect(callback).not.toHaveBeenCalled();
  });

  test("is a rule if only a rule can be meant, and is one again after an undo", async () => {
    class Report extends Flock {
      rows = [{ n: 1 }, { n: 2 }];
      total = sum("rows", "n");
      same = ref("total");
      twice = formula("total * 2");
      later = asyncRule(async (self) => self.total);
      box = {
        n: 1,
        get next() {
          return this.n + 1;
        },
      };
    }
    const report = new Report();
    const history = createHistory(report);
    report.box.next = 0;
    history.undo();
    report.box.n = 5;
    report.rows.push({ n: 3 });
    expect([report.total, report.same, report.twice, report.box.next]).toEqual([6, 6, 12, 6]);
    await settled(report);
    expect(report.later.value).toBe(6);
  });
});

describe.each([
  ["clone", clone],
  ["fork", fork],
])("a %s of an instance", (_, copyOf) => {
  test("is an instance whose methods, arrows and setters change the copy alone", () => {
    const cart = new Cart();
    const before = snapshot(cart);
    const copy = copyOf(cart);
    copy.add(2, 5);
    for (const line of copy.lines) {
      expect(line).toBeInstanceOf(Line);
      line.more();
      line.more();
      line.less();
    }
    copy.percent = 100;
    expect([copy instanceof Cart, copy.total]).toEqual([true, 60]);
    expect(errorOf(() => (copy.total = 1)).code).toBe("read-only");
    expect(snapshot(cart)).toBe(before);
    expect(diff(cart, copy).map(({ path }) => path)).toContain("lines[0].qty");
  });
});

describe("changes to an instance", () => {
  test("are undone and redone a method at a time", () => {
    const cart = new Cart();
    const history = createHistory(cart);
    const before = snapshot(cart);
    cart.add(2, 5);
    const [line, after] = [cart.lines[1], snapshot(cart)];
    history.undo();
    expect([snapshot(cart), history.canUndo]).toEqual([before, false]);
    history.redo();
    expect(snapshot(cart)).toEqual(after);
    expect(cart.lines[1]).toBe(line);
  });

  test("replay on another instance as patches", () => {
    const [cart, replica] = [new Cart(), new Cart()];
    onPatches(cart, (patches) => applyPatches(replica, patches));
    cart.add(2, 5);
    cart.lines[1].tags.add("new");
    expect(snapshot(replica)).toEqual(snapshot(cart));
    replica.lines[1].less();
    expect([replica.lines[1].qty, cart.lines[1].qty]).toEqual([0, 1]);
  });

  test("can be made by update and reconcile", () => {
    const cart = new Cart();
    const [first] = cart.lines;
    update(cart, (draft) => void draft.lines.unshift({ id: 2, price: 3 }));
    reconcile(cart, {
      rate: 0,
      lines: [
        { id: 3, tags: new Set(["a"]) },
        { id: 1, qty: 4 },
      ],
    });
    expect(cart.lines[1]).toBe(first);
    cart.lines[0].tags.add("b");
    expect([cart.total, [...cart.lines[0].tags]]).toEqual([5, ["a", "b"]]);
  });

  test("leave it restorable from its dataset and its ruleset", () => {
    const cart = new Cart();
    const copy = restore({ ...dataset(cart), rate: 1 }, ruleset(cart));
    copy.lines[0].more();
    copy.lines[0].more();
    copy.lines[0].less();
    expect([copy instanceof Cart, copy.total, cart.total]).toEqual([true, 40, 15]);
  });
});

describe("a class as a table's columns", () => {
  test("makes each row an instance, by any route, and drops old results", () => {
    const cart = new Cart();
    cart.lines = JSON.parse(JSON.stringify([{ id: 5, qty: 3, net: 99 }]));
    cart.lines = cart.lines.map((line) => ({ ...line, price: 2 }));
    cart.lines[0].less();
    expect(cart.lines[0]).toBeInstanceOf(Line);
    expect(cart.lines[0].net).toBe(4);
  });

  test("keeps an instance that it is given, and a subclass through restore", () => {
    class Gift extends Line {
      override get net() {
        return 0;
      }
    }
    const [cart, gift] = [new Cart(), new Gift()];
    cart.lines.push(gift);
    expect(cart.lines[1]).toBe(gift);
    expect(restore(dataset(cart), ruleset(cart)).lines[1]).toBeInstanceOf(Gift);
  });

  test("serves rows by key and generated rows", () => {
    const model = flock({
      byId: table({ a: { qty: 2 } }, Line),
      made: table(() => [{ qty: 3 }], Line),
    });
    expect([model.byId.a.net, model.made[0].net]).toEqual([2, 3]);
    expect(model.made[0]).toBeInstanceOf(Line);
  });

  test("names a constructor that needs arguments, and a class that is no Flock", () => {
    class Needy extends Flock {
      constructor(options) {
        super();
        this.name = options.name;
      }
    }
    const model = flock({ rows: table([], Needy) });
    expect(errorOf(() => model.rows.push({}))).toMatchObject({
      path: "rows[0]",
      message: expect.stringContaining("new Needy(), and no arguments"),
    });
    expect(errorOf(() => table([], class {})).message).toContain("extends Flock");
  });

  test("is not needed for an instance to take plain columns", () => {
    const model = flock({ rows: table([new Line()], { twice: (row) => row.net * 2 }) });
    const [row] = restore(dataset(model), ruleset(model)).rows;
    row.more();
    expect([row instanceof Line, row.twice]).toEqual([true, 4]);
  });
});

describe("a React element", () => {
  test("is kept as it is, by every route", () => {
    const onClick = vi.fn();
    const element = createElement("button", { onClick, type: "button" }, "OK");
    const other = createElement("i", { onClick });
    const model = flock({ title: element, list: [], made: () => [element], a: {}, b: {} });
    effect(() => void snapshot(model));
    model.list.push({ icon: element });
    reconcile(model, { ...dataset(model), a: other });
    const third = createElement("b", { onClick });
    update(model, (draft) => void (draft.b = third));
    const taken = snapshot(model);
    for (const held of [model.title, taken.title, taken.list[0].icon, taken.made[0]])
      expect(held).toBe(element);
    expect(model.a).toBe(other);
    expect(model.b).toBe(third);
    expect(isValidElement(clone(model).title)).toBe(true);
    expect(renderToString(model.title)).toBe('<button type="button">OK</button>');
    expect(onClick).not.toHaveBeenCalled();
  });

  test("is not confused with data that has the same key", () => {
    const model = flock({ row: { $$typeof: "text", a: 1, b: (row) => row.a + 1 } });
    expect(model.row.b).toBe(2);
  });
});

test("a method in a plain definition is told to use action", () => {
  const model = flock({
    todos: [],
    add(todo) {
      this.todos.push(todo);
    },
  });
  expect(errorOf(() => model.add("a"))).toMatchObject({
    code: "write-in-rule",
    message: expect.stringContaining("action()"),
  });
});
