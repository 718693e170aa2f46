// A model, its forks and its clones are edited at random, on every side, and compared with plain twins.
// RUNS=10000 makes the search a hundred times as long.
import { deepStrictEqual as same } from "node:assert";
import fc from "fast-check";
import {
  batch,
  check,
  clone,
  createHistory,
  fork,
  snapshot,
  subscribe,
  transaction,
} from "flock-signals";
import { defrost, freeze } from "flock-signals/config";
import { expect, test } from "vitest";
import { codeOf } from "../errors.ts";
import { PlainHistory, type PlainModel } from "./plain.ts";
import { createShop, edits, expectedOf, SIDES } from "./shop.ts";

const MOST_MODELS = 5;
const idle = () => new Promise(setImmediate);

/** A live model with its plain twin. */
class Pair {
  readonly history;
  readonly plainHistory;
  endGroup;
  /** What a subscriber has been told, if there is one. */
  readonly told = [];

  constructor(
    readonly live,
    readonly plain: PlainModel,
    isWatched: boolean,
  ) {
    this.history = createHistory(live);
    this.plainHistory = new PlainHistory(plain);
    if (!isWatched) return;
    this.told.push(snapshot(live));
    subscribe(live, (now) => this.told.push(now));
  }

  /** Whether the subscriber is up to date. It reads nothing, so the rest stays as lazy as it was. */
  verifyTold(): void {
    if (this.told.length > 0) this.verifyValues(this.told.at(-1));
    const { canUndo, canRedo } = this.history;
    same({ canUndo, canRedo }, this.plainHistory.flags);
  }

  verify(): void {
    this.verifyValues(snapshot(this.live));
    const allowed = this.plain.original ? "conflict" : undefined;
    expect(check(this.live).filter(({ error }) => error.code !== allowed)).toEqual([]);
  }

  private verifyValues(seen): void {
    const { plain } = this;
    const expected = expectedOf(plain);
    same(
      SIDES.map((side) => seen[side].map(({ id }) => id)),
      SIDES.map((side) => plain.rows(side)),
    );
    same(seen.out, expected.out);
    for (const key of ["quote", "offer"]) {
      if (seen[key].status !== "pending") same(seen[key].value, expected[key]);
    }
    // A row that is stored twice may be at either place, but it must be where it says.
    for (const { id, where, before } of SIDES.flatMap((side) => seen[side])) {
      const [side, index] = where.split(".");
      if (side === "undefined") expect([index, plain.get("root", "best")]).toEqual(["best", id]);
      else if (side === "starred") expect(plain.get(id, "isStarred")).toBe(true);
      else
        same(
          [id, before],
          [0, 1].map((n) => plain.rows(side)[index - n]),
        );
    }
  }
}

class Machine {
  readonly pairs: Pair[];
  private readonly answers = [];

  constructor(
    start: number[],
    isWatched: boolean,
    private readonly editNames: string[],
  ) {
    const later = (value) => new Promise((resolve) => this.answers.push(() => resolve(value)));
    const { live, plain } = createShop(start, later);
    this.pairs = [new Pair(live, plain, isWatched)];
  }

  copy({ which, isClone, isWatched }): void {
    if (this.pairs.length === MOST_MODELS) return;
    const { live, plain } = this.at(which);
    const [copy, twin] = isClone ? [clone(live), plain.clone()] : [fork(live), plain.fork()];
    this.pairs.push(new Pair(copy, twin, isWatched));
  }

  edit({ list }): void {
    batch(() => this.apply(list));
    for (const { plainHistory } of this.pairs) plainHistory.commit();
  }

  abandon({ list, which }): void {
    const heard = () => this.pairs.map(({ told }) => told.length);
    const before = heard();
    const fails = () => {
      this.apply(list);
      snapshot(this.at(which).live);
      throw new RangeError("abandoned");
    };
    expect(() => transaction(this.pairs[0].live, fails)).toThrow(RangeError);
    for (const { plainHistory } of this.pairs) plainHistory.rollBack();
    expect(heard()).toEqual(before);
  }

  travel({ which, direction, isBatched }): void {
    const { history, plainHistory, plain } = this.at(which);
    if (plain.isFrozen) return;
    if (isBatched) batch(history[direction]);
    else history[direction]();
    plainHistory.travel(direction);
  }

  group({ which }): void {
    const pair = this.at(which);
    pair.endGroup = pair.endGroup ? void pair.endGroup() : pair.history.group();
    pair.plainHistory.toggleGroup();
  }

  freeze({ which }): void {
    const { live, plain } = this.at(which);
    if (plain.isFrozen) expect(codeOf(() => live.settings.bonus++)).toBe("frozen");
    (plain.isFrozen ? defrost : freeze)(live.settings);
    plain.isFrozen = !plain.isFrozen;
  }

  read({ which }): void {
    this.at(which).verify();
  }

  async answer({ order }): Promise<void> {
    for (const n of order) {
      this.answers.splice(-1 - (n % this.answers.length), 1)[0]?.();
      await idle();
    }
  }

  async finish(): Promise<void> {
    for (const pair of this.pairs.toReversed()) pair.verify();
    while (this.answers.length > 0) {
      for (const answer of this.answers.splice(0).reverse()) answer();
      await idle();
      for (const { live } of this.pairs) live.offer;
    }
    for (const pair of this.pairs) {
      pair.verify();
      pair.verifyTold();
      expect([pair.live.quote.status, pair.live.offer.status]).toEqual(["ready", "ready"]);
    }
  }

  private at(which: number): Pair {
    return this.pairs[which % this.pairs.length];
  }

  private apply(list): void {
    for (const step of list) {
      const { live, plain } = this.at(step.which);
      edits[this.editNames[step.name % this.editNames.length]](live, plain, step);
    }
  }
}

const which = fc.nat(MOST_MODELS - 1);
const rarely = fc.nat(3).map((n) => n === 3);
const edit = fc.record({
  which,
  name: fc.nat(20),
  side: fc.constantFrom("todo", ...SIDES),
  at: fc.nat(2),
  n: fc.nat(3),
});
const list = fc.array(edit, { minLength: 1, maxLength: 3 });
const kind = (name, weight, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(name), ...fields }),
});
const copy = kind("copy", 1, { which, isClone: rarely, isWatched: fc.boolean() });
const direction = fc.constantFrom("undo", "undo", "redo");
const step = fc.oneof(
  copy,
  kind("edit", 10, { list }),
  kind("abandon", 2, { list, which }),
  kind("travel", 8, { which, direction, isBatched: rarely }),
  kind("group", 1, { which }),
  kind("freeze", 1, { which }),
  kind("read", 3, { which }),
  kind("answer", 2, { order: fc.array(fc.nat(5), { maxLength: 4 }) }),
);
// A run that repeats a few kinds of edit gets into corners that a mix of all would hardly ever reach.
const editNames = fc.array(fc.constantFrom(...Object.keys(edits)), { minLength: 2, maxLength: 8 });

test("every model, fork and clone equals its plain twin", { timeout: 0 }, async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(3), { maxLength: 5 }),
      fc.boolean(),
      editNames,
      fc.array(copy.arbitrary, { minLength: 1, maxLength: 2 }),
      fc.array(step, { maxLength: 50, size: "max" }),
      async (start, isWatched, names, copies, steps) => {
        const machine = new Machine(start, isWatched, names);
        for (const it of [...copies, ...steps]) {
          await machine[it.kind](it);
          for (const pair of machine.pairs) pair.verifyTold();
        }
        await machine.finish();
      },
    ),
  );
});
