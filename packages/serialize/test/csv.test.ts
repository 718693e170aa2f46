import { rewriteCsv } from "@flock-signals/serialize/internal";
import fc from "fast-check";
import { flock } from "flock-signals";
import { formula } from "flock-signals/formula";
import { fromCsv, fromYaml, toCsv } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { runs, text } from "./helpers.ts";

const day = (iso) => new Date(iso);
const read = (csv, options = {}) => fromCsv(csv, { strict: true, ...options });
const column = (cells, options = {}) =>
  read(`id,x\n${cells.map((cell) => `a,"${cell}"`).join("\n")}`, options).map(({ x }) => x);

describe("reading", () => {
  test.each([
    ["commas", "name,qty\nTea,2\nJam,1.5\n"],
    ["semicolons and decimal commas", "name;qty\r\nTea;2\r\nJam;1,5\r\n"],
    ["tabs", "name\tqty\nTea\t2\nJam\t1.5"],
    ["a mark and old Mac lines", "\uFEFFname,qty\rTea,2\rJam,1.5\r"],
    ["mixed line ends", 'name,qty\r\nTea,"2"\nJam,"1.5"\r\n'],
    ["a declared delimiter", "sep=|\nname|qty\nTea|2\nJam|1.5\n"],
    ["comments", "# Stock, today\n# by Al\nname,qty\nTea,2\nJam,1.5\n"],
    ["a title", "Stock\n\nname,qty\nTea,2\nJam,1.5\n"],
    ["a title as a spreadsheet saves it", "Stock;\n;\nname;qty\nTea;2\nJam;1,5\n;\n"],
    ["blank rows and columns", ",name,qty,\n\n,Tea,2,\n,,,\n,Jam,1.5,\n"],
    ["trailing delimiters", "name,qty\nTea,2,\nJam,1.5,\n"],
    ["spaces", 'name, qty\n Tea , "2"\n"Jam", 1.5\n'],
  ])("%s", (_, csv) => {
    expect(read(csv)).toEqual([
      { name: "Tea", qty: 2 },
      { name: "Jam", qty: 1.5 },
    ]);
  });

  test("a title of several cells is passed over, and a header with a gap is not", () => {
    expect(read("Stock\nAs of,today\n\na,b,c\n1,2,3\n")).toEqual([{ a: 1, b: 2, c: 3 }]);
    const rows = fromCsv(",a\n0,x\n1,y\n", { onWarning() {} });
    expect(rows[0]).toEqual({ column1: 0, a: "x" });
    expect(read('"odd" title\nx,y\n1,2\n', { headerLine: 2 })).toEqual([{ x: 1, y: 2 }]);
  });

  test.each([
    [
      ["1,200.50", "3", ""],
      [1200.5, 3, null],
    ],
    [
      ["1.200,50", "1.200"],
      [1200.5, 1200],
    ],
    [
      ["1 200,5", "1’000", "1,5e3"],
      [1200.5, 1000, 1500],
    ],
    [
      ["12,34,567", "1,200"],
      [1234567, 1200],
    ],
    [
      ["7%", "12.5 %", "0"],
      [0.07, 0.125, 0],
    ],
    [
      ["$1,200", "-$5", "($7)", "$-8"],
      [1200, -5, -7, -8],
    ],
    [
      ["12,50 €", "−3 €", "4-"],
      [12.5, -3, -4],
    ],
    [
      ["1.234", "0.5", "１２"],
      [1.234, 0.5, 12],
    ],
    [
      ["TRUE", "false"],
      [true, false],
    ],
  ])("%j", (cells, values) => expect(column(cells)).toEqual(values));

  test.each([
    [["007", "120"]],
    [["12345678901234567890", "1"]],
    [["+4412345678"]],
    [["12E45", "12e4567"]],
    [["NO", "yes"]],
    [["1.2.10", "2.0.1"]],
  ])("%j stays text", (cells) => expect(column(cells)).toEqual(cells));

  test.each([
    "2027-04-23",
    "2027/4/23",
    "23/04/2027",
    "4/23/27",
    "23.04.2027",
    "23-Apr-27",
    "23rd April 2027",
    "Friday, April 23, 2027",
    "4/23/2027 12:00 AM",
    "2027-04-23T02:00:00+02:00",
  ])("%s is a date, in UTC", (cell) => expect(column([cell])).toEqual([day("2027-04-23")]));

  test.each([
    ["03/04/2027", /dateOrder: "dmy".*2027-04-03.*"mdy"/, { dateOrder: "mdy" }, day("2027-03-04")],
    ["1,200", /decimal: "\." reads it as 1200.*"," reads it as 1\.2/, { decimal: "." }, 1200],
    ["1.200 €", /decimal/, { decimal: "," }, 1200],
  ])("%s is ambiguous, and an option settles it", (cell, message, options, value) => {
    const error = errorOf(() => column(["", cell], { file: "a.csv" }));
    expect(error).toMatchObject({ code: "syntax", location: { file: "a.csv", line: 3 } });
    expect(error.message).toMatch(message);
    expect(column([cell], options)).toEqual([value]);
  });

  test("another cell or column may settle it", () => {
    expect(read("a;b;c\n1,200;2,5;03/04/2027\n1;1;25/04/2027\n")[0]).toEqual({
      a: 1.2,
      b: 2.5,
      c: day("2027-04-03"),
    });
    expect(read("price\n1,5\n2\n")).toEqual([{ price: 1.5 }, { price: 2 }]);
    expect(errorOf(() => column(["950", "1.200"])).message).toMatch(/ambiguous/);
  });

  test.each([
    ['a,b\n"x\ny",1\n2\n', 4, /1 cell, but the header on line 1 has 2/],
    ["a,b\n1,2\n1,2,3\n", 3, /3 cells.*Quote/],
    ["a,b\n1,2,3\n4,5,6\n", 2, /3 cells/],
    ["a,b\nx,y,z\np,q,1\n", 2, /3 cells/],
    ["Title\na,b,a\n1,2,3\n", 2, /two columns are named "a"/],
    ["a,b\n1,2\na,b\n3,4\n", 3, /repeats the header/],
    ['a,b\n1,2\n"x,2\n3,4\n', 3, /not closed/],
    ["a,b\nx,1\ny,n/a\nz,2\n", 3, /"b" is read as text.*blanks: \["n\/a"\]/],
    ["a,b\nx,2027-01-31\ny,2027-02-30\n", 3, /not a date/],
    ["a,b\nx,$1\ny,€2\n", 3, /mixes/],
    ["a,b\nx,1\ny,2\nTotal,3\n", 4, /total/],
    ["Tea,2\nJam,3\n", 1, /looks like data/],
  ])("%j names line %d", (csv, line, message) => {
    const error = errorOf(() => read(csv));
    expect(error.location.line).toBe(line);
    expect(error.message).toMatch(message);
  });

  test("options give a column its type, and name the blanks", () => {
    const options = { columnTypes: { a: "text", b: "number" }, blanks: ["-"] };
    expect(read("a,b\n1,007\n2,-\n", options)).toEqual([
      { a: "1", b: 7 },
      { a: "2", b: null },
    ]);
    expect(errorOf(() => read("a,b\n1,x\n", options)).message).toMatch(/:2:.*not a number/);
    expect(errorOf(() => read("a,c\n", options)).code).toBe("unknown-key");
    expect(errorOf(() => read("a\n", { decimal: ";" })).code).toBe("bad-argument");
  });

  test("no name reaches a prototype, and the limits hold", () => {
    expect(Object.keys(read("__proto__,constructor\nx,y\n")[0])).toEqual([
      "__proto__",
      "constructor",
    ]);
    expect(read("a,b\n1,2\n", { limits: { nodes: 4 } })).toHaveLength(1);
    for (const limits of [{ nodes: 3 }, { bytes: 7 }]) {
      expect(errorOf(() => read("a,b\n1,2\n", { limits })).code).toBe("limit");
    }
  });

  test("any text is read, or refused with its line", () => {
    const scraps = fc.constantFrom(...'a1,;\t"\n\r .', "1,200", "3/4/27", '""');
    const property = fc.property(fc.array(scraps, { maxLength: 20, size: "max" }), (parts) => {
      try {
        return Array.isArray(fromCsv(parts.join(""), { onWarning() {} }));
      } catch (error) {
        return error.location.line >= 1;
      }
    });
    fc.assert(property, runs(20));
  });

  test("!csv needs a folder", () => {
    expect(errorOf(() => fromYaml("a: !csv a.csv")).message).toMatch(/loadFile/);
  });
});

