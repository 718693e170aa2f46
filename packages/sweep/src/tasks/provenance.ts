import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import type { Provenance } from "../store/run-folder.ts";

const GIT_TIMEOUT_MS = 10_000;
const STATUS = [
  "--no-optional-locks",
  "status",
  "--porcelain=v2",
  "--branch",
  "--untracked-files=no",
];

function isInRepository(folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, ".git")) || (parent !== folder && isInRepository(parent));
}

/** This machine, and the commit that a folder is at. Without git or a commit, it is the machine alone. */
export async function provenanceOf(folder: string): Promise<Provenance> {
  const host = hostname();
  if (!isInRepository(folder)) return { host };
  const options = { cwd: folder, timeout: GIT_TIMEOUT_MS, windowsHide: true };
  const status = await new Promise<string>((resolve) =>
    execFile("git", STATUS, options, (_, output) => resolve(output)),
  );
  const [, commit] = /^# branch\.oid ([\da-f]+)$/m.exec(status) ?? [];
  return commit ? { host, commit, ...(/^[12u] /m.test(status) && { dirty: true }) } : { host };
}
