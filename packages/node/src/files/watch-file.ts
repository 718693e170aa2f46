import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { isConfig } from "@flock-signals/config/internal";
import { FlockError } from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { applyChanges, formatOf, settle } from "@flock-signals/serialize/internal";
import { targetOf } from "./atomic-write.ts";
import type { LoadOptions } from "./bases.ts";
import { load } from "./load-file.ts";
import { type FilePath, toPath } from "./paths.ts";
import { configWriter } from "./watched-config.ts";
import { Watcher } from "./watcher.ts";

/** Options of `watchFile`. */
export interface WatchOptions extends LoadOptions {
  /** Hears of a version that cannot be read, or that the model refuses. By default, the console. */
  readonly onError?: ((error: FlockError) => void) | undefined;
  /** Called after each new version of the file has been applied. */
  readonly onChange?: (() => void) | undefined;
}

const watches = new WeakMap<object, Set<Watch>>();

class Watch {
  private readonly watcher = new Watcher(() => void this.reload(true));
  /** The version of the file that the model is up to date with. */
  private baseline: object;
  /** Counts loads, so that a slow module cannot overtake a later one. */
  private latest = 0;
  /** Every file that has had a say. */
  private readonly files = new Set<string>();

  constructor(
    private readonly node: object,
    private readonly file: string,
    private readonly options: WatchOptions,
  ) {
    this.baseline = Array.isArray(node) ? node : {};
    void this.reload(false);
  }

  stop(): void {
    this.latest++;
    this.watcher.stop();
  }

  saved(file: string): void {
    if (existsSync(this.file) && targetOf(file) === targetOf(this.file)) void this.reload(false);
  }

  /** Waits only for a module. A data file is read before this returns. */
  private async reload(applies: boolean): Promise<void> {
    const { node, file, options, watcher } = this;
    const turn = ++this.latest;
    const onFile = (path: string): void => {
      watcher.add(path);
      this.files.add(resolve(path));
      options.onFile?.(path);
      // Some programs empty a file well before they write it.
      if (applies && existsSync(path) && statSync(path).size === 0) {
        const cure = formatOf(path).holdsRows
          ? "Keep its header line."
          : "Write {} to remove all its keys.";
        throw new FlockError("syntax", `${path} is empty. ${cure}`);
      }
    };
    try {
      watcher.clear();
      const loading = load(file, { ...options, onFile, asLayer: isConfig(node) });
      const definition = loading instanceof Promise ? await loading : loading;
      if (turn !== this.latest) return;
      // A config carries out `!remove` and `!replace` itself, on its defaults.
      const write = isConfig(node) ? configWriter(this.files) : undefined;
      const version = write || isNode(definition) ? definition : settle(definition);
      if (applies) applyChanges(node, this.baseline, version, { types: options.types, write });
      this.baseline = version;
    } catch (error) {
      // Later, so that a handler can already use the function that stops watching.
      if (turn === this.latest) queueMicrotask(() => this.report(error));
      return;
    }
    if (applies) options.onChange?.();
  }

  private report(cause: unknown): void {
    const error =
      cause instanceof FlockError
        ? cause
        : new FlockError("io", `while applying ${this.file}: ${cause}`, { cause });
    if (this.options.onError) this.options.onError(error);
    else console.error(`error: ${error.message}`);
  }
}

/** Tells a node's watchers that a version is its own, which must not undo its later edits. */
export function noteSave(node: object, file: string): void {
  for (const watch of watches.get(node) ?? []) watch.saved(file);
}

/**
 * Keeps a node up to date with a file, its bases and its CSV files. Each save is one change, of only
 * the keys that it altered; a broken file leaves the node as it was. Returns the function to stop.
 *
 * @example
 * await saveFile(flock({ rate: 4 }), "loan.yaml");
 * const loan = flock(await loadFile("loan.yaml"));
 * const stop = watchFile(loan, "loan.yaml");
 * await saveFile(flock({ rate: 5 }), "loan.yaml");
 * await new Promise((changed) => subscribe(loan, "rate", changed));
 * loan.rate; // => 5
 * stop();
 */
export function watchFile(node: object, path: FilePath, options: WatchOptions = {}): () => void {
  if (!isNode(node)) {
    throw new FlockError("bad-argument", "watchFile() takes a node. Make one with flock().");
  }
  const watch = new Watch(node, toPath(path), options);
  watches.set(node, (watches.get(node) ?? new Set<Watch>()).add(watch));
  return () => {
    watch.stop();
    watches.get(node)!.delete(watch);
  };
}