const row = fc.record(
  {
    id: fc.nat(),
    note: fc.option(text.filter((it) => it !== "" && !it.includes("\0") && !it.includes("\r"))),
    size: fc.option(
      fc.oneof(
        fc.double(),
        fc.integer().map((n) => n / 100),
      ),
    ),
    due: fc.option(fc.date({ min: day("1900"), max: day("2200"), noInvalidDate: true })),
    paid: fc.option(fc.boolean()),
  },
  { noNullPrototype: true },
);
const asText = { columnTypes: { note: "text" }, onWarning() {} };

describe("writing", () => {
  test("what is written reads back", () => {
    const style = fc.constantFrom({}, { delimiter: "\t" }, { delimiter: ";", decimal: "," });
    const property = fc.property(fc.array(row, { minLength: 1 }), style, (rows, options) => {
      expect(fromCsv(toCsv(flock(rows), options), { ...options, ...asText })).toEqual(rows);
    });
    fc.assert(property, runs(3));
  });

  test("text that a spreadsheet would run stays text", () => {
    const rows = [{ "=a": "=1+1", b: "@x", c: "-2", d: -2, e: "'=y", f: "x;=1" }];
    expect(toCsv(rows)).toBe("'=a,b,c,d,e,f\n'=1+1,'@x,'-2,-2,''=y,\"x;=1\"\n");
    expect(read(toCsv(rows))).toEqual(rows);
  });

  test("rows by key, bare values and rules", () => {
    expect(toCsv({ tea: { n: 1 }, jam: { m: 2 } })).toBe("key,n,m\ntea,1,\njam,,2\n");
    expect(toCsv([1, 2])).toBe("value\n1\n2\n");
    const { rows } = flock({ rows: [{ n: 1, twice: formula("n * 2"), tags: ["a"] }] });
    expect(errorOf(() => toCsv(rows)).path).toBe("rows[0].tags");
    expect(toCsv(rows, { bestEffort: true, rules: "omit" })).toBe('n,tags\n1,"[""a""]"\n');
  });
});

