// Files that Python's libraries write, or that are written for them.
import { flock, snapshot } from "flock-signals";
import { config, fieldInfo } from "flock-signals/config";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { rewrite } from "../src/internal.ts";

describe("!!python/object", () => {
  const SHEET = `skills:
- !!python/object:app.Skill {level: 2}
- !!python/object:__main__.Feat
  bonuses: &id001 {}
  level: 1 # so far
- !!python/object:__main__.Feat
  bonuses: *id001
`;

  test("is a plain map, and keeps its tag when it is edited", () => {
    const sheet = flock(fromYaml(SHEET));
    expect(snapshot(sheet).skills).toEqual([
      { level: 2 },
      { bonuses: {}, level: 1 },
      { bonuses: {} },
    ]);
    sheet.skills[1].level = 3;
    expect(rewrite(SHEET, sheet)).toBe(SHEET.replace("1 #", "3 #"));
  });

  test.each(["Skill", "app.Skill"])("is an instance, given a codec called %s", (name) => {
    class Skill {
      constructor(readonly level: number) {}
    }
    const types = {
      [name]: {
        class: Skill,
        encode: ({ level }) => ({ level }),
        decode: ({ level }) => new Skill(level),
      },
    };
    const sheet = flock(fromYaml(SHEET, { types }));
    expect(sheet.skills[0]).toStrictEqual(new Skill(2));
    expect(rewrite(SHEET, sheet, { types })).toBe(SHEET);
  });

  test.each([
    "!!python/object/new:app.Skill [1]",
    "!!python/object:app.Skill { f: !!python/name:app.f '' }",
  ])("%s still needs Python", (text) => {
    expect(() => fromYaml(`a: ${text}`)).toThrow(/needs Python/);
  });
});

describe("ml_collections' to_yaml()", () => {
  const TAG = "!!python/object:ml_collections.config_dict.config_dict";
  const reference = (type, value, more = "_ops: [], _required: false") =>
    `${TAG}.FieldReference {_field_type: !!python/name:builtins.${type} '', ${more}, _value: ${value}}`;
  const dumped = (more = "") => `${TAG}.ConfigDict
_convert_dict: true
_fields:
  lr: &id001 ${reference("float", "0.1")}
  model: ${TAG}.FrozenConfigDict
    _fields:
      shape: !!python/tuple
      - 1
    _locked: false
  same: *id001
  seed: ${reference("int", "null")}
${more}_locked: false
_type_safe: true
`;

  test("gives its fields, and can be saved again", () => {
    const cfg = config(fromYaml(dumped()));
    const fields = { lr: 0.1, model: { shape: [1] }, same: 0.1, seed: null };
    expect([snapshot(cfg), fieldInfo(cfg, "seed").type]).toEqual([fields, "integer"]);
    cfg.lr = 0.2;
    const saved = rewrite(dumped(), cfg, { onWarning() {} });
    expect(snapshot(config(fromYaml(saved)))).toEqual({ ...fields, lr: 0.2 });
  });

  test("keeps a field required, and refuses one that Python calculates", () => {
    const required = dumped(`  data: ${reference("str", "null", "_ops: [], _required: true")}\n`);
    expect(errorOf(() => config(fromYaml(required)).data).code).toBe("required");
    const lazy = dumped(`  twice: ${reference("float", "*id001", "_ops: [x]")}\n`);
    expect(() => fromYaml(lazy)).toThrow(/12:10: twice: .*calculated by Python.*!rule/);
  });
});

describe("a file for Hydra", () => {
  function warningsOf(text) {
    const found = [];
    fromYaml(text, {
      onWarning: ({ location, reason }) => found.push([location.line, reason.split(":")[0]]),
    });
    return found;
  }
  const HYDRA = `# @package _global_
defaults:
  - _self_
  - override /db: mysql
  - logger: null
a: \${b.c}
b: { c: "\${oc.env:HOME}/x", d: ??? }
e: ???
`;

  test("has one warning for each thing that is not resolved", () => {
    expect(warningsOf(HYDRA)).toEqual([
      [1, "# @package is not resolved"],
      [2, "a defaults list is not resolved"],
      [6, expect.stringMatching(/^\$\{\.\.\.\} is not resolved/)],
      [7, "??? is not resolved, here or below"],
    ]);
    expect(() => fromYaml(HYDRA, { strict: true })).toThrow(/not resolved/);
  });

  test.each([
    "defaults: [1, 2]",
    "defaults: { a: b }",
    "defaults: [{ a: 1, b: 2 }]",
    "defaults: !!seq [a]",
    "a: { defaults: [b] }\n# @package x",
    `a: !!str \${b}\nc: !!str ???`,
    `b: 1\na: !rule "\`\${b}\`"`,
  ])("is not seen in %j", (text) => {
    expect(warningsOf(text)).toEqual([]);
  });
});
