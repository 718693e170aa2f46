import { expect, test } from "vitest";
import { cart } from "../model.ts";

test("a cart that is sent through JSON and assigned back still recomputes", () => {
  cart.items = JSON.parse(JSON.stringify(cart)).items;
  cart.items[0].qty = 3;
  cart.items.push({ name: "Spoon", price: 2 });
  expect([cart.items.map(({ cost }) => cost), cart.total]).toEqual([[36, 4.5, 9, 2], 51.5]);
});
