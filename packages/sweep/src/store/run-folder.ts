// A run's folder, format 1. `result.json.partial` is there from the start and becomes `result.json`
// by a rename after all else is written, so a kill at any moment leaves a run whole or unfinished.
import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { TextDecoder } from "node:util";
import { isPlainObject, isTree } from "@flock-signals/core/internal";
import { renameOver } from "@flock-signals/node/internal";
import { codeOf, reasonOf } from "../errors.ts";
import type { HistoryRow, RunInfo, RunResult, Values } from "../types.ts";
import { type ArtifactEntry, loadArtifacts, safeName, sha256 } from "./artifacts.ts";
import { decode, encode } from "./json.ts";

const RESULT = "result.json";
export const OUTPUT = "output.log";
const UNFINISHED = "result.json.partial";
const CONFIG = "config.yaml";
export const CHECKPOINT = ".checkpoint";
const FORMAT = 1;
const OUTPUT_TAIL_BYTES = 4096;

/** Where a run was performed, and with what code. */
export type Provenance = Pick<RunResult, "host" | "commit" | "dirty">;

/** How a run ended, wherever it ran. */
export interface Outcome extends Provenance {
  readonly status: "done" | "failed";
  readonly name?: string | undefined;
  readonly error?: string | undefined;
  readonly attempts: number;
  readonly seconds: number;
  readonly metrics: Values;
  readonly artifacts: readonly ArtifactEntry[];
  readonly history: HistoryRow[];
}

/** What is recorded of a run whatever its outcome. */
export interface RunHeader extends RunInfo {
  readonly hash: string;
  /** The run's place in its sweep, which gives loaded results their order. */
  readonly position: number;
  readonly derived: readonly string[];
}

export interface StoredRun {
  readonly result: RunResult;
  readonly position: number;
  /** The id of the launch that asked for the run. */
  readonly launch?: string | undefined;
  /** Written by a later release: it cannot be read, but must not be overwritten either. */
  readonly isNewer?: boolean;
}

export function runId(task: string, configHash: string): string {
  return `${safeName(task, 40)}-${sha256(`${task}\n${configHash}`).slice(0, 16)}`;
}

export function isRunFolder(dir: string): boolean {
  const has = (name: string): boolean => existsSync(join(dir, name));
  // A folder that has been renamed must have both files, as either name alone is a common one.
  return /-[0-9a-f]{16}$/.test(basename(dir))
    ? has(RESULT) || has(CONFIG) || has(UNFINISHED)
    : has(RESULT) && has(CONFIG);
}

/** Removes a file or a folder. Windows may keep one locked for a moment after its process has ended. */
export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

/** Removes what an earlier attempt made, but for its checkpoint and the output that explains its failure. */
export function clearAttempt(dir: string): void {
  const kept = [UNFINISHED, CONFIG, OUTPUT, CHECKPOINT];
  for (const name of readdirSync(dir)) if (!kept.includes(name)) remove(join(dir, name));
}

/** Gives a run a folder that is marked as unfinished, and holds at most its checkpoint. */
export function beginRun(dir: string, configYaml: string, keepsCheckpoint: boolean): void {
  const isNew = mkdirSync(dir, { recursive: true }) !== undefined;
  // This goes first, so that a kill cannot leave an unfinished run with an outdated checkpoint.
  if (!isNew && !keepsCheckpoint) remove(join(dir, CHECKPOINT));
  writeFileSync(join(dir, UNFINISHED), "");
  if (!isNew) {
    for (const name of [RESULT, OUTPUT]) remove(join(dir, name));
    clearAttempt(dir);
  }
  writeFileSync(join(dir, CONFIG), configYaml);
}

export function commitRun(
  dir: string,
  header: RunHeader,
  outcome: Outcome,
  launch: string | undefined,
): void {
  const { id, task, name, hash, position, config, derived } = header;
  const { status, error, attempts, seconds, metrics, artifacts, history, host, commit, dirty } =
    outcome;
  const record = {
    $format: FORMAT,
    ...{ id, task, name: outcome.name ?? name, hash, position, status, error, attempts, seconds },
    ...{ host, commit, dirty, launch },
    config: encode(config, [], true),
    derived,
    metrics: encode(metrics),
    artifacts,
    history: encode(history),
  };
  // The task may have removed the folder that it was given.
  mkdirSync(dir, { recursive: true });
  // Or written a file under the name that we need.
  if (existsSync(join(dir, RESULT))) renameOver(join(dir, RESULT), join(dir, `task-${RESULT}`));
  writeFileSync(join(dir, UNFINISHED), `${JSON.stringify(record, null, 2)}\n`);
  renameOver(join(dir, UNFINISHED), join(dir, RESULT));
}

