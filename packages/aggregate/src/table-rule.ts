import type { Rule } from "@flock-signals/core";
import { type Callback, takesKey } from "./arguments.ts";
import { aggregateRule } from "./site.ts";
import { LiveSource, parseSource } from "./source.ts";
import { ResultsByIdentity } from "./tables/by-identity.ts";
import { ResultsByKey } from "./tables/by-key.ts";
import type { ResultTable } from "./tables/results.ts";
import { SourceTable } from "./tables/source-table.ts";
import type { Table } from "./tables/table.ts";

/**
 * A rule over the rows of a source. `build` is called once for each site, and once more should the
 * source turn from an array into an object or back. It gives the function that the rule runs.
 */
export function tableRule(
  caller: string,
  source: unknown,
  build: (rows: Table) => () => unknown,
): Rule<unknown> {
  const spec = parseSource(caller, source);
  return aggregateRule((site) => {
    const live = new LiveSource(site, spec);
    let built: { isList: boolean; run: () => unknown } | undefined;
    return () => {
      const isList = Array.isArray(live.read());
      if (built?.isList !== isList) built = { isList, run: build(new SourceTable(live, isList)) };
      return built.run();
    };
  });
}

/** The result of a callback for each row, cached. */
export function mapRows(rows: Table, callback: Callback, isColumn = false): ResultTable {
  if (!takesKey(callback, isColumn)) return new ResultsByIdentity(rows, isColumn, callback);
  const { self } = rows.site;
  return new ResultsByKey(rows, isColumn, (row, key) => callback.call(self, row, key, self));
}
