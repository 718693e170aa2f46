import {
  dataset,
  Flock,
  flock,
  get,
  type LiveSet,
  liveMap,
  liveSet,
  reconcile,
  snapshot,
  table,
} from "flock-signals";
import { expectTypeOf } from "vitest";

class Todo extends Flock {
  title = "";
  tags = liveSet<string>();
  get length() {
    return this.title.length;
  }
  rename(title: string) {
    this.title = title;
  }
}

class Point extends Flock {
  x = 0;
}

class Store extends Flock {
  todos = table([{ title: "tea" }], Todo);
  rows = table([{ n: 1 }], { twice: (row) => row.n * 2 });
  byId = liveMap<number, { n: number }>();
  onSave: (() => void) | undefined;
  tidy() {
    this.todos = this.todos.filter((todo) => todo.length > 0);
    this.rows = this.rows.filter((row) => row.twice > 0);
    this.todos.push({ title: "jam" }, new Todo());
    // @ts-expect-error a row has no such field
    this.todos.push({ titel: "jam" });
  }
}

const store = new Store();
expectTypeOf(store.todos[0]!).toEqualTypeOf<Todo>();
expectTypeOf(get(store, "byId[3].n")).toEqualTypeOf<number | undefined>();
// @ts-expect-error a getter is read-only
store.todos[0]!.length = 1;

const taken = snapshot(store);
expectTypeOf<keyof typeof taken>().toEqualTypeOf<"todos" | "rows" | "byId">();
expectTypeOf(taken.todos[0]!.tags).toEqualTypeOf<ReadonlySet<string>>();
expectTypeOf(taken.byId).toEqualTypeOf<ReadonlyMap<number, { readonly n: number }>>();
reconcile(store, dataset(store));
reconcile(store, taken);

const model = flock({ store, at: new Point(), picked: liveSet<number>(), todos: table([], Todo) });
expectTypeOf(model.store).toEqualTypeOf<Store>();
expectTypeOf(model.at).toEqualTypeOf<Point>();
expectTypeOf(model.picked).toEqualTypeOf<LiveSet<number>>();
model.picked = new Set([1]);
model.todos[0]!.rename("tea");
flock<{ picked: Set<number>; store: Store }>({ picked: liveSet(), store }).picked.add(1);
