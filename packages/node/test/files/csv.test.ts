import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { writeAllAtomically } from "@flock-signals/node/internal";
import { fromText, rewriteAll } from "@flock-signals/serialize/internal";
import { flock, snapshot } from "flock-signals";
import { loadFile, saveFile, watchFile } from "flock-signals/node";
import { expect, onTestFinished, test } from "vitest";
import { encodings, folder } from "./helpers.ts";

const MODEL = "vat: 0.25 # high\nrows: !csv data/rows.csv\ntotal: !rule sum(rows, r => r.price)\n";
const ROWS = "name;price\r\nCafé;1,50 €\r\nTea;2,00 €\r\n";

async function opened(files = {}) {
  const place = folder({ "m.yaml": MODEL, "data/rows.csv": ROWS, ...files });
  return { ...place, model: flock(await loadFile(place.at("m.yaml"))) };
}

test.each(encodings)("a CSV file in %s loads, and is saved in it", async (_, encode) => {
  const { at } = folder({ "a.csv": encode(ROWS) });
  const rows = flock(await loadFile(at("a.csv")));
  rows[1].price = 3;
  await saveFile(rows, at("a.csv"));
  expect(readFileSync(at("a.csv"))).toEqual(encode(ROWS.replace("2,00", "3,00")));
});

test.each([
  ["windows-1252", [0x80, 0xe9], "€é", [0xe9, 0x80]],
  ["shift_jis", [0x93, 0xfa, 0x96, 0x7b], "日本", [0x96, 0x7b, 0x93, 0xfa]],
])("a file in %s needs the option, and stays in it", async (encoding, bytes, text, reversed) => {
  const csv = (cell) => Buffer.from([...Buffer.from("name\n"), ...cell, 10]);
  const link = `rows: !csv { file: a.csv, encoding: ${encoding} }\n`;
  const { at, read } = folder({ "a.csv": csv(bytes), "m.yaml": link });
  await expect(loadFile(at("a.csv"))).rejects.toThrow(/a\.csv:2:1: .*encoding/);
  const model = flock(await loadFile(at("m.yaml")));
  expect(model.rows[0].name).toBe(text);
  model.rows[0].name = [...text].reverse().join("");
  await saveFile(model, at("m.yaml"));
  expect(readFileSync(at("a.csv"))).toEqual(csv(reversed));
  model.rows[0].name = "😀";
  const warnings = [];
  await saveFile(model, at("m.yaml"), { onWarning: (it) => warnings.push(it.message) });
  expect([read("a.csv"), warnings]).toEqual(["\uFEFFname\n😀\n", [expect.stringMatching(/UTF-8/)]]);
});

test("a new .tsv has tabs, and a workbook is told to become CSV", async () => {
  const { at, read } = folder({ "b.csv": "PK\x03\x04..", "m.yaml": "a: !csv a.xlsx" });
  await saveFile([{ a: 1, b: "x" }], at("a.tsv"));
  expect(read("a.tsv")).toBe("a\tb\n1\tx\n");
  for (const name of ["a.xlsx", "b.csv", "m.yaml"]) {
    await expect(loadFile(at(name))).rejects.toThrow(/save the sheet as CSV/);
  }
  await expect(saveFile([], at("a.xlsx"))).rejects.toThrow(/as CSV/);
});

test("an edit goes to the file that holds it, and the other is not touched", async () => {
  const { at, read, model } = await opened();
  expect(model.total).toBe(3.5);
  const { ino } = statSync(at("data/rows.csv"));
  model.vat = 0.2;
  await saveFile(model, at("m.yaml"));
  expect(statSync(at("data/rows.csv")).ino).toBe(ino);
  model.rows[0].price = 1.75;
  await saveFile(model, at("m.yaml"));
  expect(read("m.yaml")).toBe(MODEL.replace("0.25", "0.2"));
  expect(read("data/rows.csv")).toBe(ROWS.replace("1,50", "1,75"));
  await saveFile(model, at("copy.yaml"));
  expect(snapshot(flock(await loadFile(at("copy.yaml"))))).toEqual(snapshot(model));
});

test("of two saves at once the later wins, even if it undoes the earlier", async () => {
  const { at, read, model } = await opened();
  const saves = [9, 1.5].map((price) => {
    model.rows[0].price = price;
    return saveFile(model, at("m.yaml"));
  });
  await Promise.all(saves);
  expect(read("data/rows.csv")).toBe(ROWS);
});

test("in JSON, a link needs format 2", async () => {
  const json = '{ "$format": 2, "rows": { "$csv": "a.csv" } }';
  const { at, read } = folder({ "m.json": json, "a.csv": "n\n1\n" });
  const model = flock(await loadFile(at("m.json")));
  model.rows.push({ n: 2 });
  await saveFile(model, at("m.json"));
  expect([read("m.json"), read("a.csv")]).toEqual([json, "n\n1\n2\n"]);
});

