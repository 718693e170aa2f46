// @vitest-environment happy-dom
import { signal } from "@preact/signals-core";
import { batch, createHistory, flock, fork, isRule, snapshot, transaction } from "flock-signals";
import { useComputed, useField, useModel, useValue } from "flock-signals/react";
import { Activity, memo, StrictMode } from "react";
import { describe, expect, test } from "vitest";
import { failOnConsole, order, probe, ROWS, row, squareRoot } from "./helpers.ts";
import { Boundary, change, mount } from "./react-helpers.tsx";

failOnConsole();

/** Mounts a component that calls a hook, and lists what the hook gave at each render. */
function mountHook(useHook, props = {}) {
  const results = [];
  function Probe(given) {
    results.push(useHook(given));
    return null;
  }
  const { render, unmount } = mount(<Probe {...props} />);
  return { results, unmount, render: (next) => render(<Probe {...next} />) };
}

describe("useValue", () => {
  test("a field that the component does not read causes no render", () => {
    const model = flock(order());
    const { results } = mountHook(() => useValue(model, "total"));
    change(() => (model.note = "rush"));
    change(() => (model.rows[0].qty = 3));
    expect(results).toEqual([6, 10]);
  });

  test("an equal result, NaN over NaN and a rolled-back change cause no render", () => {
    const model = flock({ n: 1, x: Number.NaN, positive: (self) => self.n > 0 });
    const { results } = mountHook(() => [useValue(model, "positive"), useValue(model, "x")]);
    change(() => (model.n = 2));
    change(() => (model.x = Number.NaN));
    const abandon = () =>
      transaction(model, () => {
        model.n = -1;
        throw new Error("no");
      });
    change(() => expect(abandon).toThrow("no"));
    expect(results).toHaveLength(1);
  });

  test("a node reads as its snapshot, with unchanged branches kept", () => {
    const model = flock(order());
    const { results } = mountHook(() => useValue(model));
    change(() => (model.rows[1].qty = 5));
    const [before, after] = results;
    expect(after).toBe(snapshot(model));
    expect(after.rows[1]).toEqual({ id: 1, qty: 5, cost: 10 });
    expect(after.rows[0]).toBe(before.rows[0]);
  });

  test("a missing key is followed as it comes and goes", () => {
    const model = flock({});
    const { results } = mountHook(() => useValue(model, "user.name"));
    change(() => (model.user = { name: "Ada" }));
    change(() => delete model.user);
    expect(results).toEqual([undefined, "Ada", undefined]);
  });

  test("follows a new node or path from the first render, and lets go of the old", () => {
    const [a, b] = [flock({ x: 1, y: 2 }), flock({ x: 10, y: 20 })];
    const hook = mountHook(({ node, path }) => useValue(node, path), { node: a, path: "x" });
    hook.render({ node: a, path: "y" });
    hook.render({ node: b, path: "y" });
    change(() => Object.assign(a, { x: 0, y: 0 }));
    change(() => (b.y = 21));
    expect(hook.results).toEqual([1, 2, 20, 21]);
  });

  test("an inline array path keeps its subscription, whatever its keys hold", () => {
    let subscriptions = 0;
    const model = flock({ "a.b": { "it's[0]": [signal(7, { watched: () => subscriptions++ })] } });
    const hook = mountHook(() => useValue(model, ["a.b", "it's[0]", -1]));
    hook.render({});
    expect([hook.results, subscriptions]).toEqual([[7, 7], 1]);
  });

  test("an edit to one row of 1,000 renders that row and the total, nothing else", () => {
    const model = flock(order(ROWS));
    const renders = [];
    const Row = memo(({ node }) => {
      const { id, cost } = useValue(node);
      renders.push(id);
      return `${cost},`;
    });
    function Total() {
      renders.push("total");
      return useValue(model, "total");
    }
    function Table() {
      renders.push("table");
      const rows = useComputed(() => [...model.rows], []);
      return [rows.map((node) => <Row key={node.id} node={node} />), <Total key="total" />];
    }
    const view = mount(<Table />);
    renders.length = 0;
    change(() => (model.rows[500].qty = 4));
    expect(renders.splice(0)).toEqual([500, "total"]);
    expect(view.text()).toBe(`${"2,".repeat(500)}8,${"2,".repeat(499)}2006`);
    change(() => model.rows.unshift(row(-1)));
    expect(renders).toEqual(["table", -1, "total"]);
  });

  test("a row that is removed is not rendered without its data", () => {
    const model = flock(order());
    const Row = ({ index }) => useValue(model, ["rows", index]).id;
    const Table = () =>
      [...Array(useValue(model, "rows.length")).keys()].map((n) => <Row key={n} index={n} />);
    const view = mount(<Table />);
    change(() => model.rows.shift());
    expect(view.text()).toBe("12");
  });

  test.each([
    ["a snapshot", () => useValue(snapshot(flock({ a: 1 })), "a"), "bad-argument"],
    ["a broken path", () => useValue(flock({ a: 1 }), "a["), "syntax"],
    ["a definition for useModel", () => useModel({ a: 1 }), "bad-argument"],
  ])("%s is refused", (_, Broken, code) => {
    const view = mount(
      <Boundary>
        <Broken />
      </Boundary>,
    );
    expect(view.text()).toContain(code);
  });
});

