import { type PersistOptions, persist } from "flock-signals/persist";
import { onTestFinished } from "vitest";

export class MemoryStorage {
  readonly texts = new Map<string, string>();
  writes = 0;

  getItem(key: string): string | null {
    return this.texts.get(key) ?? null;
  }

  setItem(key: string, text: string): void {
    this.writes++;
    this.texts.set(key, text);
  }
}

export const tick = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1));

/** The same texts, behind promises. */
export function slow(storage: MemoryStorage) {
  return {
    getItem: (key: string) => tick().then(() => storage.getItem(key)),
    setItem: (key: string, text: string) => tick().then(() => storage.setItem(key, text)),
  };
}

/** Persists a model under the key "app" until the test ends, and collects the errors. */
export function open<Model extends object>(
  model: Model,
  storage: PersistOptions["storage"],
  options: Partial<PersistOptions> = {},
) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const handle = persist(model, { key: "app", storage, onError, ...options });
  onTestFinished(handle.stop);
  return { model, errors, ...handle };
}
