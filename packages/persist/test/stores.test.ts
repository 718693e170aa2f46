import { dataset, Flock, liveMap, liveSet, table } from "flock-signals";
import { expect, test } from "vitest";
import { MemoryStorage, open, tick } from "./storage.ts";

class Todo extends Flock {
  id = 0;
  title = "";
  tags = liveSet();
  get label() {
    return `${this.title} (${this.tags.size})`;
  }
  tag(name) {
    this.tags.add(name);
  }
}

class Store extends Flock {
  todos = table([], Todo);
  loose = [];
  selected = liveSet();
  people = liveMap([["default", { age: 1 }]]);
  owner = null;
  onSave = () => "called";
  get count() {
    return this.selected.size;
  }
}

function filled(storage) {
  const tab = open(new Store(), storage);
  const { model } = tab;
  model.todos.push({ id: 1, title: "a" }, { id: 2, title: "b" });
  model.todos[1].tag("home");
  model.selected.add(model.todos[1]).add(7);
  model.people.clear();
  model.people.set(7, { age: 30 }).set("7", { pets: liveSet(["cat"]) });
  model.owner = model.people.get(7);
  tab.flush();
  return tab;
}

test.each([
  ["as it was stored", {}],
  ["through a migration", { version: 1, migrate: (data) => data }],
])("a class store comes back %s, with its classes, collections and links", (_, options) => {
  const storage = new MemoryStorage();
  const first = filled(storage);
  const { model, errors } = open(new Store(), storage, options);
  expect([...first.errors, ...errors]).toEqual([]);
  expect(dataset(model)).toEqual(dataset(first.model));
  expect(model.todos[1]).toBeInstanceOf(Todo);
  expect([...model.selected][0]).toBe(model.todos[1]);
  expect(model.owner).toBe(model.people.get(7));
  model.todos[1].tag("work");
  model.people.get("7").pets.add("dog");
  expect([model.todos[1].label, model.count, model.onSave()]).toEqual(["b (2)", 2, "called"]);
});

test("an edit inside a live collection is stored, and merged with another tab's", async () => {
  const storage = new MemoryStorage();
  const [a, b] = [filled(storage), open(new Store(), storage)];
  const selected = b.model.todos[1];
  a.model.people.get(7).age++;
  a.model.todos.unshift({ id: 3, title: "c" });
  a.model.selected.delete(7);
  b.model.people.set("new", { age: 2 });
  b.model.selected.add(b.model.todos[0]);
  await tick();
  expect([...b.model.selected].map((todo) => todo.label)).toEqual(["b (1)", "a (0)"]);
  expect(b.model.selected.has(selected)).toBe(true);
  const { model } = open(new Store(), storage);
  expect([model.owner.age, model.people.size, model.todos.length]).toEqual([31, 3, 3]);
  expect([...model.selected].map((todo) => model.todos.indexOf(todo))).toEqual([2, 1]);
});

test("a row that one tab has deselected stays so, although the other has moved it", async () => {
  const storage = new MemoryStorage();
  const [a, b] = [filled(storage), open(new Store(), storage)];
  b.model.selected.delete(b.model.todos[1]);
  a.model.todos.reverse();
  await tick();
  expect([...open(new Store(), storage).model.selected]).toEqual([7]);
});

test("an instance outside a table is named, since it would come back as bare data", async () => {
  const { model, errors } = open(new Store(), new MemoryStorage());
  model.loose.push(new Todo());
  await tick();
  expect(errors).toMatchObject([{ path: "loose[0]" }]);
});

test("a live map can be persisted by itself", () => {
  const storage = new MemoryStorage();
  const first = open(liveMap(), storage);
  first.model.set("a", { n: 1 });
  first.stop();
  expect(open(liveMap(), storage).model.get("a").n).toBe(1);
});
