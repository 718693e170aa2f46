import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import { type Change, changesBetween, restore } from "../model/changes.ts";
import { mergeVersions } from "../model/merge.ts";
import { treeOf } from "../model/tree.ts";

/** One of the two things that a file holds, the model or the page's settings, beside the file's own. */
export class Part {
  /** The tree that the file holds. */
  readonly saved: Signal<object>;
  /** The ids of the changes that the file has contradicted. */
  private readonly contested = signal<ReadonlySet<string>>(new Set());

  readonly changes: ReadonlySignal<readonly Change[]> = computed(() => {
    const changes = changesBetween(this.saved.value, treeOf(this.node));
    return this.isSetting ? changes.map((change) => ({ ...change, isSetting: true })) : changes;
  });
  readonly conflicts: ReadonlySignal<readonly Change[]> = computed(() =>
    this.changes.value.filter(({ id }) => this.contested.value.has(id)),
  );

  constructor(
    readonly node: object,
    private readonly isSetting: boolean,
  ) {
    this.saved = signal(treeOf(node));
  }

  markSaved(tree: object): void {
    this.saved.value = tree;
    this.contested.value = new Set();
  }

  markSettled(conflicts: readonly Change[]): void {
    const open = new Set(this.contested.value);
    for (const { id, isSetting = false } of conflicts) {
      if (isSetting === this.isSetting) open.delete(id);
    }
    this.contested.value = open;
  }

  /** Takes in the file's new tree, and keeps the page's own changes. */
  merge(file: object): void {
    const { saved, node, contested } = this;
    const merged = mergeVersions(saved.value, treeOf(node), file, contested.value);
    restore(node, merged.tree);
    saved.value = file;
    contested.value = merged.contested;
  }
}
