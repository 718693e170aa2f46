import { config } from "@flock-signals/config";
import { flock } from "@flock-signals/core";
import { isTree, Marker } from "@flock-signals/core/internal";
import { tableInfo } from "@flock-signals/core/tables";

function declaresFields(tree: unknown): boolean {
  if (Object(tree) !== tree) return false;
  if (tree instanceof Marker) return tree.tag !== "sweep";
  const table = tableInfo(tree);
  if (table) return declaresFields(table.rows) || declaresFields(table.columns);
  return isTree(tree) && Object.values(tree).some(declaresFields);
}

/** Only a config knows what `!alias` or `!required` means. Other files are spared its bookkeeping. */
export function modelOf(definition: object): object {
  return declaresFields(definition) ? config(definition, { typeSafe: false }) : flock(definition);
}