describe("useField", () => {
  test("writes values and updaters through one stable setter", () => {
    const model = flock(order());
    const { results } = mountHook(() => useField(model, ["rows", 0, "qty"]));
    const [[, set]] = results;
    change(() => set(5));
    change(() =>
      batch(() => {
        set((qty) => qty + 1);
        set((qty) => qty * 2);
      }),
    );
    expect(results).toEqual([1, 5, 12].map((qty) => [qty, set]));
    expect(model.total).toBe(28);
  });

  test("an altered list keeps its rows and their rules", () => {
    const model = flock(order());
    const [first] = model.rows;
    const { results } = mountHook(() => useField(model, "rows"));
    const [rows, setRows] = results[0];
    change(() => setRows([rows[0], { ...rows[1], qty: 4 }, row(9)]));
    expect(model.rows[0]).toBe(first);
    expect(model.rows.map((node) => isRule(node, "cost"))).toEqual([true, true, true]);
    expect(model.total).toBe(12);
  });
});

describe("useComputed", () => {
  test("renders when the result changes, and runs again only for its deps and reads", () => {
    const [model, limits] = [flock(order()), flock({ extra: 0 })];
    let runs = 0;
    const useOver = ({ budget }) =>
      useComputed(() => ++runs && model.total > budget + limits.extra, [budget]);
    const hook = mountHook(useOver, { budget: 9 });
    hook.render({ budget: 9 });
    change(() => (model.note = "rush"));
    expect(runs).toBe(1);
    change(() => (model.rows[0].qty = 2));
    expect([runs, hook.results.splice(0)]).toEqual([2, [false, false]]);
    hook.render({ budget: 7 });
    change(() => (limits.extra = 5));
    expect(hook.results).toEqual([true, false]);
  });

  test.each([
    ["as a calculation", (history) => useComputed(() => history.canUndo, [])],
    ["as useValue does", (history) => useValue(history, "canUndo")],
  ])("follows a history's flags %s", (_, useCanUndo) => {
    const model = flock({ a: 1 });
    const history = createHistory(model);
    const { results } = mountHook(() => useCanUndo(history));
    change(() => (model.a = 2));
    change(() => history.undo());
    expect(results).toEqual([false, true, false]);
  });
});

describe("useModel", () => {
  test("each component keeps its own model, and does not render for it", () => {
    const [one, two] = [0, 1].map(() => mountHook(() => useModel(order)));
    one.render({});
    change(() => (one.results[0].rows[0].qty = 2));
    expect(one.results).toHaveLength(2);
    expect(one.results[1]).toBe(one.results[0]);
    expect([one.results[0].total, two.results[0].total]).toEqual([8, 6]);
  });

  test("can own a fork", () => {
    const base = flock(order());
    const useScenarioTotal = () =>
      useValue(
        useModel(() => fork(base)),
        "total",
      );
    const { results } = mountHook(useScenarioTotal);
    change(() => base.rows.pop());
    expect(results).toEqual([6, 4]);
  });
});

describe("errors", () => {
  test("a failing rule reaches the boundary, not the writer, and recovers", () => {
    const model = flock(squareRoot());
    const Root = () => useValue(model, "root");
    const App = () => (
      <Boundary key={useValue(model, "n")}>
        <Root />
      </Boundary>
    );
    const view = mount(<App />);
    change(() => (model.n = -1));
    expect(view.text()).toBe("rule-failed at root");
    change(() => (model.n = 9));
    expect(view.text()).toBe("3");
  });

  test("a mounted component fails alone, and its siblings stay live", () => {
    const model = flock({ a: 1, b: (self) => self.a });
    const Show = ({ path }) => useValue(model, path);
    const view = mount(
      ["b", "c"].map((path) => (
        <Boundary key={path}>
          <Show path={path} />
        </Boundary>
      )),
    );
    change(() => (model.a = (self) => self.b));
    change(() => (model.c = "!"));
    expect(view.text()).toBe("cycle at b!");
  });
});

describe("lifetime", () => {
  test("under StrictMode, which mounts twice, a write updates the view", () => {
    const shared = flock({ n: 1 });
    let setOwn;
    function App() {
      const own = useModel(() => ({ n: 10 }));
      const [n, set] = useField(own, "n");
      setOwn = set;
      return `${useValue(shared, "n")} ${n} ${useComputed(() => shared.n + own.n, [own])}`;
    }
    const view = mount(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    change(() => (shared.n = 2));
    change(() => setOwn(20));
    expect(view.text()).toBe("2 20 22");
  });

  test("a hidden Activity stops watching, and catches up when shown", () => {
    const source = probe(signal);
    const model = flock({ n: source.signal });
    const Show = () => useValue(model, "n");
    const page = (mode) => (
      <Activity mode={mode}>
        <Show />
      </Activity>
    );
    const view = mount(page("visible"));
    view.render(page("hidden"));
    expect(source.watched).toBe(false);
    model.n = 2;
    view.render(page("visible"));
    expect(view.text()).toBe("2");
  });

  test("unmounting ends every subscription, and an owned model is collected", async () => {
    const source = probe(signal);
    const shared = flock({ n: source.signal });
    let owned;
    function App() {
      const own = useModel(() => ({ twice: () => shared.n * 2 }));
      owned = new WeakRef(own);
      useField(shared, "n");
      useComputed(() => shared.n, []);
      return useValue(own, "twice");
    }
    const view = mount(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    expect(source.watched).toBe(true);
    view.unmount();
    expect(source.watched).toBe(false);
    // React remembers the last component that it rendered.
    mountHook(() => useModel(() => ({})));
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc();
    }
    expect(owned.deref()).toBeUndefined();
    expect(shared.n).toBe(1);
  });
});