describe("editing", () => {
  const sheet = [
    "Stock;;;;",
    "",
    "note;size;due;paid;id",
    '"Tea";1.200,50 €;23.04.2027;TRUE;1',
    ";;;;",
    '"two\r\nlines"; 3,00 €;01.05.2027;FALSE;2',
    "",
  ].join("\r\n");
  const edited = (csv, edit, options = {}) => {
    const rows = flock(fromCsv(csv));
    edit(rows);
    return rewriteCsv(csv, rows, { strict: true, ...options });
  };

  test.each([
    ["size", 2400.5, "1.200,50 €", "2.400,50 €"],
    ["size", 0.125, "1.200,50 €", "0,125 €"],
    ["size", null, "1.200,50 €", ""],
    ["due", day("2028-01-09"), "23.04.2027", "09.01.2028"],
    ["paid", false, "TRUE", "FALSE"],
    ["note", "=Jam", '"Tea"', '"\'=Jam"'],
  ])("a new %s changes one cell, in its style", (key, value, before, after) => {
    const result = edited(sheet, (rows) => Object.assign(rows[0], { [key]: value }));
    expect(result).toBe(sheet.replace(before, after));
  });

  test("rows and columns come and go", () => {
    const csv = "a,b\n1,10%\n2,20%";
    expect(edited(csv, (rows) => rows.push({ b: 0.07, a: 3 }))).toBe(`${csv}\n3,7%`);
    expect(edited(csv, (rows) => rows.reverse())).toBe("a,b\n2,20%\n1,10%");
    expect(edited(csv, (rows) => rows.splice(0))).toBe("a,b");
    expect(edited(csv, (rows) => Object.assign(rows[1], { c: "x" }))).toBe(
      "a,b,c\n1,10%,\n2,20%,x",
    );
    expect(edited(csv, (rows) => rows.map((it) => delete it.a))).toBe("b\n10%\n20%");
  });

  test("an edit that leaves the file ambiguous says so", () => {
    const csv = "due\n03/04/2027\n25/04/2027\n";
    expect(errorOf(() => edited(csv, (rows) => rows.pop())).message).toMatch(/dateOrder.*dmy/);
  });

  test("any rows saved over a sheet read back", () => {
    const options = { decimal: ",", dateOrder: "dmy", ...asText };
    const rows = fc.array(fc.oneof(row, fc.constantFrom(...fromCsv(sheet))));
    const property = fc.property(rows, (wanted) => {
      expect(fromCsv(rewriteCsv(sheet, wanted, options), options)).toEqual(wanted);
    });
    fc.assert(property, runs(3));
  });
});
