import type { FlockError, Path } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { parsePath } from "@flock-signals/core/paths";

/** Where text is kept: `localStorage`, or anything with these two methods. They may return promises. */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
}

/** Stores the instances of one class as data, and makes them again. A file's codec is one too. */
export interface PersistCodec<Instance = unknown, Data = unknown> {
  readonly class: abstract new (...args: never[]) => Instance;
  encode(instance: Instance): Data;
  decode(data: Data): Instance;
}

/** Options of {@link persist}. */
export interface PersistOptions {
  /** The name under which the data is stored. */
  key: string;
  /** By default `localStorage`, where there is one. With `null`, nothing is loaded or stored. */
  storage?: PersistStorage | null | undefined;
  /** The version of your data's shape: a whole number, by default 0. */
  version?: number | undefined;
  /** Is given data of an earlier version, and that version. Returns the data in today's shape. */
  // biome-ignore lint/suspicious/noExplicitAny: no type describes the shapes that the data used to have
  migrate?: ((data: any, version: number) => object | PromiseLike<object>) | undefined;
  /** Paths that are neither stored nor loaded. A `*` stands for any key, as in `rows.*.isOpen`. */
  exclude?: readonly Path[] | undefined;
  /** Codecs for your own classes, by the name under which their instances are stored. */
  types?: Readonly<Record<string, PersistCodec>> | undefined;
  /** Is told of whatever could not be loaded or stored. By default, `console.error` is. */
  onError?: ((error: FlockError) => void) | undefined;
}

export type Codecs = NonNullable<PersistOptions["types"]>;

/** The options, checked and with their defaults. */
export interface Settings extends Pick<PersistOptions, "key" | "storage" | "migrate"> {
  readonly version: number;
  readonly excluded: readonly (readonly string[])[];
  readonly types: Codecs;
  onError(error: FlockError): void;
}

function demand(condition: unknown, reason: string): void {
  if (!condition) fail("bad-argument", "", reason);
}

const isFunction = (value: unknown): boolean => typeof value === "function";

export function isStorage(value: Partial<PersistStorage> | undefined): value is PersistStorage {
  return isFunction(value?.getItem) && isFunction(value?.setItem);
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function patternOf(path: Path): string[] {
  const keys = parsePath(path);
  const hasNegative = keys.some((key) => typeof key === "number" && key < 0);
  demand(keys.length > 0 && !hasNegative, "exclude needs a key, and counts rows from 0.");
  return keys.map(String);
}

export function settingsOf(options: PersistOptions): Settings {
  const { key, storage, version = 0, migrate, exclude = [], types = {} } = options ?? {};
  const { onError = (error: FlockError) => console.error(error) } = options ?? {};
  demand(key && typeof key === "string", 'persist() needs a key, as in { key: "todos" }.');
  demand(storage == null || isStorage(storage), "storage needs the methods getItem and setItem.");
  demand(isVersion(version), "version must be a whole number, 0 or more.");
  demand(migrate === undefined || isFunction(migrate), "migrate must be a function.");
  demand(isFunction(onError), "onError must be a function.");
  demand(Array.isArray(exclude), 'exclude must be a list of paths, such as ["filter"].');
  for (const [name, codec] of Object.entries(types)) {
    const parts = [codec?.class, codec?.encode, codec?.decode];
    demand(parts.every(isFunction), `types.${name} must be { class, encode, decode }.`);
  }
  return { key, storage, version, migrate, excluded: exclude.map(patternOf), types, onError };
}
