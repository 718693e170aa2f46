// A run's folder and outcome as the fields of one Redis hash.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Redis } from "ioredis";
import { reasonOf } from "../errors.ts";
import { decode, encode } from "../store/json.ts";
import { CHECKPOINT, OUTPUT, type Outcome, readOutput } from "../store/run-folder.ts";
import { appendOutput } from "../tasks/attempt.ts";
import { failure } from "../tasks/perform.ts";
import { checkSize, KEEP_SECONDS, MOST_BYTES } from "./protocol.ts";

export type Bundle = Map<string, Buffer>;

/** The field of the outcome. No file can have this name. */
const OUTCOME = "/";
const OUTPUT_BYTES = 1024 * 1024;
/** What is left of the output, and the most that is kept of a history, when room is short. */
const BRIEF_BYTES = 64 * 1024;

function filesIn(dir: string, prefix = ""): string[] {
  return readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    return entry.isDirectory() ? filesIn(dir, `${name}/`) : entry.isFile() ? [name] : [];
  });
}

function readFiles(dir: string, names: readonly string[], what: string, besides = 0): Bundle {
  checkSize(
    what,
    names.reduce((sum, name) => sum + statSync(join(dir, name)).size, besides),
  );
  return new Map(names.map((name) => [name, readFileSync(join(dir, name))]));
}

function serialize(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(encode(value)));
}

function withOutput(bundle: Bundle, dir: string, bytes: number): Bundle {
  const output = readOutput(dir, bytes);
  return output.length > 0 ? bundle.set(OUTPUT, output) : bundle;
}

/** The files of a run's checkpoint. Throws if they are too large to send. */
export function checkpointOf(dir: string): Bundle {
  const names = existsSync(join(dir, CHECKPOINT)) ? filesIn(dir, `${CHECKPOINT}/`) : [];
  return readFiles(dir, names, "the checkpoint");
}

/** A failure that says why the files could not be sent, and keeps the metrics. */
export function withoutFiles(
  dir: string,
  outcome: Outcome,
  why: string,
  room = BRIEF_BYTES,
): Bundle {
  const { metrics, history } = outcome;
  const fitting = <T>(value: T, bytes: number): T | undefined =>
    serialize(value).length <= bytes ? value : undefined;
  const failed: Outcome = {
    ...outcome,
    ...failure(outcome.error ?? why, outcome),
    metrics: fitting(metrics, MOST_BYTES / 2) ?? {},
    history: fitting(history, room) ?? [],
  };
  return withOutput(new Map([[OUTCOME, serialize(failed)]]), dir, Math.min(room, OUTPUT_BYTES));
}

/** If the files cannot be sent, the bundle holds a failure that says why. */
export function toBundle(dir: string, outcome: Outcome): Bundle {
  let bundle: Bundle;
  try {
    const names = filesIn(dir).filter(
      (name) => name !== OUTPUT && !name.startsWith(`${CHECKPOINT}/`),
    );
    const record = serialize(outcome);
    bundle = readFiles(dir, names, "the run's results", record.length).set(OUTCOME, record);
  } catch (error) {
    return withoutFiles(dir, outcome, reasonOf(error), MOST_BYTES / 2);
  }
  try {
    for (const [name, data] of checkpointOf(dir)) bundle.set(name, data);
  } catch (error) {
    appendOutput(dir, `warning: the checkpoint was not sent back: ${reasonOf(error)}\n`);
  }
  return withOutput(bundle, dir, OUTPUT_BYTES);
}

/** Puts a bundle in the place of whatever is under the key, whole or not at all. */
export async function sendBundle(redis: Redis, key: string, bundle: Bundle): Promise<void> {
  const replies = await redis.multi().del(key).hset(key, bundle).expire(key, KEEP_SECONDS).exec();
  for (const [error] of replies ?? []) if (error) throw error;
}

export async function fetchBundle(redis: Redis, key: string): Promise<Bundle> {
  const names = await redis.hkeys(key);
  const files = names.length > 0 ? await redis.hmgetBuffer(key, ...names) : [];
  return new Map(names.flatMap((name, index) => (files[index] ? [[name, files[index]]] : [])));
}

export function outcomeIn(bundle: Bundle): Outcome | undefined {
  const record = bundle.get(OUTCOME);
  return record && (decode(JSON.parse(record.toString())) as Outcome);
}

/** The outcome that waits under a key, without its files. */
export async function fetchOutcome(redis: Redis, key: string): Promise<Outcome | undefined> {
  const record = await redis.hgetBuffer(key, OUTCOME);
  return record ? outcomeIn(new Map([[OUTCOME, record]])) : undefined;
}

export function hasCheckpoint(bundle: Bundle): boolean {
  return [...bundle.keys()].some((name) => name.startsWith(`${CHECKPOINT}/`));
}

/** Writes a bundle's files into a run's folder, and nowhere else. Gives the name of one that would leave it. */
export function unbundle(bundle: Bundle, dir: string): string | undefined {
  for (const [name, data] of bundle) {
    if (name === OUTCOME) continue;
    const steps = name.split(/[/\\]/);
    if (steps.some((step) => step === "" || step === "..")) return name;
    const path = join(dir, ...steps);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, data);
  }
  return undefined;
}
