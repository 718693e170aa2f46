import { flock } from "flock-signals";
import { warnings } from "flock-signals/formula";
import { loadFile } from "flock-signals/node";
import { expect, test } from "vitest";

const open = async () => flock(await loadFile(new URL("../forecast.yaml", import.meta.url)));

/** The cash at the end of each month, with the customers in closed form. */
function cashByHand({ months, churn, staff }) {
  let cash = 600_000;
  return Array.from({ length: months }, (_, index) => {
    const customers = (30 * (1 - (1 - churn) ** (index + 1))) / churn;
    cash += customers * (90 - 12) - 4000 - 30 * 250;
    for (const { salary, joins } of staff) if (joins <= index + 1) cash -= (salary * 1.15) / 12;
    return cash;
  });
}

test("the cash agrees with a loop, as the terms and the staff change", async () => {
  const model = await open();
  for (const edit of [
    () => {},
    () => Object.assign(model, { churn: 0.08, months: 48 }),
    () => model.staff.push({ role: "Designer", salary: 80_000 }),
  ]) {
    edit();
    const cash = cashByHand(model);
    expect(model.forecast.map((row) => row.cash)).toEqual(cash.map((it) => expect.closeTo(it, 4)));
    const broke = cash.findIndex((it) => it < 0);
    expect(model.summary.runway).toBe(broke < 0 ? model.months : broke);
    expect(warnings(model)).toEqual([]);
  }
  expect(model.summary).toMatchObject({ breakEven: null });
  expect(model.summary.runway).toBeLessThan(48);
});
