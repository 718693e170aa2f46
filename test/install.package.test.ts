// What users receive: the package, installed outside the checkout from a tarball and from git.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const root = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "flock-signals-"));
const LARGEST_INSTALL = 10_000_000;
const MINUTES = 60_000;

// What npm tells the scripts that it runs would leak this checkout's settings into the installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(ignore|local))/i.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const tool = (name) => join(root, "node_modules/.bin", name);

let tarball;
beforeAll(() => {
  const copy = join(scratch, "checkout");
  run(scratch, "git", "clone", "--quiet", root, copy);
  run(copy, "npm", "pack", "--pack-destination", scratch);
  tarball = join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith(".tgz")),
  );
}, 10 * MINUTES);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("publint and attw find nothing", () => {
  expect(run(root, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  expect(
    spawnSync(tool("attw"), [tarball, "--profile", "esm-only"], { encoding: "utf8" }),
  ).toMatchObject({ status: 0 });
});

describe("Jest, in its default CommonJS mode", () => {
  const app = join(scratch, "jest");

  beforeAll(() => {
    cpSync(join(import.meta.dirname, "fixtures/jest"), app, { recursive: true });
    writeFileSync(join(app, "package.json"), '{ "private": true, "jest": {} }');
    const peers = [
      "react@19",
      "react-dom@19",
      "@types/react@19",
      "vue@3",
      "svelte@5",
      "solid-js@1",
    ];
    const packages = [tarball, "jest@30", "jest-environment-jsdom@30", ...peers];
    run(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  }, 15 * MINUTES);

  test.each(["node", "jsdom"])("uses the library in its %s environment", (environment) => {
    const jest = join(app, "node_modules/.bin/jest");
    const suites = [`in-${environment}`, "both", "everyday", "bindings"];
    const report = JSON.parse(run(app, jest, "--json", "--env", environment, ...suites));
    expect(report).toMatchObject({ success: true, numPassedTestSuites: suites.length });
  });

  test("leaves Node and bundlers one library for both require and import", () => {
    expect(run(app, "node", "one-graph.mjs").trim()).toBe("true");
    const flags = ["--bundle", "--platform=node", "--outfile=bundle.cjs", "--log-level=error"];
    run(app, tool("esbuild"), "one-graph.mjs", ...flags);
    expect(run(app, "node", "bundle.cjs").trim()).toBe("true");
  });

  describe.each(["dist", "dist/cjs"])("a stack trace through %s", (build) => {
    const folder = join(app, "node_modules/flock-signals", build);
    const stack = (...flags) => run(app, "node", ...flags, "stack.cjs", folder);

    test("shows our names", () => {
      for (const text of [stack(), stack("--enable-source-maps")]) {
        const frames = text.split("\n").filter((line) => line.includes("/flock-signals/"));
        const names = frames.flatMap((frame) => frame.match(/([\w$]+) [[(]/)?.[1] ?? []);
        expect(names.slice(0, 2)).toEqual(["expectValues", "hash"]);
        // The rest are in core, which ran the rule. `h` overrides a method of signals-core.
        expect(names.length).toBeGreaterThan(4);
        expect(names.filter((name) => name.length < 3 && name !== "h")).toEqual([]);
      }
    });

    test("names our files and lines, when source maps are enabled", () => {
      const frames = stack("--enable-source-maps").matchAll(/\((\S+\.ts):(\d+):\d+\)/g);
      const lines = [...frames].map(
        ([, file, line]) => readFileSync(file, "utf8").split("\n")[line - 1],
      );
      expect(lines[0]).toContain("throw new FlockError(");
      expect(lines[1]).toContain('expectValues(cfg, "hash")');
    });

    test("has maps whose sources are all installed, under relative paths", () => {
      const sources = readdirSync(folder)
        .filter((file) => file.endsWith(".js.map"))
        .flatMap((file) => JSON.parse(readFileSync(join(folder, file), "utf8")).sources);
      expect(sources).not.toEqual([]);
      expect(sources.filter((it) => isAbsolute(it) || !existsSync(join(folder, it)))).toEqual([]);
    });
  });

  test("type-checks as CommonJS, as ts-jest does", () => {
    const flags = "--strict --noEmit --skipLibCheck --target es2022 --ignoreDeprecations 6.0";
    for (const modules of ["--module commonjs --moduleResolution node10", "--module node16"]) {
      const args = `${flags} ${modules} typed.ts`.split(" ");
      const { status, stdout } = spawnSync(tool("tsc"), args, { cwd: app, encoding: "utf8" });
      expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    }
  });

  test.each(["node16", "nodenext"])(
    "has types for every subpath in a .cts file, under %s",
    (module) => {
      const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
      const subpaths = Object.keys(exports).filter((subpath) => subpath !== "./package.json");
      const lines = subpaths.map(
        (it, i) => `export * as s${i} from "flock-signals${it.slice(1)}";`,
      );
      writeFileSync(join(app, "subpaths.cts"), lines.join("\n"));
      cpSync(join(app, "typed.ts"), join(app, "typed.cts"));
      const files = "subpaths.cts typed.cts mixed.cts";
      const args = `--strict --noEmit --module ${module} ${files}`.split(" ");
      const { status, stdout } = spawnSync(tool("tsc"), args, { cwd: app, encoding: "utf8" });
      expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    },
  );
});

describe.each([
  ["the tarball", () => tarball],
  ["a git URL", () => `git+file://${root}`],
])("installed from %s", (name, source) => {
  const app = join(scratch, name.replaceAll(" ", "-"));
  const command = join(app, "node_modules/.bin/flock-signals");

  let installed;

  beforeAll(() => {
    cpSync(join(import.meta.dirname, "fixtures/consumer"), app, { recursive: true });
    writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
    const args = ["install", "--no-audit", "--no-fund", "--prefer-offline", source()];
    installed = spawnSync("npm", args, { cwd: app, env, encoding: "utf8" });
    expect(installed.status, installed.stderr).toBe(0);
  }, 15 * MINUTES);

  test("has no script that npm runs or warns of at install", () => {
    const manifest = join(app, "node_modules/flock-signals/package.json");
    const scripts = Object.keys(JSON.parse(readFileSync(manifest, "utf8")).scripts);
    expect(scripts.filter((script) => /^(prepare|(pre|post)?install)$/.test(script))).toEqual([]);
    expect(installed.stderr).not.toMatch(/warn.*script/i);
  });

  test("is small, and brings no optional peer", () => {
    const modules = join(app, "node_modules");
    const files = readdirSync(modules, { recursive: true }).map((file) =>
      statSync(join(modules, file)),
    );
    const bytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
    console.log(`A plain install from ${name} takes ${bytes} bytes.`);
    expect(bytes).toBeLessThan(LARGEST_INSTALL);
    expect(
      ["react", "vue", "bullmq", "vega"].filter((peer) => existsSync(join(modules, peer))),
    ).toEqual([]);
  });

  test.each(["by-import.js", "by-require.cjs"])(
    "runs %s, with one core behind every subpath",
    (script) => {
      expect(run(app, "node", script).trim()).toBe("20 -> 50, sum 51");
    },
  );

  test("evaluates a file through the command", () => {
    expect(run(app, command, "eval", "model.yaml", "total", "--set", "qty=7").trim()).toBe("70");
  });

  test("persists a class, seeks a goal and loads the devtools", () => {
    expect(run(app, "node", "store.js").trim()).toBe("cost 8, side 3.000, inspect function");
  });

  test("builds a page that holds its model and its code", () => {
    run(app, command, "build", "model.yaml", "--out", "model.html");
    const page = readFileSync(join(app, "model.html"), "utf8");
    expect(page).toContain("price * qty");
    expect(page).toContain("content-security-policy");
    expect(page).not.toMatch(/<script[^>]* src=/);
  });

  test("sweeps a TypeScript config on workers, and says what to install for the rest", () => {
    const sweep = [
      "sweep",
      "config.ts",
      "--task",
      "task.ts",
      "--dir",
      "runs",
      "--sweep",
      "qty=1,3",
      "--workers",
      "2",
    ];
    run(app, command, ...sweep);
    expect(run(app, "node", "results.js").trim()).toBe("10,30");
    const missing = spawnSync(command, ["report", "runs", "--plots", "figures"], {
      cwd: app,
      encoding: "utf8",
    });
    expect([missing.status > 0, missing.stderr]).toEqual([
      true,
      expect.stringContaining("npm install vega"),
    ]);
  });

  test("serves the inspector", async () => {
    const server = spawn(command, ["serve", "model.yaml", "--port", "0"], { cwd: app });
    onTestFinished(() => server.kill());
    let printed = "";
    while (!/http:\S+\s/.test(printed)) printed += await once(server.stdout, "data");
    const [address] = printed.match(/http:\S+/);
    const script = (await (await fetch(address)).text()).match(/<script[^>]* src="([^"]+)"/)[1];
    expect((await fetch(new URL(script, address))).status).toBe(200);
  });

  test("is bundled by Vite", () => {
    run(app, tool("vite"), "build", "--logLevel", "error");
    const [script] = readdirSync(join(app, "dist/assets"));
    const page = `globalThis.document = { body: {}, createElement: () => ({ relList: { supports: () => true } }) };
      await import("./dist/assets/${script}"); console.log(document.body.textContent);`;
    expect(run(app, "node", "--input-type=module", "-e", page).trim()).toBe("50");
  });

  test.each(["nodenext", "bundler"])("type-checks a consumer with %s resolution", (resolution) => {
    mkdirSync(join(app, "node_modules/@types"), { recursive: true });
    if (!existsSync(join(app, "node_modules/@types/node")))
      symlinkSync(join(root, "node_modules/@types/node"), join(app, "node_modules/@types/node"));
    const module = resolution === "bundler" ? "esnext" : resolution;
    const flags = [
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--types",
      "node",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(
      spawnSync(tool("tsc"), [...flags, "typed.ts"], { cwd: app, encoding: "utf8" }),
    ).toMatchObject({ status: 0, stdout: "" });
  });
});
