import { createHistory, get, transaction } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath } from "@flock-signals/core/paths";
import { type Change, overwrite, revert } from "./changes.ts";
import { type Keys, same, treeOf } from "./tree.ts";

/** A run of keystrokes in one place. */
interface Run {
  readonly path: string;
  /** What the place held when it began. */
  readonly before: unknown;
  /** The model as the last keystroke left it. */
  readonly tree: object;
}

/** Every way in which the page changes the model. Each is one step to undo. */
export class Editor {
  readonly history: ReturnType<typeof createHistory>;
  private run: Run | undefined;

  constructor(private readonly model: object) {
    this.history = createHistory(model, { limit: 1000 });
  }

  set(keys: Keys, value: unknown): void {
    transaction(this.model, () => overwrite(this.nodeAt(keys.slice(0, -1)), keys.at(-1)!, value));
  }

  /** Like `set`, but a run of keystrokes in one place is a single step. */
  type(keys: Keys, value: unknown): void {
    const run = this.runAt(keys);
    const before = run ? run.before : readPath(treeOf(this.model), keys);
    const isChange = !same(before, value);
    transaction(this.model, () => {
      if (run) this.history.undo();
      if (isChange) this.set(keys, value);
    });
    this.run = isChange ? { path: formatPath(keys), before, tree: treeOf(this.model) } : undefined;
  }

  /** Puts back what was there before the typing began. */
  cancelTyping(keys: Keys): void {
    if (this.runAt(keys)) this.history.undo();
    this.endTyping();
  }

  endTyping(): void {
    this.run = undefined;
  }

  /** Gives the same rule to this column in every row that has the column. */
  fillColumn(keys: Keys, rule: unknown): void {
    const column = keys.at(-1)!;
    transaction(this.model, () => {
      for (const row of this.nodeAt(keys.slice(0, -2)) as unknown[]) {
        if (isNode(row) && Object.hasOwn(row, column)) setOwn(row, column, rule);
      }
    });
  }

  /** Appends a copy of the last row, or else of the file's, so that types and formulas carry on. */
  addRow(keys: Keys, saved: object): void {
    const rows = this.nodeAt(keys) as unknown[];
    rows.push(get(rows.length > 0 ? treeOf(this.model) : saved, [...keys, -1], null));
  }

  removeRow(keys: Keys, index: number): void {
    (this.nodeAt(keys) as unknown[]).splice(index, 1);
  }

  revert(changes: readonly Change[]): void {
    transaction(this.model, () => revert(this.model, changes));
  }

  /** The run that the next keystroke here continues. Any other change ends it. */
  private runAt(keys: Keys): Run | undefined {
    const { run } = this;
    return run?.path === formatPath(keys) && run.tree === treeOf(this.model) ? run : undefined;
  }

  private nodeAt(keys: Keys): object {
    return readPath(this.model, keys) as object;
  }
}
