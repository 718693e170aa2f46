import type { Rule } from "@flock-signals/core";
import type { Relation } from "./relations/relation.ts";
import { SourceRelation } from "./relations/source-relation.ts";
import { aggregateRule } from "./site.ts";
import { LiveSource, parseSource } from "./source.ts";

/**
 * A rule over the rows of a source. `build` is called once for each site, and once more should the
 * source turn from an array into an object or back. It gives the function that the rule runs.
 */
export function relationRule(
  caller: string,
  source: unknown,
  build: (rows: Relation) => () => unknown,
): Rule<unknown> {
  const spec = parseSource(caller, source);
  return aggregateRule((site) => {
    const live = new LiveSource(site, spec);
    let built: { isList: boolean; run: () => unknown } | undefined;
    return () => {
      const isList = Array.isArray(live.read());
      if (built?.isList !== isList)
        built = { isList, run: build(new SourceRelation(live, isList)) };
      return built.run();
    };
  });
}
