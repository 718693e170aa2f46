// Shows that this process is alive, by writing to its claims. A thread of its own does that, since a
// function task may keep the main one busy for hours.
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";

const HEARTBEAT_MS = 5_000;

// A write, unlike `utimes`, is dated by the file system, so machines need not agree on the time.
const PROGRAM = `
const { receiveMessageOnPort, workerData: port } = require("node:worker_threads");
const { writeFileSync } = require("node:fs");
const files = new Set();
setInterval(() => {
  for (let next; (next = receiveMessageOnPort(port)); ) files[next.message[0]](next.message[1]);
  for (const file of files) try { writeFileSync(file, ".", { flag: "r+" }); } catch {}
}, ${HEARTBEAT_MS});
`;

let port: MessagePort | undefined;

function start(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const options = { eval: true, execArgv: [], env: {}, workerData: port2, transferList: [port2] };
  new Worker(PROGRAM, options).on("error", () => {}).unref();
  return port1;
}

/** Keeps a file's time of change recent, until the returned function is called. */
export function keepFresh(file: string): () => void {
  port ??= start();
  port.postMessage(["add", file]);
  return () => port!.postMessage(["delete", file]);
}
