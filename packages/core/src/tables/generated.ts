import { currentPlace, statefulRule } from "../rules/derive.ts";
import { inheritor } from "../rules/inherit.ts";
import { currentCopyContext } from "../tree/copy-context.ts";
import { HANDLER } from "../tree/marks.ts";
import type { Rule } from "../tree/types.ts";
import type { TableDefinition } from "./definition.ts";
import { GeneratedList } from "./generated-list.ts";

/** The definition behind the rule of each generated table. */
export const generatedFrom: WeakMap<object, TableDefinition> = new WeakMap();

/** A generated table is a rule whose result is a read-only list. */
export function generatedTable(definition: TableDefinition): Rule<unknown> {
  const { rows } = definition;
  const rule = statefulRule((self) => {
    const context = currentCopyContext();
    const columns = context ? definition.columns.copy(inheritor(context)) : definition.columns;
    let made: { readonly root: object; readonly list: GeneratedList } | undefined;
    return (root) => {
      // The columns are given the root, so under another one they start afresh.
      if (made?.root !== root) {
        const findSource = () => (typeof rows === "function" ? rows.call(self, self, root) : rows);
        made = { root, list: new GeneratedList(currentPlace(), findSource, columns) };
      }
      made.list.check();
      return made.list.proxy;
    };
  });
  generatedFrom.set(rule, definition);
  return Object.assign(rule, { [HANDLER]: definition.columns });
}
