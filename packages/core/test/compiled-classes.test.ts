// Compilers turn a class's fields into definitions, assignments or calls of a helper.
import { transformSync as babel } from "@babel/core";
import { transformSync as esbuild } from "esbuild";
import * as library from "flock-signals";
import ts from "typescript";
import { expect, test } from "vitest";
import { errorOf } from "./helpers.ts";

const SOURCE = `
class Line extends Flock {
  static made = 0;
  price = 2;
  qty = 1;
  first = this.price * this.qty;
  tags = liveSet();
  #calls = 0;
  constructor(price) { super(); if (price) this.price = price; Line.made++; }
  get net() { return this.price * this.qty; }
  get dozens() { return this.qty / 12; }
  set dozens(dozens) { this.qty = dozens * 12; }
  more() { this.qty++; }
  less = () => { this.qty--; };
  count() { return ++this.#calls; }
  async load() { this.price = await 5; }
}
class Sale extends Line {
  qty = 3;
  get net() { return super.net - 1; }
  more() { super.more(); super.more(); }
}
class Cart extends Flock {
  lines = table([{ qty: 2 }], Line);
  get total() { return this.lines.reduce((total, line) => total + line.net, 0); }
}
Object.assign(classes, { Line, Sale, Cart });`;

const typescript = (target, useDefineForClassFields) => () =>
  ts.transpileModule(SOURCE, { compilerOptions: { target, useDefineForClassFields } }).outputText;
const withEsbuild = (options) => () => esbuild(SOURCE, { loader: "ts", ...options }).code;
const withBabel = (plugins, assumptions) => () =>
  babel(SOURCE, {
    configFile: false,
    babelrc: false,
    plugins: plugins.map((name) => `@babel/plugin-transform-${name}`),
    assumptions,
  }).code;
const assigning = { compilerOptions: { useDefineForClassFields: false } };

test.each([
  ["nothing", () => SOURCE],
  ["TypeScript, defining fields", typescript("es2020", true)],
  ["TypeScript, assigning fields", typescript("es2020", false)],
  ["esbuild, defining fields", withEsbuild({ target: "es2020" })],
  ["esbuild, assigning fields", withEsbuild({ target: "es2020", tsconfigRaw: assigning })],
  ["esbuild, minifying", withEsbuild({ minify: true })],
  ["Babel, defining fields", withBabel(["class-properties"])],
  ["Babel, assigning fields", withBabel(["class-properties"], { setPublicClassFields: true })],
  ["Babel, to ES5", withBabel(["class-properties", "classes"])],
])("a class works when it is compiled by %s", async (_, compile) => {
  const { createHistory, Flock, flock, fork, liveSet, snapshot, table } = library;
  const classes = {};
  new Function("Flock", "liveSet", "table", "classes", compile())(Flock, liveSet, table, classes);
  const { Line, Sale, Cart } = classes;

  const sale = new Sale(4);
  expect(snapshot(sale)).toEqual({
    price: 4,
    qty: 3,
    first: 2,
    tags: new Set(),
    net: 11,
    dozens: 0.25,
  });
  expect([sale instanceof Line, Line.made, sale.count(), sale.count()]).toEqual([true, 1, 1, 2]);
  const history = createHistory(sale);
  sale.more();
  sale.less();
  sale.dozens = 1;
  await sale.load();
  expect(sale.net).toBe(59);
  for (let i = 0; i < 4; i++) history.undo();
  expect([sale.net, history.canUndo]).toEqual([11, false]);
  expect(errorOf(() => (sale.net = 1)).code).toBe("read-only");

  const cart = new Cart();
  const copy = fork(cart);
  copy.lines.push({ price: 10, qty: 2 });
  for (const line of copy.lines) line.less();
  expect([cart.total, copy.total]).toEqual([4, 12]);
  expect(flock({ made: () => new Cart() }).made.total).toBe(4);
});
