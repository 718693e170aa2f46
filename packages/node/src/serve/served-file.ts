import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { FlockError, flock } from "@flock-signals/core";
import { toJson, toYaml } from "@flock-signals/serialize";
import { BASE_KEY, fromText, settle } from "@flock-signals/serialize/internal";
import { writeAtomically } from "../files/atomic-write.ts";
import { Bases } from "../files/bases.ts";
import { ioError } from "../files/io-error.ts";
import { loadFile } from "../files/load-file.ts";
import { moduleOf } from "../files/paths.ts";
import { encodeText, readText } from "../files/text.ts";
import { Watcher } from "../files/watcher.ts";
import { Refusal } from "./guards.ts";

interface Contents {
  readonly text: string;
  /** What the text inherits by `_BASE_`, as JSON. */
  readonly inherited: string;
}

/** What the page is told. Its counterpart is in the inspector's `connection.ts`. */
export interface FileState extends Contents {
  readonly name: string;
  /** Tells apart files of one name in different folders, without showing where they are. */
  readonly id: string;
  /** Differs whenever the contents do. */
  readonly version: string;
  /** A module is code, and is never written. Its `text` is YAML made from what it exports. */
  readonly isModule: boolean;
  /** Why there are no contents. */
  readonly failure?: string;
}

const LENIENT = { errors: "record", onWarning: () => {} } as const;

function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

function versionOf({ text, inherited }: Contents): string {
  return digest(inherited + text);
}

/** The one file that a server shows and saves. */
export class ServedFile {
  private readonly watcher: Watcher;
  private readonly isModule: boolean;
  private readonly name: string;
  private readonly id: string;
  /** A long text takes seconds to parse, and one save looks at each of two texts several times. */
  private parsed: readonly { text: string; definition: object }[] = [];
  /** Reads and saves take turns, so that pages hear of versions in the order they existed. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly decoding: { readonly encoding: string | undefined },
    private readonly onState: (state: FileState) => void,
  ) {
    const module = moduleOf(path);
    this.isModule = module !== undefined;
    this.name = basename(module?.file ?? path);
    this.id = digest(resolve(path));
    this.watcher = new Watcher(() => void this.refresh());
  }

  /** Throws if the file cannot be loaded at all. */
  async open(): Promise<void> {
    const contents = await this.read();
    if (!this.isModule) await loadFile(this.path, { ...LENIENT, ...this.decoding });
    this.announce(contents);
  }

  close(): Promise<unknown> {
    this.watcher.stop();
    return this.queue;
  }

  /** Replaces the text, provided that the file is still at the version it was made from. */
  save(text: string, version: string): Promise<FileState> {
    return this.inTurn(async () => {
      if (this.isModule) throw new Refusal(405, `${this.name} is code, and cannot be saved.`);
      const expectVersion = (): Contents => {
        const contents = this.readData();
        if (versionOf(contents) === version) return contents;
        this.announce(contents);
        const cure = "Its changes have been brought in. Look them over, and save again.";
        throw new Refusal(409, `The file had just changed. ${cure}`);
      };
      const old = expectVersion();
      this.checkText(text, old.text);
      const bytes = encodeText(text, readText(this.path, this.decoding));
      // Checking and writing take time, in which an editor may save.
      await writeAtomically(this.path, bytes, { beforeReplace: expectVersion });
      return this.announce({ text, inherited: old.inherited });
    });
  }

  /** A page may not break the file, nor make the server read another by naming it as a base. */
  private checkText(text: string, oldText: string): void {
    const base = Reflect.get(this.parse(text), BASE_KEY);
    if (
      base !== undefined &&
      !isDeepStrictEqual(base, Reflect.get(this.parse(oldText), BASE_KEY))
    ) {
      throw new Refusal(403, `${BASE_KEY} can only be changed in an editor.`);
    }
  }

  private parse(text: string): object {
    const entry = this.parsed.find((it) => it.text === text) ?? {
      text,
      definition: fromText(text, { ...LENIENT, file: this.path }),
    };
    this.parsed = [entry, ...this.parsed.filter((it) => it !== entry)].slice(0, 2);
    return entry.definition;
  }

  private refresh(): Promise<FileState> {
    return this.inTurn(async () => {
      try {
        return this.announce(await this.read());
      } catch (error) {
        return this.announce({ text: "", inherited: "" }, (error as Error).message);
      }
    });
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => {});
    return result;
  }

  private announce(contents: Contents, failure?: string): FileState {
    const { name, id, isModule } = this;
    const version = failure ?? versionOf(contents);
    const state = { ...contents, name, id, version, isModule, ...(failure && { failure }) };
    this.onState(state);
    return state;
  }

  private async read(): Promise<Contents> {
    return this.isModule ? this.readModule() : this.readData();
  }

  private readData(): Contents {
    const { path, watcher, decoding } = this;
    watcher.add(path);
    try {
      // A pipe or a device might never end.
      if (!statSync(path).isFile()) throw new Error("it is not a regular file");
    } catch (cause) {
      throw ioError("read", path, cause);
    }
    const { text } = readText(path, decoding);
    if (!text.includes(BASE_KEY)) return { text, inherited: "{}" };
    const bases = new Bases({ ...LENIENT, ...decoding, onFile: watcher.add });
    return { text, inherited: toJson(settle(bases.of(this.parse(text), path))) };
  }

  private async readModule(): Promise<Contents> {
    const model = flock(await loadFile(this.path, { onFile: this.watcher.add }));
    try {
      return { text: toYaml(model), inherited: "{}" };
    } catch (cause) {
      if (!(cause instanceof FlockError)) throw cause;
      const reason = `the page runs formulas, not ${this.name}'s own code. Write this as data, or with formula().`;
      throw new FlockError(cause.code, reason, { path: cause.path, cause });
    }
  }
}
