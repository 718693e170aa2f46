import { FlockError, snapshot } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { ABSENT, isTree, type Marker } from "@flock-signals/core/internal";
import { definitionAt, isNode, isView } from "@flock-signals/core/nodes";
import { formatPath, keyIn, readStep } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { formulaText, type Keys } from "./tree.ts";

/** What the page knows about one place in the model. */
export interface Cell {
  /** Data that can be typed over, a rule, or a piece of a rule's result or the length of a list. */
  readonly role: "input" | "rule" | "part";
  /** `ABSENT` if there is no such key, or if reading it fails. */
  readonly value: unknown;
  readonly error?: FlockError | undefined;
  readonly formula?: string | undefined;
  /** The rule that this is, or is a part of. */
  readonly rulePath?: string | undefined;
  /** Set if its rule is a column of its table, and so is that of every row. */
  readonly isColumn?: boolean;
  readonly marker?: Marker | undefined;
}

/** Reads a place as a dependency. A failing rule is an answer here, not an exception. */
export function readCell(model: object, keys: Keys): Cell {
  let role: Cell["role"] = "input";
  let value: unknown = model;
  let held: unknown;
  let rulePath: string | undefined;
  let marker: Marker | undefined;
  let isColumn = false;
  /** What each key so far holds, if that is a table. */
  const tables = [tableInfo(model)];
  const about = () => {
    const source = tables[keys.length]?.isGenerated ? tables[keys.length]!.rows : undefined;
    const formula =
      typeof source === "number" ? `${source}` : formulaText(marker ?? source ?? held);
    return { role, marker, rulePath, isColumn, formula };
  };
  try {
    for (const [depth, step] of keys.entries()) {
      const isLength = Array.isArray(value) && step === "length";
      if (role === "input" && isNode(value) && !isView(value) && !isLength) {
        held = definitionAt(value, keyIn(value, step));
        marker = markerAt(value, keyIn(value, step));
        if (typeof held === "function" && !isBlank(marker)) {
          role = "rule";
          rulePath = formatPath(keys.slice(0, depth + 1));
        }
      } else {
        [role, held, marker] = ["part", undefined, undefined];
      }
      const column = readStep(tables[depth - 1]?.columns, step);
      isColumn = typeof column === "function";
      if (isColumn) [role, held, rulePath] = ["rule", column, formatPath(keys.slice(0, depth + 1))];
      tables.push(tableInfo(held) ?? tableInfo(column));
      value = readStep(value, step);
    }
    return { ...about(), value };
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    return { ...about(), value: ABSENT, error };
  }
}

/** Whether a marker stands for a field that has a type and waits for a value. */
export function isBlank(marker: Marker | undefined): boolean {
  return marker?.tag === "placeholder" || marker?.tag === "required";
}

/** What is at a place, calculated and plain, with each error in its value's place. */
export function valuesAt(model: object, keys: Keys): unknown {
  const { value, error } = readCell(model, keys);
  if (error || !isTree(value)) return error ?? value;
  if (isNode(value)) return snapshot(value, { errors: "record" });
  // A rule's plain result may hold nodes, and has no snapshot of its own.
  return readStep(valuesAt(model, keys.slice(0, -1)), keys.at(-1)!);
}
