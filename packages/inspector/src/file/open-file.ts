import { batch, flock, transaction } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { rewrite } from "@flock-signals/serialize/internal";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import { type Change, changesBetween, revert } from "../model/changes.ts";
import { modelOf } from "../model/create.ts";
import { mergeVersions } from "../model/merge.ts";
import type { Notes } from "../model/search.ts";
import { messageOf } from "../model/text.ts";
import { type Keys, treeOf } from "../model/tree.ts";
import { type FileState, send } from "./connection.ts";
import { type Document, readDocument } from "./document.ts";

interface Status {
  isConnected: boolean;
  isSaving: boolean;
  last: "opened" | "saved" | "reloaded";
  /** Why the file's newest version is not the one shown. */
  unreadable: string | null;
  saveFailure: string | null;
}

/** Keeps a model and its file together: saves the one, and merges in changes to the other. */
export class OpenFile {
  readonly name: string;
  readonly isReadOnly: boolean;
  readonly status: Status = flock<Status>({
    isConnected: true,
    isSaving: false,
    last: "opened",
    unreadable: null,
    saveFailure: null,
  });

  private readonly document: Signal<Document>;
  /** The ids of the changes that the file has contradicted. */
  private readonly contested = signal<ReadonlySet<string>>(new Set());
  /** The save that is under way. Its echo must not be taken for somebody else's edit. */
  private sent: { text: string; tree: object } | undefined;

  /** The tree that the file holds. */
  readonly saved: Signal<object>;
  readonly savedModel: ReadonlySignal<object> = computed(() => modelOf(this.saved.value));
  readonly notes: ReadonlySignal<Notes> = computed(() => this.document.value.notes);
  readonly warnings: ReadonlySignal<readonly string[]> = computed(
    () => this.document.value.warnings,
  );
  readonly changes: ReadonlySignal<readonly Change[]> = computed(() =>
    changesBetween(this.saved.value, treeOf(this.model)),
  );
  readonly conflicts: ReadonlySignal<readonly Change[]> = computed(() =>
    this.changes.value.filter(({ id }) => this.contested.value.has(id)),
  );
  private readonly changedPaths = computed(
    () => new Set(this.changes.value.filter(isOnPage).map(({ keys }) => formatPath(keys))),
  );

  constructor(
    private readonly model: object,
    document: Document,
  ) {
    this.name = document.state.name;
    this.isReadOnly = document.state.isModule;
    this.document = signal(document);
    this.saved = signal(treeOf(model));
  }

  get canSave(): boolean {
    const { isConnected, isSaving, unreadable } = this.status;
    const isReady = this.changes.value.length > 0 && this.conflicts.value.length === 0;
    return isReady && isConnected && !isSaving && !unreadable && !this.isReadOnly;
  }

  /** Whether a place, or a row or group that holds it, is not as the file has it. */
  differsAt(keys: Keys): boolean {
    const paths = this.changedPaths.value;
    return keys.some((_, depth) => paths.has(formatPath(keys.slice(0, depth + 1))));
  }

  /** Decides conflicts for one side. */
  settle(conflicts: readonly Change[], winner: "page" | "file"): void {
    if (winner === "file") transaction(this.model, () => revert(this.model, conflicts));
    const open = new Set(this.contested.value);
    for (const { id } of conflicts) open.delete(id);
    this.contested.value = open;
  }

  /** Takes in a version of the file. One that cannot be read leaves the model as it is. */
  receive(state: FileState): void {
    const { status, sent } = this;
    const document = this.document.value;
    batch(() => {
      status.isConnected = true;
      status.unreadable = null;
      try {
        if (state.id !== document.state.id) {
          const other = state.name === this.name ? `another ${state.name}` : state.name;
          throw new Error(`The server now has ${other}. Reload the page to open it.`);
        }
        if (state.text === sent?.text) {
          this.document.value = { ...document, state };
          this.saved.value = sent.tree;
          this.contested.value = new Set();
          this.sent = undefined;
          status.last = "saved";
        } else if (state.version !== document.state.version) {
          this.merge(readDocument(state));
        }
      } catch (error) {
        status.unreadable = messageOf(error);
      }
    });
  }

  async save(): Promise<void> {
    if (!this.canSave) return;
    const { status } = this;
    Object.assign(status, { isSaving: true, saveFailure: null });
    // Rewriting a long file takes a while, so let the page say "Saving…" first.
    await new Promise((resolve) => setTimeout(resolve, 20));
    try {
      if (this.conflicts.value.length > 0) return;
      const text = this.text(() => {
        throw new Error("The file would lose its comments. Download a copy instead.");
      });
      this.sent = { text, tree: treeOf(this.model) };
      const state = await send(text, this.document.value.state.version);
      if (this.sent) this.receive(state);
    } catch (error) {
      status.saveFailure = messageOf(error);
    } finally {
      this.sent = undefined;
      status.isSaving = false;
    }
  }

  /** Hands the browser what Save would write, for when it cannot be written. */
  download(): void {
    try {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([this.text(() => {})]));
      link.download = this.isReadOnly ? this.name.replace(/\w+$/, "yaml") : this.name;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    } catch (error) {
      this.status.saveFailure = messageOf(error);
    }
  }

  private text(onLayoutLost: () => void): string {
    const { state, inherited } = this.document.value;
    return rewrite(state.text, this.model, {
      file: state.name,
      inherited,
      onWarning: onLayoutLost,
    });
  }

  private merge(document: Document): void {
    const { model } = this;
    // Some programs empty a file well before they write it.
    if (document.state.text === "") throw new Error(`${this.name} is empty.`);
    if (Array.isArray(document.definition) !== Array.isArray(model)) {
      throw new Error(`${this.name} now holds another kind of model. Reload the page to open it.`);
    }
    const [page, file] = [treeOf(model), treeOf(modelOf(document.definition))];
    const { tree, contested } = mergeVersions(this.saved.value, page, file, this.contested.value);
    transaction(model, () => revert(model, changesBetween(tree, page)));
    this.document.value = document;
    this.saved.value = file;
    this.contested.value = contested;
    this.status.last = "reloaded";
  }
}

function isOnPage({ after }: Change): boolean {
  return after !== ABSENT;
}
