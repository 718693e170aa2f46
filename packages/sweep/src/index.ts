export { runSweep } from "./run-sweep.ts";
export { expand } from "./space/expand.ts";
export type { SweepRange } from "./space/range.ts";
export { type SweepOptions, sweep } from "./space/sweep.ts";
export { loadResults } from "./store/results.ts";
export type {
  HistoryRow,
  Progress,
  RunContext,
  RunFunction,
  RunInfo,
  RunOutput,
  RunResult,
  RunSweepOptions,
  SampleOptions,
  Task,
} from "./types.ts";
