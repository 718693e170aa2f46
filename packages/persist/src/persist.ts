import { FlockError, untracked } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { isNode, isView } from "@flock-signals/core/nodes";
import { Keeper } from "./keeper.ts";
import {
  isStorage,
  type PersistOptions,
  type PersistStorage,
  type Settings,
  settingsOf,
} from "./options.ts";
import { watchPage } from "./page.ts";
import { Slot } from "./slot.ts";
import { type Steps, Turns } from "./steps.ts";

/** What {@link persist} returns. Failures go to `onError`, and reject none of these promises. */
export interface Persistence {
  /** Resolves when the stored data has been loaded, or has failed to load. */
  readonly ready: Promise<void>;
  /** Stores the data now, and resolves when the storage has answered. */
  flush(): Promise<void>;
  /** Stores any edits that are waiting, and then neither stores nor loads again. */
  stop(): void;
}

function storageOf({ storage, onError }: Settings): PersistStorage | null {
  if (storage !== undefined) return storage;
  try {
    const { localStorage } = globalThis;
    return isStorage(localStorage) ? localStorage : null;
  } catch (cause) {
    onError(new FlockError("io", "localStorage is blocked, so nothing is stored.", { cause }));
    return null;
  }
}

function connect(node: object, storage: PersistStorage, settings: Settings): Persistence {
  const turns = new Turns();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;

  function saveSoon(): void {
    if (!isStopped) timer ??= setTimeout(() => save(false));
  }

  function save(evenDefaults: boolean): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return untracked(() => turns.take(keeper.save(evenDefaults)));
  }

  function* load(): Steps {
    if (!isStopped) yield* keeper.load();
  }

  function* close(): Steps {
    yield* keeper.save(false);
    page.close();
  }

  const keeper = new Keeper(node, new Slot(storage, settings.key), settings, {
    change: saveSoon,
    write: () => page.announce(),
  });
  const page = watchPage(storage, settings.key, {
    hide: () => save(false),
    news: () => turns.take(load()),
  });
  return {
    ready: untracked(() => turns.take(load())),
    flush: () => save(true),
    stop() {
      if (isStopped) return;
      isStopped = true;
      clearTimeout(timer);
      keeper.stop();
      untracked(() => turns.take(close()));
    },
  };
}

/**
 * Keeps a node's data in a storage: loads it now, stores it after each change, and follows other
 * tabs. Rules are not stored, and stay live. A storage that answers at once, as `localStorage` does,
 * has been loaded when this returns.
 *
 * @example
 * const texts = new Map<string, string>();
 * const storage = { getItem: texts.get.bind(texts), setItem: texts.set.bind(texts) };
 * const open = () => flock({ count: 1, get twice() { return this.count * 2; } });
 * const [today, tomorrow] = [open(), open()];
 * const saved = persist(today, { key: "counter", storage });
 * today.count = 4;
 * await saved.flush();
 * persist(tomorrow, { key: "counter", storage });
 * tomorrow.twice; // => 8
 */
export function persist(node: object, options: PersistOptions): Persistence {
  if (!isNode(node) || isView(node))
    fail("bad-argument", "", "persist() takes a model, or a node of its data.");
  const settings = settingsOf(options);
  const storage = storageOf(settings);
  if (storage) return connect(node, storage, settings);
  return { ready: Promise.resolve(), flush: () => Promise.resolve(), stop() {} };
}
