// `_BASE_`: data files that inherit from other data files.
import { existsSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { type ErrorCode, FlockError } from "@flock-signals/core";
import { sourceOf } from "@flock-signals/core/internal";
import type { ReadOptions } from "@flock-signals/serialize";
import {
  BASE_KEY,
  type CsvStyle,
  formatOf,
  fromText,
  layer,
  limitOf,
} from "@flock-signals/serialize/internal";
import { ioError } from "./io-error.ts";
import { LinkedFiles } from "./linked-files.ts";
import { moduleOf } from "./paths.ts";
import { type DecodeOptions, readText } from "./text.ts";

/** Options of `loadFile`. Those of `fromCsv` apply where the path itself is a CSV file. */
export interface LoadOptions
  extends Omit<ReadOptions, "file">,
    CsvStyle,
    Pick<DecodeOptions, "encoding"> {
  /** Hears of each file, bases and CSV files included, before it is read. */
  readonly onFile?: ((path: string) => void) | undefined;
}

/** What the text of a file defines by itself, with the rows that it links to. */
export function readModel(text: string, file: string, options: LoadOptions): object {
  return fromText(text, { ...options, file, openCsv: new LinkedFiles(options).open });
}

export function hasBase(definition: object): boolean {
  return Object.hasOwn(definition, BASE_KEY);
}

/** Standard input, for one, has no real path. */
function identityOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return file;
  }
}

/** A linked file finds its base beside the link, as in Python, or else beside its target. */
function locate(name: string, file: string): string {
  const path = name.replaceAll("\\", "/").replace(/^~(?=\/)/, homedir);
  if (isAbsolute(path)) return path;
  const places = [file, identityOf(file)].map((from) => join(dirname(from), path));
  return places.find((place) => existsSync(place)) ?? places[0]!;
}

/** Resolves the bases of one load. A file that several others inherit is read once. */
export class Bases {
  private readonly chain = new Map<string, string>();
  private readonly loaded = new Map<string, object>();

  constructor(private readonly options: LoadOptions) {}

  /** A file's definition laid over its bases. `!remove` and `!replace` are still in it. */
  under(own: object, file: string): object {
    if (!hasBase(own)) return own;
    const merged = layer(this.of(own, file), own);
    Reflect.deleteProperty(merged, BASE_KEY);
    return merged;
  }

  /** All that a file inherits. */
  of(own: object, file: string): object {
    const { location } = sourceOf(own, BASE_KEY) ?? {};
    const fail = (code: ErrorCode, reason: string, cause?: unknown): never => {
      throw new FlockError(code, reason, { path: BASE_KEY, location, ...(!!cause && { cause }) });
    };
    const names = [(own as Record<string, unknown>)[BASE_KEY] ?? []].flat();
    this.chain.set(identityOf(file), file);
    const bases = names.map((name) => {
      if (typeof name !== "string" || !name)
        return fail("syntax", "expected a path, or a list of paths.");
      if (moduleOf(name))
        fail(
          "bad-argument",
          `${name} is a module, and a data file may not run code. Inherit from YAML or JSON.`,
        );
      if (/^\w{2,}:\/\//.test(name)) fail("io", `${name} is a URL. Name a local copy of the file.`);
      if (formatOf(name).holdsRows)
        fail("type-mismatch", `${name} holds rows. Put them under a key with !csv.`);
      return this.load(locate(name, file), fail);
    });
    this.chain.delete(identityOf(file));
    return bases.reduce(layer, {});
  }

  private load(
    file: string,
    fail: (code: ErrorCode, reason: string, cause?: unknown) => never,
  ): object {
    const { chain, loaded, options } = this;
    const identity = identityOf(file);
    if (chain.has(identity)) {
      const files = [...chain.values(), file].slice([...chain.keys()].indexOf(identity));
      fail("cycle", `these files inherit from each other: ${files.join(" -> ")}`);
    }
    if (chain.size >= limitOf(options, "depth"))
      fail("limit", `a chain of over ${chain.size} bases.`);
    if (loaded.has(identity)) return loaded.get(identity)!;
    options.onFile?.(file);
    try {
      // A pipe or a device might never end.
      if (!statSync(file).isFile()) throw new Error("it is not a regular file");
    } catch (cause) {
      fail("io", ioError("read", file, cause).reason, cause);
    }
    const own = readModel(readText(file, options).text, file, options);
    if (Array.isArray(own))
      fail("type-mismatch", `${file} holds a list, and only a map can be inherited.`);
    loaded.set(identity, this.under(own, file));
    return loaded.get(identity)!;
  }
}
