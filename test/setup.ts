import { depthLimits } from "@flock-signals/core/internal";
import fc from "fast-check";

// Properties are seeded, so a failure repeats. SEED and RUNS widen the search.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 100),
});

// DEEP=1 makes every model take the paths that are meant for very long chains.
if (process.env.DEEP) Object.assign(depthLimits, { recursion: 1, nesting: 1, propagation: 1 });
