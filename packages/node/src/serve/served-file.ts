import { isDeepStrictEqual } from "node:util";
import { BASE_KEY } from "@flock-signals/serialize/internal";
import { writeAllAtomically } from "../files/atomic-write.ts";
import { LinkedFiles } from "../files/linked-files.ts";
import { encodeText, readText } from "../files/text.ts";
import { Watcher } from "../files/watcher.ts";
import { Refusal } from "./guards.ts";
import { type Contents, type FileState, ModelReader, versionOf } from "./model-reader.ts";

/** A model's new text, and those of its linked files that have changed. */
export type Edit = Pick<Contents, "text" | "csv">;

/** The one model that a server shows and saves. */
export class ServedFile {
  private readonly watcher = new Watcher(() => void this.refresh());
  private readonly reader: ModelReader;
  /** Reads and saves take turns, so that pages hear of versions in the order they existed. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly decoding: { readonly encoding: string | undefined },
    private readonly onState: (state: FileState) => void,
  ) {
    this.reader = new ModelReader(path, { ...decoding, onFile: this.watcher.add });
  }

  /** Throws if the file cannot be loaded at all. */
  async open(): Promise<void> {
    this.announce(await this.reader.open());
  }

  close(): Promise<unknown> {
    this.watcher.stop();
    return this.queue;
  }

  /** Replaces all the texts or none, provided that they are still at the version that was edited. */
  save(edit: Edit, version: string): Promise<FileState> {
    const { reader, path, decoding } = this;
    return this.inTurn(async () => {
      if (reader.isModule) throw new Refusal(405, `${reader.name} is code, and cannot be saved.`);
      const files = new LinkedFiles(decoding);
      const expectVersion = (): Contents => {
        const contents = reader.readData(files);
        if (versionOf(contents) === version) return contents;
        this.announce(contents);
        const cure = "Its changes have been brought in. Look them over, and save again.";
        throw new Refusal(409, `The file had just changed. ${cure}`);
      };
      const old = expectVersion();
      const contents = this.checked(edit, old);
      const writes = files.writes(new Map(Object.entries(edit.csv)));
      if (edit.text !== old.text) {
        writes.push({ path, data: encodeText(edit.text, readText(path, decoding)) });
      }
      // Checking and writing take time, in which an editor may save.
      await writeAllAtomically(writes, { beforeReplace: expectVersion });
      return this.announce(contents);
    });
  }

  /** A page may not break the files, nor make the server read or write another by naming it. */
  private checked(edit: Edit, old: Contents): Contents {
    const { reader } = this;
    const { definition, links } = reader.outline(edit.text);
    const base = Reflect.get(definition, BASE_KEY);
    const oldBase = (): unknown => Reflect.get(reader.outline(old.text).definition, BASE_KEY);
    if (base !== undefined && !isDeepStrictEqual(base, oldBase())) {
      throw new Refusal(403, `${BASE_KEY} can only be changed in an editor.`);
    }
    const names = links.map(({ file }) => file);
    if (![...names, ...Object.keys(edit.csv)].every((name) => Object.hasOwn(old.csv, name))) {
      throw new Refusal(403, "A CSV file can only be added to the model in an editor.");
    }
    const texts = { ...old.csv, ...edit.csv };
    for (const link of links) reader.checkRows(link, texts[link.file]!);
    const csv = Object.fromEntries(names.map((name) => [name, texts[name]!]));
    return { text: edit.text, csv, inherited: old.inherited };
  }

  private refresh(): Promise<FileState> {
    return this.inTurn(async () => {
      try {
        return this.announce(await this.reader.read());
      } catch (error) {
        return this.announce({ text: "", csv: {}, inherited: "" }, (error as Error).message);
      }
    });
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => {});
    return result;
  }

  private announce(contents: Contents, failure?: string): FileState {
    const state = this.reader.stateOf(contents, failure);
    this.onState(state);
    return state;
  }
}
