// `cached` has two halves. The task's process packs values; the process that supervises it keeps
// them and holds the locks, so that a run which is busy or dies cannot leave others waiting.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isPlainObject } from "@flock-signals/core/internal";
import { renameOver } from "@flock-signals/node/internal";
import { codeOf, refuse } from "../errors.ts";
import type { RunContext } from "../types.ts";
import { pack, sha256, unpack } from "./artifacts.ts";
import { encode } from "./json.ts";
import { lock, locksIn } from "./lock.ts";

/** Where cached entries are kept: a folder, or Redis. */
export interface CacheStore {
  read(id: string): Promise<Buffer | undefined>;
  write(id: string, entry: Buffer): Promise<void>;
  /** Waits for the sole right to make an entry, and gives the function that gives it up. */
  lock(id: string, signal: AbortSignal): Promise<() => void>;
}

/** One attempt's view of a store. */
export interface CacheSession {
  /** The entry, or `undefined` if the caller is now the one to make it. */
  claim(id: string): Promise<Buffer | undefined>;
  /** Ends a claim, with the entry if it could be made. */
  settle(id: string, entry: Buffer | undefined): Promise<void>;
}

/** An entry is one line of JSON that describes the bytes after it. */
interface Header {
  readonly $format: 1;
  readonly type: string;
  readonly bytes: number;
}

function toEntry(value: unknown): Buffer {
  const { type, data } = pack(value, ["cached"]);
  const header: Header = { $format: 1, type, bytes: data.length };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), data]);
}

function splitEntry(entry: Buffer): [Header, Buffer] {
  const end = entry.indexOf("\n");
  return [JSON.parse(entry.toString("utf8", 0, end)), entry.subarray(end + 1)];
}

function isWhole(entry: Buffer): boolean {
  try {
    const [header, data] = splitEntry(entry);
    return header.$format === 1 && header.bytes === data.length;
  } catch {
    return false;
  }
}

function idOf(key: unknown): string {
  if (key === undefined) refuse("cached() needs a key: a string, or any plain data.");
  const sorted = (_: string, value: unknown): unknown =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return sha256(JSON.stringify(encode(key, ["key"]), sorted)).slice(0, 32);
}

/** The `cached` that a task is given. */
export function cachedIn(session: CacheSession): RunContext["cached"] {
  return async <T>(key: unknown, make: () => T | Promise<T>): Promise<T> => {
    if (typeof make !== "function")
      refuse("cached() takes a key and a function to make its value.");
    const id = idOf(key);
    let entry = await session.claim(id);
    if (!entry) {
      try {
        entry = toEntry(await make());
      } finally {
        await session.settle(id, entry);
      }
    }
    // The maker also reads the stored form, so that no result depends on which run came first.
    const [{ type }, data] = splitEntry(entry);
    return unpack(type, data) as T;
  };
}

/** A session whose claims all lapse when `ended` aborts. */
export function openSession(store: CacheStore, ended: AbortSignal): CacheSession {
  const held = new Map<string, () => void>();
  const release = (id: string): void => {
    held.get(id)?.();
    held.delete(id);
  };
  const readWhole = async (id: string): Promise<Buffer | undefined> => {
    const entry = await store.read(id);
    return entry && isWhole(entry) ? entry : undefined;
  };
  ended.addEventListener("abort", () => [...held.keys()].forEach(release));
  return {
    async claim(id) {
      const ready = await readWhole(id);
      if (ready) return ready;
      held.set(id, await store.lock(id, ended));
      try {
        ended.throwIfAborted();
        const madeMeanwhile = await readWhole(id);
        if (madeMeanwhile) release(id);
        return madeMeanwhile;
      } catch (error) {
        release(id);
        throw error;
      }
    },
    async settle(id, entry) {
      try {
        if (entry && held.has(id)) await store.write(id, entry);
      } finally {
        release(id);
      }
    },
  };
}

export function folderCache(folder: string): CacheStore {
  return {
    async read(id) {
      try {
        return readFileSync(join(folder, id));
      } catch (error) {
        if (codeOf(error) !== "ENOENT") throw error;
        return undefined;
      }
    },
    async write(id, entry) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${id}.partial`), entry);
      renameOver(join(folder, `${id}.partial`), join(folder, id));
    },
    lock: async (id, signal) => (await lock(locksIn(folder), id, signal)).release,
  };
}
