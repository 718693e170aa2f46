import { FlockError, type Key, type SourceLocation } from "@flock-signals/core";
import { definedKeys, definitionAt, isNode, ownerOf, rootNodeOf } from "@flock-signals/core/nodes";
import { formatPath, pathTo } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { programOf } from "./formula.ts";
import type { Program } from "./runtime/program.ts";
import { spareAllowance } from "./runtime/run.ts";
import { Inspection } from "./warnings/inspection.ts";
import type { Finding } from "./warnings/source-checks.ts";

/** Something in a formula that gives a value, but hardly the one that its author meant. */
export interface Warning {
  /** The formula's key, from the node that was asked about. In a column, the first row concerned. */
  readonly path: string;
  /** The location, the path and the reason, as in an error. */
  readonly message: string;
  /** The message without the location and the path: what happened, and the cure. */
  readonly reason: string;
  /** The place in the formula's file, if it came from one. */
  readonly location: SourceLocation | undefined;
}

/** The first place with a finding, and how many more in its column have it too. */
interface Occurrence {
  readonly finding: Finding;
  readonly program: Program;
  readonly self: object;
  readonly keys: readonly Key[];
  others: number;
}

type Visit = (
  program: Program,
  self: object,
  key: Key,
  above: readonly Key[],
  root: object,
) => void;

/** A few lines can generate more rows than memory holds, so only so many are made to be looked at. */
const MOST_GENERATED_VALUES = 250_000;
/** So many rows that have not been made take the room of one value. */
const UNMADE_ROWS_PER_VALUE = 32;

/** A failure is reported where its key is read. */
function unlessFailing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FlockError) return undefined;
    throw error;
  }
}

/** Visits each formula under a node. A node that is stored twice is visited where it is owned. */
function eachFormula(top: object, visit: Visit): void {
  const seen = new Set<object>();
  const starts: [node: object, keys: Key[]][] = [[top, []]];
  // It is asked of each start, since asking every row would leave a cell in each.
  let root: object;
  let generated = 0;
  function enter(node: object, keys: Key[]): void {
    if (seen.has(node)) return;
    seen.add(node);
    for (const key of Array.isArray(node) ? node.keys() : definedKeys(node)) {
      const held = definitionAt(node, key);
      const program = programOf(held);
      if (program) visit(program, node, key, keys, root);
      else if (typeof held === "function") enterGenerated(node, key, keys);
      else if (!isNode(held)) continue;
      else if (ownerOf(held) === node) enter(held, [...keys, key]);
      else starts.push([held, [...keys, key]]);
    }
  }
  // A generated row may show the keys of an item, but only its columns are formulas of its own.
  function enterGenerated(holder: object, key: Key, above: readonly Key[]): void {
    const table = tableInfo(definitionAt(holder, key));
    if (!table) return;
    const source = programOf(table.rows);
    if (source) visit(source, holder, key, above, root);
    const names = Object.keys(table.columns);
    const rows = unlessFailing(() => Reflect.get(holder, key) as object[]) ?? [];
    generated += rows.length / UNMADE_ROWS_PER_VALUE;
    for (const [index, row] of rows.entries()) {
      const keys = [...above, key, index];
      for (const name of names) {
        const held = unlessFailing(() => definitionAt(row, name));
        const program = programOf(held);
        if (program) visit(program, row, name, keys, root);
        else if (typeof held === "function") enterGenerated(row, name, keys);
        else if (isNode(held) && ownerOf(held) === row) enter(held, [...keys, name]);
      }
      generated += 1 + names.length;
      if (generated > MOST_GENERATED_VALUES) break;
    }
  }
  for (const [node, keys] of starts) {
    root = rootNodeOf(node);
    enter(node, keys);
  }
}

/** Names the column that a key is in: its path, without the parts that tell rows apart. */
function columnOf(keys: readonly Key[]): string {
  const isRowKey = (key: Key, i: number): boolean =>
    typeof key === "number" || (i > 0 && i === keys.length - 2 && typeof keys[i - 1] === "string");
  return JSON.stringify(keys.map((key, i) => (isRowKey(key, i) ? 0 : key)));
}

function toWarning({ finding, program, self, keys, others }: Occurrence): Warning {
  const rows = others === 1 ? "1 more row" : `${others.toLocaleString("en")} more rows`;
  const reason = others > 0 ? `${finding.reason} The same goes for ${rows}.` : finding.reason;
  const location = program.locate(finding.offset);
  const details = { path: pathTo(self, keys.at(-1)), location };
  const { message } = new FlockError("type-mismatch", reason, details);
  return { path: formatPath(keys), message, reason, location };
}

/**
 * Lists what is doubtful in the formulas under a node, once for a column and not once for each row.
 * It calculates each formula again, with checks that ordinary reads do without. A rule or an effect
 * that calls it runs again when the model changes. Past 250,000 values in generated tables, it looks
 * only at the first row of each.
 *
 * @example
 * const model = flock({ rate: 0.05, grown: formula("1000 * (1 + rate) ^ 10") });
 * warnings(model).map(({ path }) => path); // => ["grown"]
 * model.grown = formula("1000 * (1 + rate) ** 10");
 * warnings(model); // => []
 */
export function warnings(node: object): Warning[] {
  if (!isNode(node)) {
    throw new FlockError("bad-argument", "warnings() takes a node. Make one with flock().");
  }
  const allowance = spareAllowance();
  // A file may repeat one formula in every row, and one inspection serves them all.
  const inspections = new Map<string, Inspection>();
  const columns = new Map<Program | string, Map<string, Occurrence>>();
  const occurrences: Occurrence[] = [];

  function inspectionOf(program: Program): Inspection {
    const known = inspections.get(program.source);
    if (known?.program.isLike(program)) return known;
    const made = new Inspection(program);
    inspections.set(program.source, made);
    return made;
  }

  function columnAt(program: Program, keys: readonly Key[]): Map<string, Occurrence> {
    if (columns.has(program)) return columns.get(program)!;
    const name = `${columnOf(keys)}${program.source}`;
    const column = columns.get(name) ?? new Map<string, Occurrence>();
    columns.set(name, column).set(program, column);
    return column;
  }

  eachFormula(node, (program, self, key, above, root) => {
    for (const finding of inspectionOf(program).findingsAt(self, key, root, allowance)) {
      const keys = [...above, key];
      const column = columnAt(program, keys);
      const earlier = column.get(finding.topic);
      if (earlier) {
        earlier.others++;
      } else {
        const occurrence = { finding, program, self, keys, others: 0 };
        column.set(finding.topic, occurrence);
        occurrences.push(occurrence);
      }
    }
  });
  return occurrences.filter(({ finding }) => finding.holds?.() ?? true).map(toWarning);
}
