import { sourceOf } from "@flock-signals/core/internal";
import fc from "fast-check";
import { check, FlockError, flock } from "flock-signals";
import { fromJson, fromYaml, toYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { fixture, formats, runs } from "./helpers.ts";

function warningsOf(read, text) {
  const warnings = [];
  return { value: read(text, { onWarning: (it) => warnings.push(it.message) }), warnings };
}

describe("YAML", () => {
  test.each([
    ["1e-4", 1e-4],
    ["0.", 0],
    ["-.5", -0.5],
    [".", "."],
    ["1_000", 1000],
    ["0x1F", 31],
    ["0o17", 15],
    ["9007199254740993", 9007199254740993n],
    ["True", true],
    ["off", false],
    ["y", "y"],
    ["~", null],
    ["", null],
    ["None", "None"],
    ["(1, 2)", "(1, 2)"],
    ["12:30", "12:30"],
    ["1.2.3", "1.2.3"],
    ["2030-01-31 9:30:00 -5", new Date("2030-01-31T14:30:00Z")],
    ["2030-02-30", "2030-02-30"],
    ["!!str 12", "12"],
    ["!!float 1", 1],
    ["!!python/tuple [1, !!python/tuple [2]]", [1, [2]]],
    ["!!python/tuple\n- 1\n- 2", [1, 2]],
    ["!!set { x, y }", new Set(["x", "y"])],
    ["!!binary |\n  AQ\n  ID", Uint8Array.of(1, 2, 3)],
    ["[x: 1, y]", [{ x: 1 }, "y"]],
    ["{ x, 1: 2, on: 3 }", { x: null, 1: 2, on: 3 }],
  ])("a: %s", (written, value) => {
    expect(fromYaml(`a: ${written}\n`)).toEqual({ a: value });
  });

  test.each([
    ["a byte-order mark and CRLF", "\uFEFFa:\r\n  b: [1, 2]\r\n"],
    ["old Mac line endings", "a:\r  b: [1, 2]\r"],
    ["document marks", "%YAML 1.1\n---\na: { b: [1, 2] }\n...\n---\n# nothing\n"],
    ["a list continued at its key's indentation", "a:\n  b: [1, # one\n  2]\n"],
    ["a list continued in the first column", "a:\n  b: [\n1,\n2,\n]\n"],
    ["comments with no space before them", "a:\n  b: [1,# one\n    2]# two\n"],
    ["a tab after the colon", "a:\n  b:\t[1,\t2]\n"],
    ["explicit keys", "? a\n: ? b\n  : [1, 2]\n"],
  ])("%s", (_, text) => {
    expect(fromYaml(text)).toEqual({ a: { b: [1, 2] } });
  });

  test("a file with nothing in it is an empty model", () => {
    expect(["", "# soon\n", "---\n"].map((it) => fromYaml(it))).toEqual([{}, {}, {}]);
  });

  test("aliases are copies; own keys win over <<, and earlier merges over later", () => {
    const model = flock(
      fromYaml(`
        a: &a { x: 1, y: 1, twice: !rule x * 2 }
        b: &b { y: 2, z: 2 }
        c: { x: 3, <<: [*a, *b] }
        d: *a
        e: { "<<": 1 }`),
    );
    model.d.x = 4;
    expect({ ...model.c }).toEqual({ x: 3, y: 1, twice: 6, z: 2 });
    expect([model.a.twice, model.d.twice, model.e["<<"]]).toEqual([2, 8, 1]);
  });

  test("every key has its place, and its text if that was not quoted", () => {
    const { a } = fromYaml("a:\n  n: 1.10\n  q: '1'\n  list:\n    - None\n", { file: "f.yaml" });
    expect([sourceOf(a, "n"), sourceOf(a, "q"), sourceOf(a.list, 0)]).toEqual([
      { location: { file: "f.yaml", line: 2, column: 3 }, unquoted: "1.10" },
      { location: { file: "f.yaml", line: 3, column: 3 } },
      { location: { file: "f.yaml", line: 5, column: 7 }, unquoted: "None" },
    ]);
  });

  test("a leading zero is octal, with a warning where that changes the number", () => {
    const { value, warnings } = warningsOf(fromYaml, "a: 07\nb: 0755\n");
    expect(value).toEqual({ a: 7, b: 493 });
    expect(warnings).toEqual([expect.stringMatching(/^input:2:4: b: .*octal/)]);
  });

  test.each([
    ["a:\n\tb: 1\n", 2, /tabs/],
    ["a:\n\u00a0\u00a0b: 1\n", 2, /no-break/],
    ["a: 1\nb:\u00a02\nc: 3\n", 2, /no-break/],
    ["a: 1\n---\nb: 2\n", 2, /second YAML document/],
    ["a: 1\nb: !include other.yaml\n", 2, /b: unknown tag !include/],
    ["a: !rules b\n", 1, /Did you mean !rule\?/],
    ["a: !!js/function f\n", 1, /unknown tag !!js\/function/],
    ['a:\n  b: !!python/object/apply:eval ["1"]\n', 2, /a\.b: .*needs Python.*!rule/],
    ["a: !!python/name:math.pi\n", 1, /needs Python/],
    ["a: [1, 2\nb: 3\nc: 4\n", 1, /never closed/],
    ["a: 'x\nb: 'y'\n", 1, /quote is not closed/],
    ["a: *.txt\n", 1, /no anchor.*quote/],
    ['a: "C:\\data"\n', 1, /single quotes/],
    ["a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> other\n", 2, /merge conflict/],
    ["```yaml\na: 1\n```\n", 1, /Markdown fence/],
    ["a: 1\n<<: 2\n", 2, /<< takes a map/],
    ["a: {{ template }}\n", 1, /key must be text/],
    ["a: !bigint 1.5\n", 1, /takes digits/],
    ["a: !sweep 1\n", 1, /takes a list/],
    ["a: !ref b..c\n", 1, /not a path/],
    ["a: !rule\n", 1, /takes a formula/],
    ["a=1\nb=2\n", 1, /map or a list/],
    ["a\0:\0", 1, /UTF-16/],
    ["a: !new 1\n$format: 3\n", 2, /format 3.*Upgrade/],
    ["$format: csv\n", 1, /reserved/],
  ])("%j is refused with its line and cause", (text, line, message) => {
    const error = errorOf(() => fromYaml(text, { file: "m.yaml" }));
    expect(error).toMatchObject({ code: "syntax", location: { file: "m.yaml", line } });
    expect(error.message).toMatch(message);
  });

  test.each([
    "x: !rule a ? b : c",
    "x: !rule a ? b : c\ny: 1",
    "x:\n  - !rule a ? b : c",
    "x: [!rule a ? b : c]",
    'x: !rule a + " #" + b',
    'x: !rule "#" + a',
    "x: !rule [a, b]",
    "x: !rule [a, b].length",
    "x: !rule { n: a }",
    "x: !rule !a",
    "x: !rule `${a}`",
    "x: { y: !rule max(a, b) }",
    "x: !rule rows.map(r => ({ n: r }))",
    "x: !rule a\n  ? b\n  : c",
  ])("%j is told to quote its formula", (text) => {
    const error = errorOf(() => fromYaml(`a: 1\n${text}\n`));
    expect(error.message).toMatch(/Quote the whole formula/);
    expect(error.location.line).toBeGreaterThan(1);
  });

  test("a comment may follow a formula, and is not blamed for its faults", () => {
    expect(flock(fromYaml("a: 2\nb: !rule a * 2 # twice\n")).b).toBe(4);
    expect(errorOf(() => fromYaml("b: !rule a * # twice\n")).message).not.toMatch(/Quote/);
  });

  test.each([
    "x: !rule a + ) b",
    "x: !rule '''a'' + ) b'",
    'x: !rule "\\"a\\" + ) b"',
    "x: !rule >-\n  a +\n  b + ) c",
    "x: !rule |\n  a +\n    ) c",
  ])("the fault in %j is placed at its character", (text) => {
    const lines = text.slice(0, text.indexOf(")") + 1).split("\n");
    const { location, path } = errorOf(() => fromYaml(text));
    expect(location).toMatchObject({ line: lines.length, column: lines.at(-1).length });
    expect(path).toBe("x");
  });

  test('with errors: "record", check lists every bad value with its line', () => {
    const model = flock(fromYaml("a: !rule 1 +\nb: 2\nc: [!what x]\n", { errors: "record" }));
    const problems = check(model).map(({ path, error }) => [path, error.location.line]);
    expect(problems).toEqual([
      ["a", 1],
      ["c[0]", 3],
    ]);
  });

  test("a recorded formula is saved as it was", () => {
    const text = "a: !rule 1 +\n";
    expect(toYaml(flock(fromYaml(text, { errors: "record" })))).toBe(text);
  });

  test("an anchor inside itself is a cycle", () => {
    expect(errorOf(() => fromYaml("a: &a [*a]")).code).toBe("cycle");
  });

  test("aliases count towards the limits", () => {
    const level = (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(10)}]\n`;
    const laughs = `a0: &a0 !rule 1\n${Array.from({ length: 30 }, (_, n) => level(n)).join("")}`;
    expect(errorOf(() => fromYaml(laughs)).message).toMatch(/over 1000000 values/);
    const link = (n) => `a${n + 1}: &a${n + 1} { <<: *a${n} }\n`;
    const chain = `a0: &a0 {}\n${Array.from({ length: 5000 }, (_, n) => link(n)).join("")}`;
    expect(errorOf(() => fromYaml(chain)).code).toBe("limit");
  });
});

describe("JSON", () => {
  test("agrees with JSON.parse", () => {
    const property = fc.property(fc.array(fc.jsonValue()), fc.nat(2), (data, indent) => {
      const text = JSON.stringify(data, null, indent);
      expect(fromJson(text)).toEqual(JSON.parse(text));
    });
    fc.assert(property);
  });

  test("takes a mark, comments, trailing commas and Python's NaN", () => {
    const text = '\uFEFF// top\r\n{ "a": [NaN, -Infinity,], /* b */ "b": "//", }';
    expect(fromJson(text)).toEqual({ a: [NaN, -Infinity], b: "//" });
  });

  test("other $ keys are ordinary", () => {
    const data = {
      $schema: "s",
      a: { $ref: "#/b" },
      b: { $rule: "x", $format: 2 },
      c: { $set: 1 },
    };
    expect(fromJson(JSON.stringify(data))).toEqual(data);
  });

  test.each([
    ['{\n"a": 1\n"b": 2}', 3, /comma/],
    ["{\n'a': 1}", 2, /double quotes/],
    ['{"a":\nNone}', 2, /found None/],
    ['{"a": "C:\\data"}', 1, /bad string/],
    ['{"a": [1,\n2', 1, /never closed/],
    ["{}\n{}", 2, /one JSON value/],
    ["{} /* open", 1, /never closed/],
    ["", 1, /end of the file/],
    ["12", 1, /map or a list/],
    ['{"a": {"$rule": {}}}', 1, /\$rule takes a formula.*\$data/],
    ['{"a": {"$rule": 1}}', 1, /\$rule takes a formula/],
    ['{"$format": 3}', 1, /format 3/],
  ])("%j is refused with its line and cause", (text, line, message) => {
    const error = errorOf(() => fromJson(text));
    expect(error).toMatchObject({ code: "syntax", location: { line } });
    expect(error.message).toMatch(message);
  });
});

describe.each(formats)("$name", ({ name, read, write }) => {
  test("of a repeated key the last wins, and the warning names both lines", () => {
    const { value, warnings } = warningsOf(read, '{\n"a": 1,\n"b": 2,\n"a": 3\n}');
    expect(value).toEqual({ a: 3, b: 2 });
    expect(warnings).toEqual([expect.stringMatching(/"a".*line 2.*line 4/)]);
  });

  test("no key reaches a prototype", () => {
    const data = read('{ "__proto__": { "x": 1 }, "constructor": { "prototype": { "x": 1 } } }');
    expect(Object.keys(data)).toEqual(["__proto__", "constructor"]);
    expect([data.x, {}.x]).toEqual([undefined, undefined]);
  });

  test("each limit is exact, and can be moved", () => {
    const sum = write(fromYaml("a: !rule sum(range(100))"));
    const cases = [
      ["bytes", '["é"]', 6],
      ["depth", "[[[1]]]", 3],
      ["nodes", "[1, [2]]", 4],
      ["formulaLength", sum, 15],
    ];
    for (const [limit, text, needed] of cases) {
      expect(read(text, { limits: { [limit]: needed } })).toBeTypeOf("object");
      expect(errorOf(() => read(text, { limits: { [limit]: needed - 1 } })).code).toBe("limit");
    }
    expect(errorOf(() => flock(read(sum, { limits: { formulaSteps: 20 } })).a).code).toBe("limit");
    expect(errorOf(() => read("[]", { limits: { depth: NaN } })).code).toBe("bad-argument");
  });

  test("the default limits hold without overflowing the stack", () => {
    const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);
    expect(flock(read(nested(200)))).toHaveLength(1);
    for (const text of [nested(201), nested(100_000), `["${"x".repeat(2 ** 24)}"]`]) {
      expect(errorOf(() => read(text)).code).toBe("limit");
    }
  });

  test("formulas may call the functions that are passed in", () => {
    const text = write(fromYaml("a: !rule twice(2)"));
    expect(flock(read(text, { functions: { twice: (n) => n * 2 } })).a).toBe(4);
  });

  test("a damaged file loads or gives a located FlockError", () => {
    const sample = fixture(`format-1.${name}`).replace(/^.*(Url|Cents).*\n/gm, "");
    const scraps = [
      ..."-?:,[]{}#&*!|>\"'%\\\t\n /",
      "&a ",
      "*a",
      "<<: ",
      "!rule ",
      "---\n",
      "? ",
      "",
    ];
    const cut = fc.tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom(...scraps));
    const damaged = fc
      .array(cut, { minLength: 1, maxLength: 3 })
      .map((cuts) =>
        cuts.reduce((s, [at, n, add]) => s.slice(0, at) + add + s.slice(at + n), sample),
      );
    const noise = fc.array(fc.constantFrom(...scraps, "a", "1"), { maxLength: 14, size: "max" });
    const property = fc.property(
      fc.oneof(
        damaged,
        noise.map((it) => it.join("")),
      ),
      (text) => {
        try {
          return typeof flock(read(text, { onWarning() {} })) === "object";
        } catch (error) {
          if (!(error instanceof FlockError)) throw error;
          return error.location.line >= 1 && error.location.column >= 1;
        }
      },
    );
    fc.assert(property, runs(10));
  });
});
