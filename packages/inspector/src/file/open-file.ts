import { batch, flock } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath, readPath } from "@flock-signals/core/paths";
import { rewrite, rewriteAll } from "@flock-signals/serialize/internal";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Change } from "../model/changes.ts";
import { modelOf } from "../model/create.ts";
import type { Editor } from "../model/editor.ts";
import type { Rename } from "../model/history.ts";
import { afterRenames, renamesBetween, reversed } from "../model/renames.ts";
import type { Notes } from "../model/search.ts";
import { definitionOf, shapeAt } from "../model/table-trees.ts";
import { messageOf } from "../model/text.ts";
import { isRecord, type Keys, treeOf } from "../model/tree.ts";
import { type FileState, send } from "./connection.ts";
import { type Document, linkOpener, readDocument, readOwn } from "./document.ts";
import { download } from "./download.ts";
import { Part } from "./part.ts";
import { renameInTexts, type Texts } from "./rename-keys.ts";

interface Status {
  isConnected: boolean;
  isSaving: boolean;
  last: "opened" | "saved" | "reloaded";
  /** Why the file's newest version is not the one shown. */
  unreadable: string | null;
  saveFailure: string | null;
}

/** A save that is under way. */
interface Sent extends Texts {
  readonly model: object;
  readonly settings: object;
  readonly renames: readonly Rename[];
}

/** Keeps a model and its file together: saves the one, and merges in changes to the other. */
export class OpenFile {
  readonly name: string;
  /** Whether the file is built into the page, which then has no server. */
  readonly isBuilt: boolean;
  readonly isReadOnly: boolean;
  readonly status: Status = flock<Status>({
    isConnected: true,
    isSaving: false,
    last: "opened",
    unreadable: null,
    saveFailure: null,
  });

  readonly document: Signal<Document>;
  /** The model's tree as the file holds it. */
  readonly saved: ReadonlySignal<object>;
  private readonly model: Part;
  private readonly settings: Part;
  private readonly savedRenames = signal<readonly Rename[]>([]);
  /** Those that had been made when the document's comments were read. */
  private readonly readRenames = signal<readonly Rename[]>([]);
  /** Its echo must not be taken for somebody else's edit. */
  private sent: Sent | undefined;

  readonly savedModel: ReadonlySignal<object> = computed(() =>
    modelOf(definitionOf(this.saved.value) as object),
  );
  readonly notes: ReadonlySignal<Notes> = computed(() => {
    const { notes } = this.document.value;
    const back = renamesBetween(this.editor.history.renames.value, this.readRenames.value);
    return (keys) => notes(afterRenames(keys, back));
  });
  readonly changes: ReadonlySignal<readonly Change[]> = computed(() => [
    ...this.model.changes.value,
    ...this.settings.changes.value,
  ]);
  readonly conflicts: ReadonlySignal<readonly Change[]> = computed(() => [
    ...this.model.conflicts.value,
    ...this.settings.conflicts.value,
  ]);
  private readonly changedPaths = computed(
    () => new Set(this.model.changes.value.filter(isOnPage).map(({ keys }) => formatPath(keys))),
  );
  private readonly unsavedRenames = computed(() =>
    renamesBetween(this.savedRenames.value, this.editor.history.renames.value),
  );

