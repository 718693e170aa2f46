// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import { flock } from "flock-signals";
import { observer, useModel } from "flock-signals/react";
import {
  Activity,
  act,
  Component,
  createRef,
  forwardRef,
  memo,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useLayoutEffect,
  useState,
} from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { bundle, failOnConsole, order, probe, ROWS, row, squareRoot } from "./helpers.ts";
import { Boundary, change, mount } from "./react-helpers.tsx";

failOnConsole();

test("an edit to one row of 1,000 renders that row and the total, nothing else", () => {
  const model = flock(order(ROWS));
  const renders = [];
  const Row = observer(({ node }) => renders.push(node.id) && `${node.cost},`);
  const Total = observer(() => renders.push("total") && model.total);
  const Table = observer(() => {
    renders.push("table");
    return [model.rows.map((node) => <Row key={node.id} node={node} />), <Total key="total" />];
  });
  const view = mount(<Table />);
  renders.length = 0;
  change(() => (model.note = "unread"));
  change(() => (model.rows[500].qty = 4));
  expect(renders.splice(0)).toEqual([500, "total"]);
  expect(view.text()).toBe(`${"2,".repeat(500)}8,${"2,".repeat(499)}2006`);
  change(() => model.rows.unshift(row(-1)));
  expect(renders).toEqual(["table", -1, "total"]);
});

test("follows only what the last render read, and not a rule whose result is the same", () => {
  const model = flock({ n: 1, a: "a", b: "b", isOdd: (self) => self.n % 2 === 1 });
  const seen = [];
  const Show = observer(() => void seen.push(model.isOdd ? model.a : model.b));
  mount(<Show />);
  for (const edit of [{ n: 3 }, { b: "B" }, { n: 2 }, { a: "A" }, { b: "β" }])
    change(() => Object.assign(model, edit));
  expect(seen).toEqual(["a", "B", "β"]);
});

test("under StrictMode, state and models both update it, and unmounting lets go", () => {
  const source = probe(signal);
  const shared = flock({ n: source.signal });
  let own, setText;
  const App = observer(() => {
    own = useModel(() => ({ n: 10 }));
    const [text, set] = useState("a");
    setText = set;
    return `${shared.n} ${own.n} ${text}`;
  });
  const view = mount(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  change(() => setText("b"));
  change(() => shared.n++);
  change(() => own.n++);
  expect([view.text(), source.watched]).toEqual(["2 11 b", true]);
  view.unmount();
  expect(source.watched).toBe(false);
});

test("a write during the render, or before the subscription, is not missed", () => {
  const model = flock({ early: 1, late: 1 });
  const Early = observer(() => {
    const { early } = model;
    if (early === 1) model.early = 2;
    return early;
  });
  const Late = observer(() => {
    useLayoutEffect(() => void (model.late = 2), []);
    return model.late;
  });
  const view = mount([<Early key="early" />, <Late key="late" />]);
  expect(view.text()).toBe("22");
  change(() => (model.early = 3));
  expect(view.text()).toBe("32");
});

test("a failing rule reaches the boundary, and not the writer", () => {
  const model = flock(squareRoot());
  const Root = observer(() => model.root);
  const view = mount(
    <Boundary>
      <Root />
    </Boundary>,
  );
  change(() => (model.n = -1));
  expect(view.text()).toBe("rule-failed at root");
});

test("a hidden Activity stops watching, and catches up when shown", () => {
  const source = probe(signal);
  const Show = observer(() => source.signal.value);
  const page = (mode) => (
    <Activity mode={mode}>
      <Show />
    </Activity>
  );
  const view = mount(page("visible"));
  view.render(page("hidden"));
  expect(source.watched).toBe(false);
  source.signal.value = 2;
  view.render(page("visible"));
  expect(view.text()).toBe("2");
});

test("takes memo, forwardRef and static members, and refuses a class", () => {
  const model = flock({ n: 1 });
  const Field = observer(memo(forwardRef((_, ref) => <i ref={ref}>{model.n}</i>)));
  const ref = createRef();
  mount(<Field ref={ref} />);
  change(() => model.n++);
  expect(ref.current.textContent).toBe("2");
  expect(observer(Object.assign(() => null, { Item: Field })).Item).toBe(Field);
  for (const bad of [class extends Component {}, undefined, "div"])
    expect(() => observer(bad)).toThrow("takes a function component");
});

describe("concurrent rendering", () => {
  test("a write in the middle of a transition never shows two values at once", async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const host = document.createElement("div");
    const model = flock({ n: 0 });
    const [rendered, committed] = [[], []];
    const Slow = observer(() => {
      const { n } = model;
      if (rendered.push(n) === 2) queueMicrotask(() => (model.n = 1));
      // Longer than React's time slice, so that it yields after each of these.
      for (const end = performance.now() + 6; performance.now() < end; );
      useLayoutEffect(() => void committed.push(host.textContent));
      return n;
    });
    startTransition(() => createRoot(host).render([..."abcd"].map((key) => <Slow key={key} />)));
    await vi.waitFor(() => expect(host.textContent).toBe("1111"), 20_000);
    expect(rendered.slice(0, 4)).toEqual([0, 0, 1, 1]);
    expect(new Set(committed)).toEqual(new Set(["1111"]));
  });

  test("a render that is thrown away watches nothing, and the one on screen stays live", async () => {
    const [shown, next] = [probe(signal), probe(signal)];
    const never = new Promise(() => {});
    const Show = observer(
      ({ source }) => `${source.signal.value}${source === next ? use(never) : ""}`,
    );
    const page = (source) => (
      <Suspense fallback="wait">
        <Show source={source} />
      </Suspense>
    );
    const view = mount(page(shown));
    await act(async () => startTransition(() => view.render(page(next))));
    await act(async () => shown.signal.value++);
    expect([view.text(), shown.watched, next.watched]).toEqual(["2", true, false]);
  });
});

