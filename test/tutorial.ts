// Follows a tutorial in an empty folder: writes each titled block to its file, and runs each
// `console` block. In the expected output, a line of `...` stands for any lines.
import { spawnSync } from "node:child_process";
import {
  closeSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

const root = join(import.meta.dirname, "..");
const PROGRAMS = {
  "flock-signals": "dist/cli.js",
  jiti: "node_modules/jiti/lib/jiti-cli.mjs",
  tsc: "node_modules/typescript/bin/tsc",
};

/** The package stands where an install would put it, and the rest is found in the checkout above. */
function emptyProject() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "tutorial-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const installed = join(folder, "node_modules/flock-signals");
  cpSync(join(root, "package.json"), join(installed, "package.json"));
  cpSync(join(root, "dist"), join(installed, "dist"), { recursive: true });
  return folder;
}

function outputOf(command, folder) {
  const [, program, ...args] = command.match(/'[^']*'|\S+/g).map((it) => it.replaceAll("'", ""));
  const home = program === "flock-signals" ? join(folder, "node_modules", program) : root;
  // A terminal shows both streams as one.
  const screen = join(folder, ".screen");
  const output = openSync(screen, "w");
  const stdio = ["ignore", output, output];
  spawnSync(process.execPath, [join(home, PROGRAMS[program]), ...args], { cwd: folder, stdio });
  closeSync(output);
  return readFileSync(screen, "utf8");
}

function patternFor(expected) {
  const lines = expected.split("\n").slice(0, -1);
  const literal = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const parts = lines.map((line) => (line === "..." ? "(?:.*\n)*" : `${literal(line)}\n`));
  return new RegExp(`^${parts.join("")}$`);
}

/** Gives the folder as the tutorial leaves it. */
export function followTutorial(name) {
  const folder = emptyProject();
  const text = readFileSync(join(root, "docs/tutorials", name), "utf8");
  for (const [, language, file, body] of text.matchAll(
    /^```(\w+)(?: title="(.+?)")?\n(.*?)^```$/gms,
  )) {
    if (file) writeFileSync(join(folder, file), body);
    if (language !== "console") continue;
    for (const step of body.split(/^\$ /m).slice(1)) {
      const [, command, expected] = step.match(/^(.*?)\n(.*)$/s);
      expect.soft(outputOf(command, folder), command).toMatch(patternFor(expected));
    }
  }
  return folder;
}
