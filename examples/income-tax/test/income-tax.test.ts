import { flock } from "flock-signals";
import { loadFile } from "flock-signals/node";
import { expect, test } from "vitest";

const open = async () => flock(await loadFile(new URL("../income-tax.yaml", import.meta.url)));

test.each([
  [0, 0, 0],
  [11_600, 1160, 10],
  [47_150, 5426, 12],
  [100_525, 17_168.5, 22],
  [609_350, 183_647.25, 35],
  [1_000_000, 328_187.75, 37],
])("a taxable income of %d owes %d", async (taxable, tax, marginalRate) => {
  const model = await open();
  model.income = taxable + 14_600;
  expect(model).toMatchObject({ taxable, tax, marginalRate });
});

test("the larger deduction counts, and a removed bracket widens the one below", async () => {
  const model = await open();
  model.deductions.itemized = 25_000;
  model.brackets.splice(1, 1);
  expect(model.tax).toBe(47_150 * 0.1 + 12_850 * 0.22);
});

test("a new bracket needs only its threshold and its rate", async () => {
  const model = await open();
  model.income = 1_014_600;
  model.brackets.push({ over: 900_000, rate: 47 });
  expect(model).toMatchObject({ tax: 328_187.75 + 10_000, marginalRate: 47 });
});
