// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import { asyncRule, flock } from "flock-signals";
import { observer, useAsync, useModel } from "flock-signals/react";
import { act, StrictMode, Suspense } from "react";
import { prerender } from "react-dom/static";
import { expect, test, vi } from "vitest";
import { failOnConsole, probe } from "./helpers.ts";
import { Boundary, mount } from "./react-helpers.tsx";

failOnConsole();

/** A model whose requests the test answers. */
function search() {
  const input = probe(signal);
  const requests = [];
  const model = flock({
    id: input.signal,
    user: asyncRule(
      ({ id }) => new Promise((resolve, reject) => requests.push({ id, resolve, reject })),
    ),
  });
  return { model, input, requests };
}

const User = ({ model, path = "user" }) => <i>{useAsync(model, path) ?? "nobody"}</i>;
const page = (children) => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="wait">{children}</Suspense>
    </Boundary>
  </StrictMode>
);
const step = (edit) => act(async () => void edit());

async function show(children) {
  const view = mount(null);
  await step(() => view.render(page(children)));
  return view;
}

test.each([
  ["a component", User],
  ["an observer", observer(User)],
])("%s suspends until the rule is ready, and again for a new input", async (_, Show) => {
  const { model, requests } = search();
  const view = await show(<Show model={model} />);
  expect(view.text()).toBe("wait");
  await step(() => requests[0].resolve("Ada"));
  expect(view.text()).toBe("Ada");
  await step(() => model.id++);
  expect(view.text()).toContain("wait");
  await step(() => requests[1].resolve("Bo"));
  expect([view.text(), requests.length]).toEqual(["Bo", 2]);
});

test("an input that changes during the wait starts a new request at once", async () => {
  const { model, requests } = search();
  const view = await show(<User model={model} />);
  await step(() => model.id++);
  await step(() => requests[1].resolve("Bo"));
  expect(view.text()).toBe("Bo");
});

test("a failure, or a key that is no async rule, reaches the boundary", async () => {
  const { model, requests } = search();
  const view = await show(<User model={model} />);
  await step(() => requests[0].reject(new Error("offline")));
  expect(view.text()).toBe("rule-failed at user");
  expect((await show(<User model={model} path="id" />)).text()).toBe("type-mismatch at id");
});

test("with no node it gives undefined", async () => {
  expect((await show(<User model={null} />)).text()).toBe("nobody");
});

test("a render that is thrown away leaves no subscription once the request ends", async () => {
  const { model, input, requests } = search();
  (await show(<User model={model} />)).unmount();
  await step(() => requests[0].resolve("Ada"));
  model.id++;
  expect([input.watched, requests.length]).toEqual([false, 1]);
});

test("a server waits for the value, and leaves no subscription", async () => {
  const { model, input, requests } = search();
  const rendering = prerender(page(<User model={model} />));
  await vi.waitFor(() => requests[0].resolve("Ada"), 20_000);
  expect(await new Response((await rendering).prelude).text()).toContain("<i>Ada</i>");
  expect(input.watched).toBe(false);
});

test("a model that is thrown away with its suspended owner is reported", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const answers = [];
  const Owner = () =>
    useAsync(
      useModel(() => ({ user: asyncRule(() => new Promise((done) => answers.push(done))) })),
      "user",
    );
  const view = await show(<Owner />);
  await step(() => answers[0]("Ada"));
  await vi.waitFor(() => expect(warn.mock.lastCall[0]).toContain("above the <Suspense>"), 20_000);
  view.unmount();
});