  constructor(
    private readonly editor: Editor,
    document: Document,
  ) {
    this.name = document.state.name;
    this.isBuilt = document.state.builtFrom !== undefined;
    this.isReadOnly = document.state.isModule || this.isBuilt;
    this.document = signal(document);
    this.model = new Part(editor.model, false);
    this.settings = new Part(editor.settings.node, true);
    this.saved = this.model.saved;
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

  /** The keys of a group in the file's order, under the names that they now have. */
  readonly namesAt = (keys: Keys): string[] => {
    const renames = this.unsavedRenames.value;
    const inFile = afterRenames(keys, reversed(renames));
    const group = readPath(this.saved.value, inFile);
    const columns = shapeAt(this.saved.value, inFile.slice(0, -1))?.columns;
    const names = Object.keys({ ...(isRecord(group) && group), ...(keys.length > 0 && columns) });
    return names.map((name) => `${afterRenames([...inFile, name], renames).at(-1)}`);
  };

  /** Decides conflicts for one side. */
  settle(conflicts: readonly Change[], winner: "page" | "file"): void {
    if (winner === "file") this.editor.revert(conflicts);
    for (const part of [this.model, this.settings]) part.markSettled(conflicts);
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
        if (sent && isEchoOf(sent, state)) {
          this.document.value = { ...document, state };
          this.model.markSaved(sent.model);
          this.settings.markSaved(sent.settings);
          this.savedRenames.value = sent.renames;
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
    const { status, editor } = this;
    Object.assign(status, { isSaving: true, saveFailure: null });
    // Rewriting a long file takes a while, so let the page say "Saving…" first.
    await new Promise((resolve) => setTimeout(resolve, 20));
    try {
      if (this.conflicts.value.length > 0) return;
      const texts = this.texts(() => {
        throw new Error("The file would lose its comments. Download a copy instead.");
      });
      const [model, settings] = [treeOf(editor.model), treeOf(editor.settings.node)];
      this.sent = { ...texts, model, settings, renames: editor.history.renames.value };
      const state = await send(texts, this.document.value.state);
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
    const { state } = this.document.value;
    try {
      const name = state.isModule ? this.name.replace(/\w+$/, "yaml") : this.name;
      // The reader of a built page has none of the other files, and so gets everything in one.
      if ((state.builtFrom?.length ?? 0) > 1) {
        download(name, rewrite("", this.editor.model, { file: name, page: this.page }));
        return;
      }
      const { text, csv } = this.texts(() => {});
      download(name, text);
      for (const [file, rows] of Object.entries(csv)) {
        if (rows !== state.csv[file]) download(file.replace(/.*[/\\]/, ""), `\uFEFF${rows}`);
      }
    } catch (error) {
      this.status.saveFailure = messageOf(error);
    }
  }

  private get page(): object | null {
    const page = treeOf(this.editor.settings.node);
    return Object.keys(page).length > 0 ? page : null;
  }

  private texts(onLayoutLost: () => void): Texts {
    const { state, inherited } = this.document.value;
    const old = this.unsavedRenames.value.reduce<Texts>(
      (texts, rename) => renameInTexts(texts, readOwn(texts, state.name), rename),
      state,
    );
    const { text, csv } = rewriteAll(old.text, this.editor.model, {
      file: state.name,
      inherited,
      page: this.settings.changes.value.length > 0 ? this.page : undefined,
      openCsv: linkOpener(old),
      onWarning: onLayoutLost,
    });
    return { text, csv: { ...old.csv, ...Object.fromEntries(csv) } };
  }

  private merge(document: Document): void {
    // Some programs empty a file well before they write it.
    const { text, csv } = document.state;
    const old = this.document.value.state.csv;
    const emptied = text === "" ? this.name : Object.keys(csv).find((it) => !csv[it] && old[it]);
    if (emptied) throw new Error(`${emptied} is empty.`);
    const [model, settings] = [treeOf(modelOf(document.definition)), treeOf(flock(document.page))];
    if (Array.isArray(model) !== Array.isArray(this.editor.model)) {
      throw new Error(`${this.name} now holds another kind of model. Reload the page to open it.`);
    }
    this.editor.history.step(() => {
      this.model.merge(model);
      this.settings.merge(settings);
    });
    this.document.value = document;
    this.readRenames.value = this.savedRenames.value;
    this.status.last = "reloaded";
  }
}

function isOnPage({ after, column }: Change): boolean {
  return after !== ABSENT && column === undefined;
}

function isEchoOf(sent: Texts, state: FileState): boolean {
  const names = Object.keys(state.csv);
  return state.text === sent.text && names.every((name) => state.csv[name] === sent.csv[name]);
}
