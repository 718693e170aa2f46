// A column such as `sum(sales, s => s.id == id ? s.p : 0)` passes over all sales in each of its rows.
// If each pass depended on each sale's `id`, memory would grow with the product of the two tables.
// So the fields that the callback reads from every row are copied into one cell, which all passes share.

import { sharedCell } from "@flock-signals/aggregate/internal";
import { isPlainObject, setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import type * as Syntax from "acorn";
import { copiedFrom } from "../library/rows.ts";
import type { Callback } from "../runtime/run.ts";
import type { Fields } from "../runtime/values.ts";
import { partsOf, staticKey, unwrap } from "./syntax.ts";

/** The fields that a callback reads from its row. */
export interface FieldsRead {
  readonly always: readonly string[];
  /** These are read from the row itself, so a pass depends only on those that it needs. */
  readonly sometimes: readonly string[];
}

/** Whether a part of an expression is calculated whenever the expression is. */
function isCertain(part: Syntax.AnyNode, whole: Syntax.AnyNode): boolean {
  if (whole.type === "ConditionalExpression") return part === whole.test;
  if (whole.type === "LogicalExpression") return part === whole.left;
  return whole.type !== "ArrowFunctionExpression" && whole.type !== "ChainExpression";
}

/** The fields that a callback reads, unless it may use its row in another way. */
export function fieldsReadBy(given: Syntax.AnyNode): FieldsRead | undefined {
  const callback = unwrap(given);
  if (callback.type !== "ArrowFunctionExpression") return undefined;
  const [row] = callback.params;
  if (row?.type === "ObjectPattern") {
    const always = row.properties.map((it) => staticKey(it as Syntax.AssignmentProperty));
    return always.includes("__proto__") ? undefined : { always, sometimes: [] };
  }
  if (row?.type !== "Identifier") return undefined;
  const isRow = (node: Syntax.AnyNode): boolean =>
    node.type === "Identifier" && node.name === row.name;
  const [always, all] = [new Set<string>(), new Set<string>()];
  const methods = new Set<Syntax.AnyNode>();
  const pending: [Syntax.AnyNode, certain: boolean][] = [[callback.body, true]];
  for (const [node, certain] of pending) {
    if (isRow(node)) return undefined;
    if (node.type === "CallExpression") methods.add(unwrap(node.callee));
    if (node.type !== "MemberExpression" || node.computed) {
      for (const part of partsOf(node)) pending.push([part, certain && isCertain(part, node)]);
    } else if (isRow(node.object) && !methods.has(node)) {
      const { name } = node.property as Syntax.Identifier;
      if (name === "__proto__") return undefined;
      all.add(name);
      if (certain) always.add(name);
    } else {
      pending.push([node.object, certain]);
    }
  }
  return { always: [...always], sometimes: [...all].filter((name) => !always.has(name)) };
}

/** A plain copy of a collection, and under the same keys what a callback is given for each row. */
interface Copy {
  readonly rows: object;
  readonly standIns: Fields;
}

const ROW = Symbol();

function copyRows(source: object, { always, sometimes }: FieldsRead): Copy {
  const readsTheRest = {};
  for (const name of sometimes) {
    Object.defineProperty(readsTheRest, name, {
      get(this: { [ROW]: Fields }) {
        return this[ROW][name];
      },
    });
  }
  function standInFor(row: unknown): unknown {
    if (!isNode(row) || !isPlainObject(row)) return row;
    const standIn = Object.create(readsTheRest);
    standIn[ROW] = row;
    for (const name of always) standIn[name] = row[name];
    return standIn;
  }
  const rows = Array.isArray(source) ? source.slice() : { ...source };
  const standIns = (Array.isArray(rows) ? [] : {}) as Fields;
  for (const [key, row] of Object.entries(rows)) setOwn(standIns, key, standInFor(row));
  copiedFrom.set(rows, source);
  return { rows, standIns };
}

/** This stands apart, so that the cell's closure holds no callback, and with it no run's row. */
function sharedCopy(source: object, fields: FieldsRead): Copy {
  return sharedCell(source, JSON.stringify(fields), () => () => copyRows(source, fields)).read();
}

/** The rows and the callback for a pass that depends on the shared copy, and not on every row. */
export function throughSharedColumns(
  source: object,
  fields: FieldsRead,
  callback: Callback,
): [rows: object, callback: Callback] {
  const { rows, standIns } = sharedCopy(source, fields);
  return [rows, (_, key) => callback(standIns[key as string], key)];
}
