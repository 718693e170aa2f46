// What a file keeps for the page under `$page`: hints, charts and scenarios.
import { flock, type Key, untracked } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { formatPath, parsePath, readPath, readStep } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { readCell } from "../model/cell.ts";
import { restore } from "../model/changes.ts";
import { nameOf } from "../model/text.ts";
import { isRecord, type Keys, keysIn, treeOf } from "../model/tree.ts";
import {
  type Chart,
  type Hint,
  type Report,
  readCharts,
  readGeneral,
  readHints,
  readScenarios,
  type Scenario,
} from "./schema.ts";

const NO_HINT: Hint = {};
const QUIET: Report = () => {};

/** A copy of a tree with another value at some keys. `undefined` removes it, and a map left empty. */
function withValue(tree: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(readStep(tree, key), rest, value);
  if (typeof key === "number") {
    const list = Array.isArray(tree) ? tree : [];
    const next = list.toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
    return next.length > 0 ? next : undefined;
  }
  const entries = Object.entries({ ...(isRecord(tree) && tree), [key]: inner });
  const kept = entries.filter(([, it]) => it !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export class Settings {
  /** It is a model too, so that it is compared, merged and undone as the model is. */
  readonly node: object;

  private readonly general = computed(() => readGeneral(treeOf(this.node), QUIET));
  private readonly givenHints = computed(() => this.general.value.hints);
  private readonly givenCharts = computed(() => this.general.value.charts);
  private readonly givenScenarios = computed(() => this.general.value.scenarios);

  readonly currency: ReadonlySignal<string | undefined> = computed(
    () => this.general.value.currency,
  );

  readonly title: ReadonlySignal<string | undefined> = computed(() => this.general.value.title);
  readonly hints: ReadonlySignal<ReadonlyMap<string, Hint>> = computed(() => {
    const currency = this.currency.value;
    const hints = [...readHints(this.givenHints.value, QUIET)];
    return new Map(hints.map(([path, hint]) => [path, { currency, ...hint }]));
  });
  readonly charts: ReadonlySignal<readonly Chart[]> = computed(() =>
    readCharts(this.givenCharts.value, QUIET),
  );
  readonly scenarios: ReadonlySignal<readonly Scenario[]> = computed(() =>
    readScenarios(this.givenScenarios.value, QUIET),
  );

  constructor(
    private readonly model: object,
    page: object,
  ) {
    this.node = flock(page);
  }

  /** The path that a place's hint is under. A column's leaves the row out, as in `lines.price`. */
  hintPathOf(keys: Keys): string {
    const hints = this.hints.value;
    const column = keys.filter((key) => typeof key === "string");
    if (hints.has(formatPath(keys))) return formatPath(keys);
    const withoutRow = column.toSpliced(-2, 1);
    const isNamedRow =
      column.length > 2 &&
      !hints.has(formatPath(column)) &&
      hints.has(formatPath(withoutRow)) &&
      untracked(() => readPath(treeOf(this.model), withoutRow)) === ABSENT;
    return formatPath(isNamedRow ? withoutRow : column);
  }

  /** The path for the hint of the column that a cell is in. */
  columnPathOf(cell: Keys): string {
    return formatPath(cell.toSpliced(-2, 1).filter((key) => typeof key === "string"));
  }

  hintAt(keys: Keys): Hint {
    const hints = this.hints.value;
    return (hints.size > 0 && hints.get(this.hintPathOf(keys))) || NO_HINT;
  }

  /** A place as the page names it, by its labels. `from` leaves out the keys before it. */
  nameOf(keys: Keys, from = 0): string {
    const labelled = keys.map((key, depth): Key => {
      return typeof key === "number" ? key : this.hintAt(keys.slice(0, depth + 1)).label || key;
    });
    return nameOf(labelled.slice(from));
  }

  /** One of several places, by its last name alone if that tells it from the others. */
  nameAmong(keys: Keys, paths: readonly string[]): string {
    const name = this.nameOf(keys, -1);
    const namesakes = paths.filter((path) => this.nameOf(parsePath(path), -1) === name);
    const isInRow = keys.some((key) => typeof key === "number");
    return isInRow || namesakes.length > 1 ? this.nameOf(keys) : name;
  }

  /** Sets a part of `$page`, or removes it with `undefined`. Call it inside a step of the history. */
  write(keys: Keys, value: unknown): void {
    restore(this.node, withValue(treeOf(this.node), keys, value) ?? {});
  }

  append(list: "charts" | "scenarios", entry: object): void {
    this.write([list, this.general.value[list]?.length ?? 0], entry);
  }

  /** Keeps every path pointing at the same thing after a change to the model. */
  movePaths(move: (keys: Keys) => Keys | undefined): void {
    const moved = (path: string, ...below: Key[]): Keys | undefined =>
      move([...parsePath(path), ...below]);
    const rekey = (at: Keys, paths: readonly string[]): void => {
      const old = readPath(treeOf(this.node), at);
      if (!isRecord(old)) return;
      const entries = Object.entries(old).flatMap(([path, value]) => {
        if (!paths.includes(path)) return [[path, value]];
        const keys = moved(path);
        return keys ? [[formatPath(keys), value]] : [];
      });
      this.write(at, entries.length > 0 ? Object.fromEntries(entries) : undefined);
    };
    rekey(["hints"], [...this.hints.value.keys()]);
    for (const { index, inputs } of this.scenarios.value) {
      rekey(["scenarios", index, "inputs"], Object.keys(inputs));
    }
    for (const { index, table, x, y } of this.charts.value.toReversed()) {
      const column = (name: string) =>
        moved(table, 0, name)?.at(-1) ?? moved(table, 1, name)?.at(-1);
      const [place, kept] = [moved(table), y.flatMap((name) => column(name) ?? [])];
      const at = ["charts", index];
      if (!place || kept.length === 0) this.write(at, undefined);
      else {
        if (formatPath(place) !== table) this.write([...at, "table"], formatPath(place));
        if (x !== undefined) this.write([...at, "x"], column(x));
        if (`${kept}` !== `${y}`) this.write([...at, "y"], kept);
      }
    }
  }

  /** What is wrong with `$page`, as a dependency. */
  faults(): { keys: Keys; reason: string }[] {
    const faults: { keys: Keys; reason: string }[] = [];
    const report: Report = (keys, reason) => faults.push({ keys, reason });
    const { hints, charts, scenarios } = readGeneral(treeOf(this.node), report);
    for (const path of readHints(hints, report).keys()) {
      if (!leadsSomewhere(this.model, parsePath(path))) {
        report(["hints", path], "the model has no such value or column.");
      }
    }
    readCharts(charts, report);
    readScenarios(scenarios, report);
    return faults;
  }
}

/** Whether a path names a value, or a column of some rows. What fails or is empty may yet have it. */
function leadsSomewhere(node: unknown, [key, ...rest]: Keys): boolean {
  if (key === undefined) return true;
  if (!isTree(node)) return false;
  const { value, error } = readCell(node, [key]);
  if (error || value !== ABSENT) return !!error || leadsSomewhere(value, rest);
  const rows = keysIn(node).slice(0, 100);
  const hasIt = (row: Key): boolean => {
    const inner = readCell(node, [row]).value;
    return isTree(inner) && Object.hasOwn(inner, key) && leadsSomewhere(inner, [key, ...rest]);
  };
  return rows.length === 0 || rows.some(hasIt);
}
