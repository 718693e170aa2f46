// Shows that this process is alive, by writing to its claims. A write, unlike `utimes`, is dated by
// the file system, so machines need not agree on the time.
import { writeFile } from "node:fs";
import { clearInterval, setInterval } from "node:timers";
import { Worker } from "node:worker_threads";

const HEARTBEAT_MS = 5_000;

const PROGRAM = `
const { readdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const watches = new Map();
require("node:worker_threads").parentPort.on("message", ([id, watch]) =>
  watch ? watches.set(id, watch) : watches.delete(id));
const attempt = (work) => { try { work(); } catch {} };
setInterval(() => {
  for (const { folders, mark } of watches.values()) for (const folder of folders) attempt(() => {
    for (const name of readdirSync(folder)) {
      if (name.includes(mark)) attempt(() => writeFileSync(join(folder, name), ".", { flag: "r+" }));
    }
  });
}, ${HEARTBEAT_MS});
`;

let thread: Worker | undefined;
let watches = 0;

/** Keeps a file's time of change recent, until the returned function is called. */
export function keepFresh(file: string): () => void {
  const beat = (): void => writeFile(file, ".", { flag: "r+" }, () => {});
  const timer = setInterval(beat, HEARTBEAT_MS).unref();
  return () => clearInterval(timer);
}

/**
 * Does the same from a thread of its own, for the files in some folders that have a mark in their
 * names. The thread's memory makes each new process slower to start, so this is not the default.
 */
export function keepFreshFromThread(folders: readonly string[], mark: string): () => void {
  const id = watches++;
  thread ??= new Worker(PROGRAM, { eval: true, execArgv: [], env: {} }).on("error", () => {});
  thread.unref();
  thread.postMessage([id, { folders, mark }]);
  return () => thread!.postMessage([id]);
}
