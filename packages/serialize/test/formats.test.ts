import { FORMATS, formatOf } from "@flock-signals/serialize/internal";
import { flock } from "flock-signals";
import { expect, test } from "vitest";

test.each(FORMATS)("$name reads what it writes, and edits it in place", (format) => {
  const rows = flock([{ item: "tea", qty: 2 }]);
  const text = format.write(rows, {});
  expect(format.read(text, {})).toEqual([{ item: "tea", qty: 2 }]);
  rows[0].qty = 3;
  const untidy = `${text}\n`.replaceAll("\n", "\r\n");
  expect(format.edit(untidy, rows, {}).text).toBe(untidy.replace("2", "3"));
});

test.each([
  ["a.YML", "{}", "yaml"],
  ["a.jsonc", "a: 1", "json"],
  ["a.tsv", "{}", "csv"],
  ["stdin", '// Mine\n{ "a": 1 }', "json"],
  ["stdin", "{ a: 1 }", "yaml"],
  ["stdin", "a,b\n1,2", "yaml"],
])("%s with %j is %s", (file, text, name) => expect(formatOf(file, text).name).toBe(name));

test.each([
  ["a.yaml", 'a: "x # y" # Help', "# Help"],
  ["a.json", '"a": "x\\"//y", /* // */ // Help', "// Help"],
  ["a.json", '"a": "file://x",', undefined],
])("in %s, the line %s ends with the comment %s", (file, line, comment) => {
  expect(formatOf(file).commentEnding(line)).toBe(comment);
});
