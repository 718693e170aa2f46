// What the command builds on. It is not published.
export { ioError, refuse } from "./errors.ts";
export { runsOf, valueText } from "./plan.ts";
export type { WorkerEvent } from "./redis/job.ts";
export { runWorker } from "./redis/worker.ts";
export { allFigures, type FigureOptions, toFigure } from "./report/figures.ts";
export { formatTable, printable, type TableFormat } from "./report/formats.ts";
export { type Grouping, matching, toGroups, toRuns } from "./report/groups.ts";
export { toSvg } from "./report/svg.ts";
export { toTable } from "./report/table.ts";
export { earlierResult } from "./run-sweep.ts";
export { Space } from "./space/expand.ts";
export { addSweeps } from "./space/flag.ts";
export { safeName } from "./store/artifacts.ts";
export { toKnownTask } from "./tasks/task.ts";
