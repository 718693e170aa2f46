import type { Rule } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { parsePath } from "@flock-signals/core/paths";
import { scopeOf } from "@flock-signals/core/rules";
import type { Picker } from "./arguments.ts";
import { relationRule } from "./relation-rule.ts";
import { type Picked, pickFrom } from "./relations/pick.ts";
import { readShared, sharedCell } from "./shared.ts";
import { aggregateRule, runnerAt, Site } from "./site.ts";

/**
 * A rule that reduces what is picked from each row. Given paths alone, it depends on nothing but the
 * scope of its source, so the rules in that scope share one result. A callback is told its rule's node.
 */
export function reductionRule(
  caller: string,
  source: unknown,
  picker: Picker,
  build: (picked: Picked) => () => unknown,
): Rule<unknown> {
  const rule = relationRule(caller, source, (rows) => build(pickFrom(rows, picker)));
  const [first] = typeof source === "string" ? parsePath(source) : [];
  if (first === undefined || typeof picker === "function") return rule;
  const name = JSON.stringify([caller, source, picker]);
  return aggregateRule((site) => {
    let own: (() => unknown) | undefined;
    return () => {
      const scope = scopeOf(site.self, first);
      if (!scope || scope === site.self) {
        own ??= runnerAt(site, rule);
        return own();
      }
      const cell = sharedCell(scope, name, (place) => runnerAt(new Site(scope, place), rule));
      return readShared(cell, scope, ({ code, reason }) => fail(code, site.path(), reason));
    };
  });
}
