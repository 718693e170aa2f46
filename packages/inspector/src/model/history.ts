// Undo for all that a file holds. A step keeps the trees as they were, which share their branches.
import { batch, transaction } from "@flock-signals/core";
import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { changesBetween, restore } from "./changes.ts";
import { type Keys, treeOf } from "./tree.ts";

/** A key that was given another name: in the group at `holder`, or in each row of that table. */
export interface Rename {
  readonly holder: Keys;
  readonly isColumn: boolean;
  readonly from: string;
  readonly to: string;
}

interface State {
  readonly trees: readonly object[];
  readonly renames: readonly Rename[];
}

const MAX_STEPS = 1000;

export class History {
  private readonly past = signal<readonly State[]>([]);
  private readonly future = signal<readonly State[]>([]);
  /** The box whose keystrokes make up the last step, while it is being typed in. */
  private typingIn: string | undefined;

  /** Every rename that is in effect, the earliest first. A tree alone does not show them. */
  readonly renames = signal<readonly Rename[]>([]);
  /** Counts the changes other than keystrokes, which are those that may move or replace a node. */
  readonly version = signal(0);
  readonly canUndo: ReadonlySignal<boolean> = computed(() => this.past.value.length > 0);
  readonly canRedo: ReadonlySignal<boolean> = computed(() => this.future.value.length > 0);

  constructor(private readonly nodes: readonly object[]) {}

  /** Makes all of a change as one step or, if it throws, none of it. */
  step(change: () => void): void {
    batch(() => {
      this.record(change);
      this.typingIn = undefined;
      this.version.value++;
    });
  }

  /** Like `step`, but a run of keystrokes in one box is a single step. */
  type(box: string, change: () => void): void {
    batch(() => {
      if (this.typingIn !== box) {
        this.typingIn = this.record(change) ? box : undefined;
        return;
      }
      transaction(this.nodes[0]!, change);
      if (this.differsFrom(this.past.value.at(-1)!)) return;
      this.past.value = this.past.value.slice(0, -1);
      this.typingIn = undefined;
    });
  }

  /** Puts back what was there before the typing began. */
  cancelTyping(box: string): void {
    batch(() => {
      if (this.typingIn === box && this.undo()) this.future.value = [];
    });
    this.endTyping();
  }

  endTyping(): void {
    this.typingIn = undefined;
  }

  readonly undo = (): boolean => this.travel(this.past, this.future);
  readonly redo = (): boolean => this.travel(this.future, this.past);

  private get state(): State {
    return { trees: this.nodes.map(treeOf), renames: this.renames.value };
  }

  private differsFrom({ trees }: State): boolean {
    return this.nodes.some((node, index) => changesBetween(trees[index]!, treeOf(node)).length > 0);
  }

  private record(change: () => void): boolean {
    const before = this.state;
    transaction(this.nodes[0]!, change);
    if (!this.differsFrom(before)) return false;
    this.past.value = [...this.past.value.slice(1 - MAX_STEPS), before];
    this.future.value = [];
    return true;
  }

  private travel(from: History["past"], to: History["past"]): boolean {
    const [target, now] = [from.value.at(-1), this.state];
    if (!target) return false;
    transaction(this.nodes[0]!, () => {
      for (const [index, node] of this.nodes.entries()) restore(node, target.trees[index]!);
      this.renames.value = target.renames;
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, now];
      this.version.value++;
    });
    this.typingIn = undefined;
    return true;
  }
}
