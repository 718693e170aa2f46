import { asyncRule, flock, fork, ready, refresh, settled, subscribe } from "flock-signals";
import { expect, test } from "vitest";
import { errorOf } from "./helpers.ts";

const tick = () => new Promise((resolve) => setTimeout(resolve));

function page(posts = async (self) => `posts of ${ready(self.user)}`) {
  return flock({
    id: 1,
    user: asyncRule(async ({ id }) => {
      await tick();
      if (id < 0) throw new Error("no such user");
      return `user ${id}`;
    }),
    posts: asyncRule(posts),
  });
}

test("a rule that reads another with ready() never shows the answer for an old input", async () => {
  const model = page();
  const seen = [];
  subscribe(model, "posts", ({ status, value }) => seen.push([model.id, status, value]));
  await settled(model);
  model.id = 2;
  model.id = 3;
  await settled(model);
  expect(seen).toEqual([
    [1, "ready", "posts of user 1"],
    [2, "pending", "posts of user 1"],
    [3, "ready", "posts of user 3"],
  ]);
});

test("it fails with the other rule's error, and heals", async () => {
  const model = page();
  model.id = -1;
  await settled(model);
  expect(model.posts.error).toBe(model.user.error);
  model.id = 1;
  await settled(model);
  expect(model.posts.value).toBe("posts of user 1");
});

test("ready() also waits after an await, and through a plain rule", async () => {
  const late = page(async (self) => {
    await null;
    return ready(self.user);
  });
  const indirect = page((self) => self.name);
  indirect.name = (self) => ready(self.user);
  expect(errorOf(() => indirect.name).message).toMatch(/^user: this is still pending/);
  await Promise.all([settled(late), settled(indirect)]);
  expect([late.posts.value, indirect.posts.value]).toEqual(["user 1", "user 1"]);
  expect(errorOf(() => ready(3)).code).toBe("bad-argument");
});

test("refresh runs a rule once more, aborts the pending run, and leaves a fork's alone", async () => {
  const signals = [];
  const model = flock({
    n: asyncRule(async (_self, _root, { signal }) => signals.push(signal)),
    twice: asyncRule(async (self) => ready(self.n) * 2),
  });
  refresh(model, "n");
  expect(signals.length).toBe(1);
  refresh(model, "n");
  expect(signals.map((signal) => signal.aborted)).toEqual([true, false]);
  const copy = fork(model);
  await Promise.all([settled(model), settled(copy)]);
  refresh(model, "n");
  expect(model.twice).toMatchObject({ status: "pending", value: 4 });
  await settled(model);
  expect([model.twice.value, copy.twice.value]).toEqual([8, 6]);
});

test("refresh refuses other keys, and a rule as its caller", () => {
  const model = page();
  model.bad = (self) => refresh(self, "user");
  expect(errorOf(() => refresh(model, "id"))).toMatchObject({ code: "bad-argument", path: "id" });
  expect(errorOf(() => refresh(model, "usr")).code).toBe("unknown-key");
  expect(errorOf(() => model.bad).code).toBe("write-in-rule");
});

test("each rule of a long chain starts twice: to find what it waits for, and with that answer", async () => {
  let starts = 0;
  const link = (i) => asyncRule(async (self) => ++starts && (i === 0 ? 0 : ready(self[i - 1]) + 1));
  const chain = flock(Array.from({ length: 80 }, (_, i) => link(i)));
  await settled(chain);
  expect([chain[79].value, starts]).toEqual([79, 1 + 2 * 79]);
});

test("settled stops waiting for a rule that an answer has made needless", async () => {
  const outside = flock({ never: asyncRule(() => new Promise(() => {})) });
  const model = flock({
    first: asyncRule(async () => 1),
    shown: (self) => self.first.value ?? outside.never.status,
  });
  await settled(model);
  expect(model.shown).toBe(1);
});

test("settled stops waiting for a rule that has left the node, even if something else watches it", async () => {
  const model = flock({ part: { row: { never: asyncRule(() => new Promise(() => {})) } } });
  const { row } = model.part;
  subscribe(row, () => {});
  const done = settled(model.part);
  await tick();
  delete model.part.row;
  await done;
  expect(row.never.status).toBe("pending");
});

test("an answer does not start a waiting rule that its reader then has no use for", async () => {
  const asked = [];
  const model = flock({
    user: asyncRule(async () => null),
    orders: asyncRule(async (self) => asked.push(ready(self.user))),
    shown: (self) => (self.user.value === null ? "log in" : self.orders.status),
  });
  subscribe(model, "shown", () => {});
  await tick();
  expect([model.shown, asked]).toEqual(["log in", []]);
});

test("a state that was kept gives the answer of its own run", async () => {
  const model = page();
  const kept = model.user;
  await settled(model);
  model.id = 2;
  expect([model.user.status, ready(kept)]).toEqual(["pending", "user 1"]);
});
