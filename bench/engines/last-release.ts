import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";

const COMMIT = "d99eb5c";
const root = join(import.meta.dirname, "../..");
const folder = join(root, ".cache/release-0.2");

/** Builds release 0.2 with its own scripts, once. It needs the repository's history. */
export function buildLastRelease(): void {
  if (existsSync(join(folder, "dist/index.js"))) return;
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", COMMIT], { cwd: root, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  execSync("npm run setup && npm run build:js", { cwd: folder });
}