test("a server render leaves no subscription, and hydrates", () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const source = probe(signal);
  const model = flock({ n: source.signal });
  const Page = observer(() => <p>{model.n}</p>);
  const host = document.createElement("div");
  host.innerHTML = renderToString(<Page />);
  expect([host.innerHTML, source.watched]).toEqual(["<p>1</p>", false]);
  const paragraph = host.firstChild;
  act(() => void hydrateRoot(host, <Page />));
  change(() => model.n++);
  expect([host.firstChild, host.textContent]).toEqual([paragraph, "2"]);
});

describe("the React Compiler", () => {
  let app;
  beforeAll(async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    app = await bundle(`
      export * from "./observed.jsx";
      export { act, createElement, Suspense } from "react";
      export { createRoot } from "react-dom/client";`);
  });

  async function show(component) {
    const host = document.createElement("div");
    Object.assign(app.store, { title: "a", items: [1, 2] });
    const page = app.createElement(app.Suspense, {}, app.createElement(component, { id: 1 }));
    await app.act(async () => app.createRoot(host).render(page));
    return host;
  }

  test("a compiled observer keeps its cache until the model changes, and then follows", async () => {
    const host = await show(app.Declared);
    app.act(() => host.firstChild.click());
    app.act(() => host.firstChild.click());
    expect([host.textContent, app.effects.length]).toEqual(["a12!2", 1]);
    // The last render took the items from the cache, and did not read them.
    app.act(() => void app.store.items.push(3));
    expect(host.textContent).toBe("a123!2");
    app.act(() => void (app.store.title = "b"));
    expect(host.textContent).toBe("b123!2");
  });

  test("an inline observer and useAsync follow too", async () => {
    let [inline, twice] = [];
    await app.act(async () => ([inline, twice] = [await show(app.Inline), await show(app.Twice)]));
    await app.act(async () => app.store.items.push(3));
    expect([inline.textContent, twice.textContent]).toEqual(["a123", "6"]);
  });
});
