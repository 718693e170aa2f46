import fc from "fast-check";
import { expect, test } from "vitest";
import { kindOf } from "../src/model/kinds.ts";

const boxFor = (format) => kindOf({ role: "input", value: 0 }, undefined, false, format);

test("a box reads back whatever it shows", () => {
  const formats = fc.record(
    {
      format: fc.constantFrom("number", "money", "percent"),
      currency: fc.constantFrom("USD", "EUR", "JPY", "SEK", "CAD", "KWD"),
      digits: fc.nat(4),
      unit: fc.constantFrom("%", "kg", "a month", "m2"),
    },
    { requiredKeys: ["format"] },
  );
  fc.assert(
    fc.property(formats, fc.integer(), fc.nat(6), (format, digits, point) => {
      const value = Number(`${digits}e-${point}`);
      const { read, write } = boxFor(format);
      expect(read(write(value))).toBe(value);
    }),
  );
});

test.each([
  [{ format: "percent" }, "3", 0.03],
  [{ format: "percent" }, "3 %", 0.03],
  [{ format: "money" }, "$2,0005", 20_005],
  [{ format: "money" }, "($1,200.50)", -1200.5],
  [{ unit: "%" }, "6%", 6],
])("with %o, %s is %d", (format, text, value) => {
  expect(boxFor(format).read(text)).toBe(value);
});

test.each(["1,5", "0,500", "€5", "5%", "$", ""])("a box for dollars refuses “%s”", (text) => {
  expect(boxFor({ format: "money" }).read(text)).toBeTypeOf("symbol");
});
