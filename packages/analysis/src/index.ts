export { type Goal, goalSeek } from "./goal-seek/goal-seek.ts";
export { NoSolutionError, type Solution } from "./goal-seek/no-solution.ts";
export { type SensitivityOptions, type Swing, sensitivity } from "./sensitivity.ts";
export { type VaryOptions, vary } from "./vary.ts";
