import { snapshot } from "flock-signals";
import {
  config,
  deprecateKey,
  mergeEnv,
  origins,
  placeholder,
  renameKey,
} from "flock-signals/config";
import { parseFlags, registerParser } from "flock-signals/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { errorOf } from "../../../test/errors.ts";
import { folder } from "../../node/test/files/helpers.ts";

const make = () =>
  config({
    solver: { base_lr: 0.1, maxIter: 5 },
    MODEL: { TAG: "a" },
    on: false,
    sizes: [1, 2],
    a__b: 1,
    py: ["3.9"],
  });

function merged(env, cfg = make(), options = {}) {
  mergeEnv(cfg, env, { prefix: "APP", ...options });
  return cfg;
}

test.each([
  [{ APP_SOLVER__BASE_LR: "3e-4" }, { solver: { base_lr: 0.0003 } }],
  [{ app_solver__MAXITER: "010" }, { solver: { maxIter: 10 } }],
  [{ APP_MODEL__TAG: "007" }, { MODEL: { TAG: "007" } }],
  [{ APP_MODEL__TAG: "" }, { MODEL: { TAG: "" } }],
  [{ APP_ON: "1", APPLE: "x", APP_OFF: undefined }, { on: true }],
  [{ APP_SIZES__2: "9", APP_SIZES: "4,5,6" }, { sizes: [4, 5, 9] }],
  [{ APP_A__B: "2" }, { a__b: 2 }],
  [{ APP_PY: "3.10" }, { py: ["3.10"] }],
])("%o", (env, expected) => {
  expect(snapshot(merged(env))).toMatchObject(expected);
});

test.each([
  [
    { APP_SOLVER__BASE_RL: "1" },
    "unknown-key",
    /Did you mean "base_lr"\? \(from APP_SOLVER__BASE_RL\)/,
  ],
  [{ APP_MODEL__TAGS: "1" }, "unknown-key", /Did you mean "TAG"/],
  [{ APP_SOLVER_BASE_LR: "1" }, "unknown-key", /APP_SOLVER_BASE_LR/],
  [{ APP_SOLVER__: "1" }, "unknown-key", /APP_SOLVER__/],
  [{ APP___PROTO____X: "1" }, "unknown-key", /APP___PROTO____X/],
  [
    { APP_SOLVER__BASE_LR: "" },
    "type-mismatch",
    /^solver.base_lr: expected number.*APP_SOLVER__BASE_LR/,
  ],
  [{ APP_A__B: "2", app_a__b: "3" }, "bad-argument", /both set/],
])("%o is %s, and changes nothing", (env, code, message) => {
  const cfg = make();
  expect(errorOf(() => merged({ APP_ON: "1", ...env }, cfg))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
  expect(cfg.on).toBe(false);
});

test("keys that differ only in case need their own, and a prefix is required", () => {
  const twins = () => config({ lr: 1, Lr: 2 });
  expect(snapshot(merged({ APP_Lr: "3" }, twins(), { prefix: "APP_" }))).toEqual({ lr: 1, Lr: 3 });
  expect(() => merged({ APP_LR: "3" }, twins())).toThrow(/"lr" or "Lr"/);
  expect(() => mergeEnv(make(), {})).toThrow(/prefix/);
});

test("it knows retired keys, a schema's keys, new keys and registered parsers", () => {
  onTestFinished(registerParser("minutes", (text) => Number.parseInt(text, 10) * 60));
  const schema = z
    .object({ ema: z.object({ halfLife: z.number().default(1) }).optional() })
    .loose();
  const cfg = config({ wait: placeholder("minutes"), s: { x: 1 } }, { schema });
  deprecateKey(cfg, "s.useGpu");
  renameKey(cfg, "oldName", "wait");
  const onWarning = vi.fn();
  const env = {
    APP_EMA__HALFLIFE: "2",
    APP_EMA: "build",
    APP_WAIT: "2h",
    APP_S__USEGPU: "1",
    APP_S__NEW: "[1]",
  };
  expect(snapshot(merged(env, cfg, { onWarning, newKeys: true }))).toEqual({
    ema: { halfLife: 2 },
    wait: 120,
    s: { x: 1, new: [1] },
  });
  expect(onWarning.mock.calls).toMatchObject([[{ path: "s.useGpu" }]]);
  expect(errorOf(() => merged({ APP_S__USEGPU: "1" }, cfg, { strict: true })).reason).toMatch(
    /deprecated/,
  );
  expect(errorOf(() => merged({ APP_OLDNAME: "1" }, cfg)).code).toBe("renamed-key");
});

test("parseFlags applies the variables after the file and before the flags", async () => {
  const { at } = folder({ "a.yaml": "n: 2" });
  vi.stubEnv("FLOCKTEST_N", "3");
  onTestFinished(() => void vi.unstubAllEnvs());
  const flags = await parseFlags(["--config.n=4", "--config", at("a.yaml")], {
    config: { n: 1 },
    envPrefix: "FLOCKTEST",
  });
  expect(origins(flags.config, "n").map(({ source }) => source)).toEqual([
    "default",
    at("a.yaml:1"),
    "FLOCKTEST_N",
    "--config.n",
  ]);
  expect(flags.overrides).toEqual({ n: 4 });
});
