// What every kind of task has in common: one attempt at a run, and the checks on what it gives back.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Key } from "@flock-signals/core";
import { isPlainObject, unknownKey } from "@flock-signals/core/internal";
import { refuse, show } from "../errors.ts";
import { type ArtifactEntry, saveArtifacts } from "../store/artifacts.ts";
import type { CacheSession } from "../store/cache.ts";
import { storableCopy } from "../store/json.ts";
import { OUTPUT } from "../store/run-folder.ts";
import type { HistoryRow, Values } from "../types.ts";

export interface Attempt {
  readonly config: Values;
  /** The keys of the whole numbers that were written like `1.0`. */
  readonly floats: readonly (readonly Key[])[];
  readonly dir: string;
  readonly slot: number;
  /** Milliseconds between being told to stop and being stopped. */
  readonly grace: number;
  /** Aborts, with the reason to record, when the attempt must stop. */
  readonly signal: AbortSignal;
  readonly cache: CacheSession;
  /** Starts the clock. Time spent starting a process and loading the task does not count. */
  started(): void;
  log(row: HistoryRow): void;
}

/** What a task returned, checked, with its artifacts on disk. */
export interface Product {
  readonly name: string | undefined;
  readonly metrics: Values;
  readonly artifacts: readonly ArtifactEntry[];
}

/** Runs one kind of task on this machine. */
export interface Executor {
  /** Rejects if the attempt fails. By then, nothing that can be stopped is still running. */
  run(attempt: Attempt): Promise<Product>;
  /** Has later attempts use the code as it is on disk now. */
  reload?(): void;
  close(): Promise<void>;
}

/** A failure whose message says it all: a stack would only show our own code. */
export class AttemptFailure extends Error {}

/** A failure that every run would meet on this machine, such as a program that is not installed. */
export class MachineFailure extends AttemptFailure {}

/** The task's module cannot be loaded. */
export class LoadFailure extends AttemptFailure {}

export function describeExit(code: number | null, signal: string | null): string {
  return signal ? `was killed by ${signal}` : `exited with code ${code}`;
}

export function appendOutput(dir: string, text: string | Uint8Array): void {
  try {
    appendFileSync(join(dir, OUTPUT), text);
  } catch {
    // A run may print after its folder has gone, and that must not fail another.
  }
}

export function toHistoryRow(step: unknown, values: unknown): HistoryRow {
  if (!Number.isFinite(step) || !isPlainObject(values)) {
    refuse(
      `log() takes a number and an object, as in log(1, { loss }), not ${show([step, values])}.`,
    );
  }
  return Object.assign({ step, ...storableCopy(values, ["log"]) }, { step: step as number });
}

const PARTS = ["name", "metrics", "artifacts"];

/** Checks what a task returned, and saves its artifacts. */
export function toProduct(output: unknown, dir: string): Product {
  const cure = "Return { name?, metrics?, artifacts? }.";
  if (output === undefined || output === null) refuse(`the task returned nothing. ${cure}`);
  if (!isPlainObject(output)) refuse(`the task returned ${show(output)}. ${cure}`);
  const stray = Object.keys(output).find((key) => !PARTS.includes(key));
  if (stray !== undefined) {
    refuse(`the task returned ${show(output)}: ${unknownKey("", stray, PARTS).reason} ${cure}`);
  }
  const name = output.name ?? undefined;
  if (name !== undefined && typeof name !== "string") {
    refuse(`expected text, not ${show(name)}.`, "name");
  }
  const [metrics, artifacts] = ["metrics", "artifacts"].map((part) => {
    const values = output[part] ?? {};
    if (!isPlainObject(values)) refuse(`expected an object of values, not ${show(values)}.`, part);
    return values;
  });
  return {
    name: name || undefined,
    metrics: storableCopy(metrics!, ["metrics"]),
    artifacts: saveArtifacts(dir, artifacts!),
  };
}
