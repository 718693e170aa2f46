// Gathers all that a page needs to run a model file: its text, its bases and its linked files.
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { FlockError, flock } from "@flock-signals/core";
import { toJson, toYaml } from "@flock-signals/serialize";
import {
  BASE_KEY,
  formatOf,
  fromText,
  type Link,
  linkedFormat,
  settle,
} from "@flock-signals/serialize/internal";
import { Bases } from "../files/bases.ts";
import { ioError } from "../files/io-error.ts";
import { LinkedFiles } from "../files/linked-files.ts";
import { loadFile } from "../files/load-file.ts";
import { moduleOf } from "../files/paths.ts";
import { readText } from "../files/text.ts";

export interface Contents {
  readonly text: string;
  /** The text of each file that it names with `!csv`, by that name. */
  readonly csv: Readonly<Record<string, string>>;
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
  /** In a built page, the names of all the files that went into it. */
  readonly builtFrom?: readonly string[];
  /** Why there are no contents. */
  readonly failure?: string;
}

/** What a text says, apart from the rows of its linked files. */
interface Outline {
  readonly text: string;
  readonly definition: object;
  readonly links: readonly Link[];
}

interface Options {
  readonly encoding: string | undefined;
  /** Hears of each file before it is read. */
  readonly onFile: (path: string) => void;
}

const LENIENT = { errors: "record", onWarning: () => {} } as const;

function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

export function versionOf({ text, inherited, csv }: Contents): string {
  return digest(inherited + JSON.stringify(csv) + text);
}

export class ModelReader {
  readonly name: string;
  readonly isModule: boolean;
  /** A long text takes a while to parse, and one save looks at each of two texts several times. */
  private outlines: readonly Outline[] = [];
  /** For each link, the last text that could be read as its rows. */
  private readonly goodTexts = new Map<string, string>();

  constructor(
    private readonly path: string,
    private readonly options: Options,
  ) {
    const module = moduleOf(path);
    this.isModule = module !== undefined;
    this.name = basename(module?.file ?? path);
  }

  /** Like `read`, but it also throws if the text is not a model. */
  async open(): Promise<Contents> {
    if (formatOf(this.path).holdsRows) {
      const cure = `Write a model file with the line "rows: !csv ${this.name}", and open that.`;
      throw new FlockError("bad-argument", `${this.name} holds rows, and no model. ${cure}`);
    }
    const contents = await this.read();
    if (!this.isModule) await loadFile(this.path, { ...LENIENT, encoding: this.options.encoding });
    return contents;
  }

  async read(): Promise<Contents> {
    return this.isModule ? this.readModule() : this.readData();
  }

  stateOf(contents: Contents, failure?: string): FileState {
    const { name, isModule } = this;
    const [id, version] = [digest(resolve(this.path)), failure ?? versionOf(contents)];
    return { ...contents, name, id, version, isModule, ...(failure && { failure }) };
  }

  /** `files` remembers how each linked file is stored, for a save. */
  readData(files: LinkedFiles = new LinkedFiles(this.options)): Contents {
    const { path, options } = this;
    options.onFile(path);
    try {
      // A pipe or a device might never end.
      if (!statSync(path).isFile()) throw new Error("it is not a regular file");
    } catch (cause) {
      throw ioError("read", path, cause);
    }
    const { text } = readText(path, options);
    if (!text.includes(BASE_KEY) && !/[!$]csv/.test(text))
      return { text, csv: {}, inherited: "{}" };
    const { definition, links } = this.outline(text);
    for (const link of links) this.checkRows(link, files.open(link, path).text);
    const bases = new Bases({ ...LENIENT, ...options }).of(definition, path);
    return { text, csv: files.texts, inherited: toJson(settle(bases)) };
  }

  outline(text: string): Outline {
    const links: Link[] = [];
    function openCsv(link: Link): { file: string; text: string } {
      links.push(link);
      return { file: link.file, text: "" };
    }
    const outline = this.outlines.find((it) => it.text === text) ?? {
      text,
      links,
      definition: fromText(text, { ...LENIENT, file: this.path, openCsv }),
    };
    this.outlines = [outline, ...this.outlines.filter((it) => it !== outline)].slice(0, 2);
    return outline;
  }

  /** Throws if a text cannot be read as a link's rows. */
  checkRows(link: Link, text: string): void {
    const key = JSON.stringify(link);
    if (this.goodTexts.get(key) === text) return;
    const { encoding: _, ...style } = link;
    linkedFormat.read(text, { ...style, onWarning: LENIENT.onWarning });
    this.goodTexts.set(key, text);
  }

  private async readModule(): Promise<Contents> {
    const model = flock(await loadFile(this.path, { onFile: this.options.onFile }));
    try {
      return { text: toYaml(model), csv: {}, inherited: "{}" };
    } catch (cause) {
      if (!(cause instanceof FlockError)) throw cause;
      const reason = `the page runs formulas, not ${this.name}'s own code. Write this as data, or with formula().`;
      throw new FlockError(cause.code, reason, { path: cause.path, cause });
    }
  }
}
