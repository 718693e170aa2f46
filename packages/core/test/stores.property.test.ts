// One store is written twice: on Flock with live collections, and as an ordinary class. Both get the
// same random calls, among undos, rollbacks and copies.
import fc from "fast-check";
import {
  applyPatches,
  clone,
  createHistory,
  dataset,
  Flock,
  fork,
  liveMap,
  liveSet,
  onPatches,
  reconcile,
  restore,
  ruleset,
  snapshot,
  subscribe,
  table,
  transaction,
} from "flock-signals";
import { expect, test } from "vitest";

function defineStore(Base, { newMap, newSet, newRows }) {
  class Item extends Base {
    id = 0;
    qty = 1;
    tags = newSet();
    get weight() {
      return this.qty + this.tags.size;
    }
    set weight(weight) {
      this.qty = weight - this.tags.size;
    }
  }
  return class Store extends Base {
    items = newRows(Item);
    picked = newSet();
    notes = newMap();
    lastId = 0;
    get total() {
      const picked = this.items.filter(({ id }) => this.picked.has(id));
      return picked.reduce((sum, it) => sum + it.weight + (this.notes.get(it.id)?.n ?? 0), 0);
    }
    at(index) {
      return this.items[index % this.items.length];
    }
    add(index) {
      this.items.splice(index, 0, Object.assign(new Item(), { id: ++this.lastId }));
      this.picked.add(this.lastId);
    }
    remove(index) {
      const gone = this.at(index);
      if (gone) this.items = this.items.filter((item) => item !== gone);
    }
    weigh(index, weight) {
      if (this.at(index)) this.at(index).weight = weight;
    }
    tag(index, tag) {
      if (!this.at(index)?.tags.delete(tag)) this.at(index)?.tags.add(tag);
    }
    pick(id) {
      if (!this.picked.delete(id)) this.picked.add(id);
    }
    note(id, n) {
      if (n === 0) this.notes.delete(id);
      else if (this.notes.has(id)) this.notes.get(id).n += n;
      else this.notes.set(id, { n });
    }
    turn() {
      this.items.reverse();
    }
  };
}

const Live = defineStore(Flock, {
  newMap: liveMap,
  newSet: liveSet,
  newRows: (Row) => table([], Row),
});
const Plain = defineStore(class {}, {
  newMap: () => new Map(),
  newSet: () => new Set(),
  newRows: () => [],
});

/** A fork keeps its own order for the keys that an undo brings back, so keys are sorted here. */
const view = ({ items, picked, notes, total }) => ({
  items: items.map(({ id, weight, tags }) => [id, weight, [...tags].sort()]),
  picked: [...picked].sort(),
  notes: [...notes].map(([id, { n }]) => [id, n]).sort(),
  total,
});

const names = fc.constantFrom("add", "add", "remove", "weigh", "tag", "pick", "note", "turn");
const call = fc.tuple(names, fc.nat(3), fc.nat(2));
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ call }) },
  fc.record({ failing: fc.array(call, { maxLength: 3 }) }),
  fc.record({ travel: fc.constantFrom("undo", "undo", "redo") }),
);
const run = (store, [name, ...args]) => store[name](...args);

function plainAfter(calls) {
  const store = new Plain();
  for (const it of calls) run(store, it);
  return view(store);
}

test.each([
  ["a store", (store) => store],
  ["its clone", clone],
  ["its fork", fork],
  ["what is restored from it", (store) => restore(dataset(store), ruleset(store))],
])("%s equals the ordinary class, and so does all that follows it", (_, copyOf) => {
  const scripts = [
    fc.array(call, { maxLength: 6 }),
    fc.array(step, { minLength: 5, maxLength: 20 }),
  ];
  const property = fc.property(...scripts, (first, steps) => {
    const original = new Live();
    for (const it of first) run(original, it);
    const store = copyOf(original);
    const [patched, reconciled, follower] = [clone(store), new Live(), fork(store)];
    const history = createHistory(store);
    const [past, future] = [[], []];
    let heard = [];
    onPatches(store, (patches) => applyPatches(patched, patches));
    subscribe(store, "total", (total) => heard.push(total));
    for (const { call, failing, travel } of steps) {
      const before = store.total;
      heard = [];
      if (call) {
        // A call that changes nothing is no step, so this one counts itself.
        transaction(store, () => {
          store.calls = past.length + 1;
          run(store, call);
        });
        past.push(call);
        future.length = 0;
      } else if (failing) {
        const fail = () => {
          for (const it of failing) run(store, it);
          snapshot(store);
          throw new RangeError();
        };
        expect(() => transaction(store, fail)).toThrow(RangeError);
      } else {
        const [from, to] = travel === "undo" ? [past, future] : [future, past];
        expect(history[travel]()).toBe(from.length > 0);
        to.push(...from.splice(-1));
      }
      const expected = plainAfter([...first, ...past]);
      reconcile(reconciled, dataset(store));
      for (const it of [store, snapshot(store), patched, reconciled, follower])
        expect(view(it)).toEqual(expected);
      expect(heard).toEqual(expected.total === before ? [] : [expected.total]);
    }
    if (store !== original) expect(view(original)).toEqual(plainAfter(first));
  });
  fc.assert(property, { seed: 17, numRuns: 60 });
});
