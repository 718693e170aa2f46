import { snapshot } from "flock-signals";
import { fromYaml } from "flock-signals/serialize";
import { expect, test } from "vitest";
import { rename } from "../src/formulas/rename.ts";
import { modelOf } from "../src/model/create.ts";
import { Editor } from "../src/model/editor.ts";
import { formulaText, treeOf } from "../src/model/tree.ts";
import { Settings } from "../src/settings/settings.ts";

const MODEL = `price: 1
rates: { price: 2 }
rows: [{ price: 3, qty: 1 }, { price: 4, qty: 2 }]
other: [{ price: 5 }]
best: !rule rows.find(r => r.qty > 1)
`;
const COLUMN = { holder: ["rows"], isColumn: true, from: "price", to: "cost" };
const KEY = { holder: [], isColumn: false, from: "price", to: "cost" };

function open(text, page = {}) {
  const model = modelOf(fromYaml(text));
  return new Editor(model, new Settings(model, page));
}

test.each([
  [
    KEY,
    "price + rates.price + root.price + root['price']",
    'cost + rates.price + root.cost + root["cost"]',
  ],
  [KEY, "`${price} price` + 'price' /* price */", "`${cost} price` + 'price' /* price */"],
  [KEY, "({ price }).price + (price => price)(2)", "({ price: cost }).price + (price => price)(2)"],
  [KEY, "sum(rows, r => r.price * price)", "sum(rows, r => r.price * cost)"],
  [
    COLUMN,
    "sum(rows, r => r.price) + sum(other, r => r.price)",
    "sum(rows, r => r.cost) + sum(other, r => r.price)",
  ],
  [
    COLUMN,
    'sum(rows, "price") + rows[0].price + best?.price',
    'sum(rows, "cost") + rows[0].cost + best?.cost',
  ],
  [COLUMN, "rows.map(({ price }) => price)", "rows.map(({ cost: price }) => price)"],
  [COLUMN, "rows.filter(r => r.qty).at(-1).price", "rows.filter(r => r.qty).at(-1).cost"],
  [COLUMN, "rows.reduce((a, r) => a + r.price, 0)", "rows.reduce((a, r) => a + r.cost, 0)"],
  [
    COLUMN,
    "rows.toSorted((a, b) => a.price - b.price)[0].qty",
    "rows.toSorted((a, b) => a.cost - b.cost)[0].qty",
  ],
  [COLUMN, "rows.map(r => ({ ...r, z: 1 }))[0].price", "rows.map(r => ({ ...r, z: 1 }))[0].cost"],
  [
    COLUMN,
    'groupBy(rows, r => r.qty, g => sum(g, "price"))',
    'groupBy(rows, r => r.qty, g => sum(g, "cost"))',
  ],
  [COLUMN, "false ? rows[price].price : 0", "false ? rows[price].cost : 0"],
])("case %# renames only what it should", (change, source, expected) => {
  const editor = open(`${MODEL}x: !rule ${JSON.stringify(source)}`);
  rename(editor, change);
  expect(formulaText(treeOf(editor.model).x)).toBe(expected);
});

test("references, hints, scenarios and charts follow, and undo brings all back", () => {
  const page = {
    hints: { price: { digits: 1 }, "rows.price": { digits: 2 } },
    scenarios: [{ name: "A", inputs: { "rows[1].price": 9 } }],
    charts: [{ table: "rows", x: "qty", y: "price" }],
  };
  const editor = open(`${MODEL}same: !ref rows[0].price`, page);
  const before = snapshot(editor.model);
  rename(editor, COLUMN);
  expect(formulaText(treeOf(editor.model).same)).toBe("rows[0].cost");
  expect(treeOf(editor.settings.node)).toEqual({
    hints: { price: { digits: 1 }, "rows.cost": { digits: 2 } },
    scenarios: [{ name: "A", inputs: { "rows[1].cost": 9 } }],
    charts: [{ table: "rows", x: "qty", y: ["cost"] }],
  });
  editor.history.undo();
  expect([snapshot(editor.model), treeOf(editor.settings.node)]).toEqual([before, page]);
});

test.each([
  ["reaches the key by a text", "x: !rule root['pri' + 'ce']", "cost", /would change x/],
  ["has a parameter of the new name", "x: !rule sum([7], cost => price)", "cost", /would change x/],
  ["could not spell the name", "", "unit price", /a name that a formula can use/],
  ["would read the name as a word of its own", "", "typeof", /a name that a formula can use/],
])("a rename is refused if a formula %s", (_, more, to, message) => {
  const editor = open(MODEL + more);
  const before = snapshot(editor.model);
  expect(() => rename(editor, { ...KEY, to })).toThrow(message);
  expect([snapshot(editor.model), editor.history.canUndo.value]).toEqual([before, false]);
});
