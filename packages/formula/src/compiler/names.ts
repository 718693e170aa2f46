import { ABSENT } from "@flock-signals/core/internal";
import { parentOf } from "@flock-signals/core/nodes";
import { BoundMember, BoundName, readPrevious, unknownName } from "@flock-signals/core/rules";
import { previousRow, rowIndex } from "../runtime/position.ts";
import type { Evaluate, Run } from "../runtime/run.ts";
import { refuseFunction } from "../runtime/values.ts";
import { cureForCell, cureForName } from "./spellings.ts";

const MATH_CONSTANTS = ["E", "LN10", "LN2", "LOG10E", "LOG2E", "PI", "SQRT1_2", "SQRT2"] as const;

/** What a name means unless the model has such a key. */
const DEFAULTS: ReadonlyMap<string, Evaluate> = new Map<string, Evaluate>([
  ["root", (run) => run.root],
  ["parent", (run) => parentOf(run.self)],
  ["index", rowIndex],
  ...MATH_CONSTANTS.map((name): [string, Evaluate] => [name, () => Math[name]]),
]);

export const LITERALS: ReadonlyMap<string, unknown> = new Map([
  ["undefined", undefined],
  ["NaN", Number.NaN],
  ["Infinity", Infinity],
]);

/** What it costs to compare an unknown name with one key, in search of a suggestion. */
const STEPS_PER_CANDIDATE = 20;

function failUnknown(run: Run, name: string, offset: number, parameters: string[]): never {
  const foreign = cureForName(name);
  if (foreign) run.fail("unknown-key", `there is no key "${name}". ${foreign}`, offset);
  for (let node: object | undefined = run.self; node; node = parentOf(node)) {
    if (!Array.isArray(node)) run.spendOverall(Reflect.ownKeys(node).length * STEPS_PER_CANDIDATE);
  }
  const { reason } = unknownName(run.self, name, [
    ...parameters,
    "root",
    "parent",
    "index",
    "previous",
  ]);
  const cell = cureForCell(name);
  run.fail("unknown-key", cell ? `${reason} ${cell}` : reason, offset);
}

/** Compiles a name that is not a parameter. `parameters` are suggested if it is a slip. */
export function compileName(name: string, offset: number, parameters: string[]): Evaluate {
  if (LITERALS.has(name)) {
    const value = LITERALS.get(name);
    return () => value;
  }
  const bound = new BoundName(name);
  const unknown: Evaluate = (run) => failUnknown(run, name, offset, parameters);
  const otherwise: Evaluate =
    name === "previous" ? (run) => previousRow(run, unknown) : (DEFAULTS.get(name) ?? unknown);
  const readApart = (run: Run): unknown => {
    const start = run.ownKey === name ? parentOf(run.self) : run.self;
    return start ? bound.read(start, undefined) : ABSENT;
  };
  return (run) => {
    const value = run.ownKey === undefined ? bound.read(run.self, run.site) : readApart(run);
    if (typeof value === "number") return value;
    if (typeof value === "function") refuseFunction(run, `"${name}"`, offset);
    return isAbsent(value) ? otherwise(run) : value;
  };
}

/**
 * Compiles `name.key` so that it goes straight to the cell. That serves for a key that is there
 * and holds a value; `inGeneral` is the same expression for every other case.
 */
export function compileBoundMember(name: string, key: string, inGeneral: Evaluate): Evaluate {
  if (LITERALS.has(name)) return inGeneral;
  const bound = name === "previous" ? undefined : new BoundMember(name, key);
  return (run) => {
    const { site } = run;
    if (site === undefined) return inGeneral(run);
    const value = bound ? bound.read(site) : readPrevious(site, key);
    if (typeof value === "number") return value;
    return isAbsent(value) || typeof value === "function" ? inGeneral(run) : value;
  };
}

function isAbsent(value: unknown): boolean {
  return typeof value === "symbol" && value === ABSENT;
}

/** Nothing changes during a run, so a callback need not look a name up for each row. */
export function onceARun(read: Evaluate, slot: number): Evaluate {
  return (run) => {
    run.remembered ??= [];
    const { remembered } = run;
    if (remembered[slot] === undefined && !(slot in remembered)) remembered[slot] = read(run);
    return remembered[slot];
  };
}
