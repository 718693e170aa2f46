export { type AggregateOptions, aggregate } from "./aggregate.ts";
export { column, scan } from "./column.ts";
export { max, min } from "./extremes.ts";
export { groupBy, indexBy } from "./groups.ts";
export { count, type Folding, fold, mean, sum } from "./reductions.ts";
export { filter, type SortOptions, sortBy } from "./selections.ts";
export type { GroupKey, Source } from "./types.ts";
