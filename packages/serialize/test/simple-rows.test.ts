// The shortcut for long tables must give exactly what the YAML library alone gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Input } from "../src/read/input.ts";
import { outline, parseYaml } from "../src/read/parse-yaml.ts";
import { shortcutFor } from "../src/read/simple-rows.ts";

function outcome(parse, text) {
  try {
    return parse(new Input(text, "yaml", {}));
  } catch (error) {
    return error.message;
  }
}

const FLOW = (indent) => `${indent}- { id: r1, at: 08:30, twice: !rule qty * 2, s: "a, b" } # c\n`;
const BLOCK = (indent) => `${indent}- unit price: -1.5 # c\n\n${indent}  f: !rule max(a, b[0])\n`;
const PIECES = [
  ..."-:#,[]{}\"'\\!&*|>?%@`a1é. \t\n\u00a0\u2028😀",
  "  ",
  ": ",
  " #",
  "- ",
  "\n  ",
  "---",
];

test.each([FLOW, BLOCK])("only two rows of a run are left to the library", (row) => {
  const { text, rows } = shortcutFor(new Input(`rows:\n${row("  ").repeat(50)}`, "yaml", {}));
  expect([text.match(/^ {2}- /gm).length, [...rows.values()][0].length]).toEqual([2, 48]);
});

test("a table with slips anywhere in it is read, or refused, as the library would", () => {
  const slip = fc.record({
    at: fc.nat(10_000),
    cut: fc.nat(2),
    put: fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(
        "",
        "rows:\n",
        "rows: &a !table\n",
        "text: |\n",
        'text: "\n',
        "a: b\n",
        "a: [\n",
        "- x:\n",
      ),
      fc.constantFrom("", "  ", "    "),
      fc.array(fc.constantFrom(FLOW, BLOCK), { minLength: 42, maxLength: 44 }),
      fc.constantFrom("", "end: 1", '"\n', "      more\n", "]"),
      fc.array(slip, { maxLength: 2 }),
      (head, indent, rows, tail, slips) => {
        const text = slips.reduce(
          (old, { at, cut, put }) =>
            old.slice(0, at % old.length) + put.join("") + old.slice((at % old.length) + cut),
          head + rows.map((row) => row(indent)).join("") + tail,
        );
        expect(outcome(parseYaml, text)).toEqual(outcome(outline, text));
      },
    ),
  );
});