/** The folder for a run's checkpoint, which is made when it is first asked for. */
export function checkpointIn(dir: string): string {
  mkdirSync(join(dir, CHECKPOINT), { recursive: true });
  return join(dir, CHECKPOINT);
}

/** The last bytes that a run printed. */
export function readOutput(dir: string, bytes: number): Buffer {
  if (!existsSync(join(dir, OUTPUT))) return Buffer.alloc(0);
  const file = openSync(join(dir, OUTPUT), "r");
  try {
    const { size } = fstatSync(file);
    const tail = Buffer.alloc(Math.min(size, bytes));
    return tail.subarray(0, readSync(file, tail, 0, tail.length, size - tail.length));
  } finally {
    closeSync(file);
  }
}

const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (test: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(test);

const FIELDS: Record<string, (value: unknown) => boolean> = {
  $format: (format) => format === FORMAT,
  id: isText,
  task: isText,
  name: isText,
  position: Number.isInteger,
  status: (status) => status === "done" || status === "failed",
  attempts: Number.isInteger,
  seconds: Number.isFinite,
  config: isTree,
  derived: isListOf(isText),
  metrics: isPlainObject,
  artifacts: isListOf(isPlainObject),
  history: isListOf(isPlainObject),
};

function damaged(dir: string, problem: string, known?: Partial<RunResult>): RunResult {
  const id = basename(dir);
  return {
    ...{ id, task: "", name: id, config: {}, derived: [], dir, attempts: 0, seconds: 0 },
    ...known,
    ...{ status: "failed", metrics: {}, history: [], artifacts: {}, damaged: true },
    error: `${dir} is damaged: ${problem}. Run the sweep again to redo it.`,
  };
}

function fromRecord(dir: string, record: Values): StoredRun {
  if (Number(record.$format) > FORMAT) {
    const error = `${dir} has format ${record.$format}, and this release reads format ${FORMAT}. Upgrade flock-signals.`;
    return { result: { ...damaged(dir, ""), error }, position: Infinity, isNewer: true };
  }
  for (const [field, isValid] of Object.entries(FIELDS)) {
    if (!isValid(record[field])) throw new Error(`"${field}" is missing or wrong`);
  }
  const stored = record as unknown as RunHeader & Outcome;
  const { id, task, name, status, derived, attempts, seconds, position, host, commit } = stored;
  const launch = record.launch as string | undefined;
  const known = { id, task, name, config: stored.config, derived, dir, attempts, seconds };
  try {
    const result: RunResult = {
      ...known,
      status,
      metrics: stored.metrics as RunResult["metrics"],
      history: stored.history,
      artifacts: loadArtifacts(dir, stored.artifacts),
      ...(typeof host === "string" && { host }),
      ...(typeof commit === "string" && { commit }),
      ...(stored.dirty === true && { dirty: true }),
      ...(status === "failed" && {
        error: `${stored.error}`,
        output: readOutput(dir, OUTPUT_TAIL_BYTES).toString(),
      }),
    };
    return { result, position, launch };
  } catch (error) {
    return { result: damaged(dir, reasonOf(error), known), position };
  }
}

/** The run in a folder, or `undefined` if it has not finished. Damage is reported, not thrown. */
export function readRun(dir: string): StoredRun | undefined {
  if (!existsSync(dir)) return undefined;
  try {
    // The mark is looked for first, because a run that finishes meanwhile renames it.
    if (existsSync(join(dir, UNFINISHED))) return undefined;
    const text = new TextDecoder().decode(readFileSync(join(dir, RESULT)));
    const record = decode(JSON.parse(text));
    if (!isPlainObject(record)) throw new Error("it holds no object");
    return fromRecord(dir, record);
  } catch (error) {
    const isMissing = codeOf(error) === "ENOENT";
    if (isMissing && (!existsSync(join(dir, CONFIG)) || existsSync(join(dir, UNFINISHED)))) {
      return undefined;
    }
    const problem = isMissing ? `${RESULT} is missing` : `${RESULT}: ${reasonOf(error)}`;
    return { result: damaged(dir, problem), position: Infinity };
  }
}
