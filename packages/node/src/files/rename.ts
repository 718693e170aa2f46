import { renameSync } from "node:fs";
import { codeOf } from "./io-error.ts";

/** What Windows says while a virus scanner, an indexer or a reader has either file open. */
const LOCKED = ["EPERM", "EACCES", "EBUSY"];
const LONGEST_PAUSE_MS = 1024;

/** Renames a file over another. On Windows it waits about two seconds for one that is in use. */
export function renameOver(from: string, to: string): void {
  for (let pause = 1; ; pause *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isLocked = process.platform === "win32" && LOCKED.includes(codeOf(error) ?? "");
      if (!isLocked || pause > LONGEST_PAUSE_MS) throw error;
      // Callers count on nothing else in this process coming between their steps.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
