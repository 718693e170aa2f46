import type { FlockError } from "@flock-signals/core";

/** Named values of any kind that can be saved. */
export type Values = Record<string, unknown>;

/** One call of `log`: its step, beside its values. */
export type HistoryRow = { readonly step: number } & Values;

/** What a task is given besides its config. */
export interface RunContext {
  /** Adds a row to the run's history. */
  log(step: number, values: Values): void;
  /** The value stored under `key`. One run calls `make`, and others that ask meanwhile wait. */
  cached<T>(key: unknown, make: () => T | Promise<T>): Promise<T>;
  /** The run's own folder, for any files that it wants to keep. */
  readonly dir: string;
  /** A folder that keeps its files when the run is retried, or stopped and begun again. */
  readonly checkpointDir: string;
  /** Which worker has the run, from 0. No two runs of one launch or `worker` share one at a time. */
  readonly slot: number;
  /** Aborts when the run times out or the sweep is stopped. The task then has the grace period. */
  readonly signal: AbortSignal;
}

/** What a task returns. */
export interface RunOutput<Metrics = Values> {
  /** A label for the run. The default lists its swept values. */
  readonly name?: string | undefined;
  readonly metrics?: Metrics | undefined;
  /** Saved as one file each: bytes and text as they are, anything else as JSON. */
  readonly artifacts?: Values | undefined;
}

/** One experiment: takes a resolved config and gives its results. */
export type RunFunction<Config = Values, Metrics = Values> = (
  config: Config,
  context: RunContext,
) => RunOutput<Metrics> | Promise<RunOutput<Metrics>>;

/** A function, the path of a module that exports `run`, or a program with its arguments. */
export type Task<Config = Values, Metrics = Values> =
  RunFunction<Config, Metrics> | string | URL | { readonly command: string | readonly string[] };

/** What is known of a run before it starts. */
export interface RunInfo<Config = Values> {
  /** Made from the task's name and the config's hash. It names the run's folder. */
  readonly id: string;
  readonly task: string;
  readonly name: string;
  readonly config: Config;
}

/** A run that has ended. */
export interface RunResult<Config = Values, Metrics = Record<string, number>>
  extends RunInfo<Config> {
  readonly status: "done" | "failed";
  /** Empty if the run failed, unless it failed only in sending its files through Redis. */
  readonly metrics: Metrics;
  readonly history: HistoryRow[];
  readonly artifacts: Values;
  /** Why the run failed, or what is wrong with its folder. */
  readonly error?: string;
  /** The end of what a failed run printed. All of it is in `output.log`. */
  readonly output?: string;
  /** Set if the run's folder cannot be read in full. The status is then `failed`. */
  readonly damaged?: true;
  /** The paths in `config` whose values came from rules. */
  readonly derived: readonly string[];
  readonly dir: string;
  readonly attempts: number;
  /** How long the last attempt took. */
  readonly seconds: number;
  /** The name of the machine that performed the run. */
  readonly host?: string;
  /** The git commit that was checked out there, if the task is in a repository. */
  readonly commit?: string;
  /** Set if tracked files differed from that commit. */
  readonly dirty?: true;
}

/** What has just happened in a sweep. */
export type SweepEvent<Config = Values, Metrics = Record<string, number>> =
  | { readonly type: "plan" }
  | { readonly type: "start"; readonly run: RunInfo<Config> }
  | {
      readonly type: "log";
      readonly run: RunInfo<Config>;
      readonly step: number;
      readonly values: Values;
    }
  | { readonly type: "finish"; readonly run: RunResult<Config, Metrics> }
  /** Another launch into the same folder has recorded the run meanwhile. */
  | { readonly type: "skip"; readonly run: RunResult<Config, Metrics> };

/** An event, and where the sweep stands after it. */
export type Progress<Config = Values, Metrics = Record<string, number>> = {
  readonly total: number;
  /** Includes the skipped runs. */
  readonly done: number;
  readonly failed: number;
  /** The runs that were done before this launch, or by another launch meanwhile. */
  readonly skipped: number;
  /** An estimate, once a run has ended. */
  readonly secondsLeft: number | undefined;
} & SweepEvent<Config, Metrics>;

/** Makes a sweep a random search. */
export interface SampleOptions {
  /** How many configs to draw. A larger number draws the same ones first. Default: the whole grid. */
  readonly samples?: number | undefined;
  /** Picks the draws. Default 0. */
  readonly seed?: number | undefined;
}

/** How `runSweep` runs. */
export interface RunSweepOptions<Config = Values, Metrics = Record<string, number>>
  extends SampleOptions {
  /** Where runs are stored. Default `runs`. */
  readonly dir?: string | undefined;
  /** Default: the function's name, the module's file name without its extension, or the command. */
  readonly taskName?: string | undefined;
  /** How many runs go at once. Default: one per core for a module, otherwise 1. */
  readonly workers?: number | undefined;
  /** Milliseconds after which an attempt fails. Default: none. */
  readonly timeout?: number | undefined;
  /** Milliseconds that a task has to save its state, once told to stop. Default 1,000. */
  readonly grace?: number | undefined;
  /** How often a failed run is tried again at once. Default 0. */
  readonly retries?: number | undefined;
  /** Also redoes the runs that are done. */
  readonly force?: boolean | undefined;
  /** A `redis://` URL. The runs then go to `flock-signals worker` processes. */
  readonly redis?: string | undefined;
  /** Where `cached` keeps its values. Default: `.cache` in `dir`. */
  readonly cacheDir?: string | undefined;
  /** Stops the sweep, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress<Config, Metrics>) => void) | undefined;
  /** Hears of trouble that fails no run, such as a worker that has given up. By default, the console. */
  readonly onWarning?: ((warning: FlockError) => void) | undefined;
}