test("an edit that would change how the file is read adds the option to the link", async () => {
  const csv = "code,due\nA1,25/04/2027\n12,03/04/2027\n";
  const { at, read } = folder({ "m.yaml": "rows: !csv a.csv # mine\n", "a.csv": csv });
  const model = flock(await loadFile(at("m.yaml"), { onWarning() {} }));
  model.rows.shift();
  await saveFile(model, at("m.yaml"));
  expect(read("m.yaml")).toMatch(/# mine.*dateOrder: dmy.*code: text/s);
  expect(await loadFile(at("m.yaml"))).toEqual(snapshot(model));
});

test.each([
  ["a list", (rows) => (rows[1].price = [1]), "rows[1].price"],
  ["text among numbers", (rows) => rows.push({ name: "x", price: "ask" }), "rows[2].price"],
  ["a row that is no object", (rows) => rows.push(5), "rows[2]"],
  ["a row of blanks", (rows) => rows.push({}), "rows[2]"],
])("%s is refused by its path, and nothing is saved", async (_, edit, path) => {
  const { at, read, model } = await opened();
  model.vat = 0;
  edit(model.rows);
  await expect(saveFile(model, at("m.yaml"))).rejects.toMatchObject({ path });
  expect([read("m.yaml"), read("data/rows.csv")]).toEqual([MODEL, ROWS]);
});

test("if the last file cannot be replaced, the first is put back", async () => {
  const { at, read } = folder({ "a.csv": "old", "m.yaml": "old" });
  const beforeReplace = () => {
    rmSync(at("m.yaml"));
    mkdirSync(at("m.yaml"));
  };
  const writes = ["a.csv", "m.yaml"].map((name) => ({ path: at(name), data: "new" }));
  await expect(writeAllAtomically(writes, { beforeReplace })).rejects.toThrow(/m\.yaml/);
  expect([read("a.csv"), readdirSync(at()).sort()]).toEqual(["old", ["a.csv", "m.yaml"]]);
});

test("two keys that share a file cannot be saved with different rows", async () => {
  const { at, model } = await opened({ "m.yaml": "a: &r !csv data/rows.csv\nb: *r\n" });
  model.a.pop();
  await expect(saveFile(model, at("m.yaml"))).rejects.toThrow(/a file of its own/);
});

test.each([
  ["../outside.csv", /not in or under/],
  ["/outside.csv", /not in or under/],
  ["link.csv", /leads out/],
  ["notes.yaml", /reads \.csv/],
  ["missing.csv", /no such file/],
  ["{ file: a.csv, dateorder: dmy }", /Did you mean "dateOrder"/],
])("!csv %s is refused at its line", async (link, message) => {
  const { at } = folder({ "in/m.yaml": `a: 1\nb: !csv ${link}\n`, "outside.csv": "a\n1\n" });
  symlinkSync(at("outside.csv"), at("in/link.csv"));
  const error = await loadFile(at("in/m.yaml")).catch((it) => it);
  expect([error.message, error.location.line]).toEqual([expect.stringMatching(message), 2]);
});

test("linked files count towards the model's limits, each time that they are named", async () => {
  const { at } = folder({ "m.yaml": "a: &r !csv a.csv\nb: [*r, *r]\n", "a.csv": "n\n1\n2\n3\n" });
  await expect(loadFile(at("m.yaml"), { limits: { nodes: 20 } })).rejects.toThrow(/over 20/);
});

test("a codec named csv wins", async () => {
  const types = { csv: { class: URL, encode: String, decode: (it) => new URL(it) } };
  const { at, read } = folder({ "m.yaml": "a: !csv file:///a # mine\n" });
  const model = flock(await loadFile(at("m.yaml"), { types }));
  model.a = new URL("b", model.a);
  await saveFile(model, at("m.yaml"), { types });
  expect(read("m.yaml")).toBe("a: !csv file:///b # mine\n");
});

test("a watcher follows the CSV file, and keeps the rows that stay", async () => {
  const { at, write, model } = await opened();
  const [first] = model.rows;
  await new Promise((onChange, onError) => {
    onTestFinished(watchFile(model, at("m.yaml"), { onChange, onError }));
    write("data/rows.csv", `${ROWS}Jam;4,00 €\r\n`);
  });
  expect([model.total, model.rows[0] === first]).toEqual([7.5, true]);
});

test("a page loads and saves a link with the texts alone", () => {
  const openCsv = ({ file }) => ({ file, text: ROWS });
  const model = flock(fromText(MODEL, { openCsv }));
  model.rows.pop();
  expect(rewriteAll(MODEL, model, { openCsv })).toEqual({
    text: MODEL,
    csv: new Map([["data/rows.csv", "name;price\r\nCafé;1,50 €\r\n"]]),
  });
});
