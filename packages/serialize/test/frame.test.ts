import { fromText, pageOf, rewrite } from "@flock-signals/serialize/internal";
import fc from "fast-check";
import { flock, snapshot } from "flock-signals";
import { fromJson, fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { formats, map, ordered, value } from "./helpers.ts";

describe.each(formats)("$name", ({ name, read, write }) => {
  test("$page is kept apart from any model, through edits and writes", () => {
    const model = fc.oneof(map, fc.array(value), fc.record({ $page: fc.nat(), a: value }));
    const property = fc.property(model, model, map, (first, second, page) => {
      const options = { file: `m.${name}`, onWarning() {} };
      const withPage = rewrite(write(first), first, { ...options, page });
      const edited = rewrite(withPage, second, options);
      for (const loaded of [read(edited), read(write(read(edited)))]) {
        expect(ordered(loaded, true)).toEqual(ordered(second, true));
        expect(ordered(pageOf(loaded), true)).toEqual(ordered(page, true));
      }
      expect(pageOf(read(rewrite(edited, second, { ...options, page: null })))).toBeUndefined();
    });
    fc.assert(property);
  });

  test("strict makes a warning an error", () => {
    const error = errorOf(() => read('{\n"a": 1,\n"a": 2}', { strict: true }));
    expect(error).toMatchObject({ code: "syntax", location: { line: 3 } });
  });
});

test("adding $page keeps comments, and an edit leaves it alone", () => {
  const text = rewrite("# Loan\n\nrate: 4 # a year\n", { rate: 4 }, { page: { rate: { max: 9 } } });
  expect(text).toBe("# Loan\n\n$format: 2\nrate: 4 # a year\n$page:\n  rate:\n    max: 9\n");
  const model = flock(fromText(text));
  expect(snapshot(model)).toEqual({ rate: 4 });
  model.rate = 5;
  expect(rewrite(text, model)).toBe(text.replace("rate: 4", "rate: 5"));
});

test("without $format: 2, the keys of format 2 are data", () => {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const data = { $page: { a: 1 }, t: { $table: { rows: [] } }, c: { $csv: "a.csv" } };
  expect(fromJson(JSON.stringify(data), { onWarning })).toEqual(data);
  expect(fromYaml("$format: 1\n$page: { a: 1 }", { onWarning })).toEqual({ $page: { a: 1 } });
  expect(warnings).toEqual([expect.stringMatching(/add \$format: 2/)]);
});
