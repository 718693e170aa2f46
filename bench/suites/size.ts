import { bundle, bundleProgram } from "../bundle.ts";
import { rounded, table } from "../figures.ts";

const IMPORTS = [
  ["flock, subscribe, snapshot", "flock-signals"],
  ["observable, reaction, toJS", "mobx"],
  ["reactive, computed, watch", "@vue/reactivity"],
  ["signal, computed, effect, batch, untracked", "@preact/signals-core"],
] as const;

/** A class, a table, a live map and `observer`, in each library. */
const APPS = {
  "flock-signals": `
    import { Flock, liveMap, table } from "flock-signals";
    import { observer } from "flock-signals/react";
    class Line extends Flock {
      price = 0;
      qty = 1;
      get cost() { return this.price * this.qty; }
    }
    class Cart extends Flock {
      lines = table([], Line);
      stock = liveMap();
      get total() { return this.lines.reduce((sum, line) => sum + line.cost, 0); }
      add(price) { this.lines.push({ price }); }
    }
    export const cart = new Cart();
    export const Total = observer(() => cart.total);`,
  "MobX and mobx-react-lite": `
    import { makeAutoObservable } from "mobx";
    import { observer } from "mobx-react-lite";
    class Line {
      price = 0;
      qty = 1;
      constructor(price) { this.price = price; makeAutoObservable(this); }
      get cost() { return this.price * this.qty; }
    }
    class Cart {
      lines = [];
      stock = new Map();
      constructor() { makeAutoObservable(this); }
      get total() { return this.lines.reduce((sum, line) => sum + line.cost, 0); }
      add(price) { this.lines.push(new Line(price)); }
    }
    export const cart = new Cart();
    export const Total = observer(() => cart.total);`,
};

/** The first size is ours. */
function sizeTable(title: string, sizes: readonly (readonly [string, number])[]): string {
  const ours = sizes[0]![1];
  return table(
    [title, "Minified and gzipped", "Ours ÷ theirs"],
    sizes.map(([name, bytes], i) => [
      name,
      `${bytes.toLocaleString("en-US")} B`,
      i === 0 ? "" : `${rounded(ours / bytes)}×`,
    ]),
  );
}

export default async function size(): Promise<string> {
  const imports = IMPORTS.map(
    ([names, from]) => [`\`{ ${names} }\` from ${from}`, bundle(names, from).gzipped] as const,
  );
  const apps = Object.entries(APPS).map(
    ([name, app]) => [name, bundleProgram(app).gzipped] as const,
  );
  return [
    sizeTable("Import, with all that it needs", imports),
    sizeTable("A cart with classes, a table, a map and `observer`", apps),
  ].join("\n\n");
}
