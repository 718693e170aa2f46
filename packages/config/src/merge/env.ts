import { FlockError, transaction, untracked } from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath } from "@flock-signals/core/paths";
import { typeForTextAt } from "../field-info.ts";
import { retiredKeysBelow } from "../guard/retirement.ts";
import { expectConfig } from "../guard/section.ts";
import { describedKeys } from "../schema/schema.ts";
import { type MergeOptions, mergeParsed } from "./merge.ts";
import { parseValue } from "./parsers.ts";

const SEPARATOR = "__";

/** Options of {@link mergeEnv}. */
export interface EnvOptions extends Omit<MergeOptions, "source"> {
  /** What the names of this program's variables start with, such as `APP`. */
  readonly prefix: string;
}

function nodeAt(cfg: object, keys: readonly string[]): object | undefined {
  try {
    const found = readPath(cfg, keys);
    return isNode(found) ? found : undefined;
  } catch (error) {
    // The merge says what is wrong with a path through a field that cannot be read.
    if (error instanceof FlockError) return undefined;
    throw error;
  }
}

/** The keys that may be named below a path, be they present, described by a schema, or retired. */
function knownKeys(cfg: object, keys: readonly string[]): string[] {
  const node = nodeAt(cfg, keys);
  const retired = node ? retiredKeysBelow(node, []) : retiredKeysBelow(cfg, keys);
  return [...new Set([...Object.keys(node ?? {}), ...describedKeys(cfg, keys), ...retired])];
}

/** The key that the next part of a variable's name stands for. */
function nextKey(cfg: object, keys: readonly string[], rest: string, name: string): string {
  const known = knownKeys(cfg, keys);
  const begins = (text: string, key: string): boolean =>
    (text + SEPARATOR).startsWith(key + SEPARATOR);
  const alike = known.filter((key) => begins(rest.toLowerCase(), key.toLowerCase()));
  const exact = alike.filter((key) => begins(rest, key));
  const [first, second] = exact.length > 0 ? exact : alike;
  if (second !== undefined) {
    const reason = `this could mean "${first}" or "${second}". Spell the key in its own case, or set it another way. (from ${name})`;
    throw new FlockError("bad-argument", reason, { path: formatPath([...keys, first!]) });
  }
  if (first !== undefined) return first;
  // An unknown key is spelled like its neighbours, to be added beside them or compared with them.
  const [word] = rest.split(SEPARATOR) as [string];
  const isUpperCase = known.length > 0 && known.every((key) => key === key.toUpperCase());
  return isUpperCase ? word.toUpperCase() : word.toLowerCase();
}

function keysNamed(cfg: object, name: string, start: number): string[] {
  const keys: string[] = [];
  for (let at = start; at <= name.length; at += keys.at(-1)!.length + SEPARATOR.length) {
    keys.push(nextKey(cfg, keys, name.slice(at), name));
  }
  return keys;
}

/**
 * Merges the environment variables whose names have a prefix, as one change. Two underscores lead
 * into a section, case is ignored, and the field's type decides how the text is read, as for a flag.
 *
 * @example
 * const cfg = config({ solver: { base_lr: 0.1 }, debug: false });
 * mergeEnv(cfg, { APP_SOLVER__BASE_LR: "3e-4", APP_DEBUG: "1", HOME: "/" }, { prefix: "APP" });
 * snapshot(cfg); // => { solver: { base_lr: 0.0003 }, debug: true }
 * mergeEnv(cfg, { APP_DEBGU: "1" }, { prefix: "APP" }); // throws unknown-key
 */
export function mergeEnv(
  cfg: object,
  env: Readonly<Record<string, string | undefined>>,
  options: EnvOptions,
): void {
  expectConfig(cfg, "mergeEnv");
  const prefix: unknown = options?.prefix;
  if (typeof env !== "object" || env === null || typeof prefix !== "string" || !prefix) {
    const reason =
      'give the variables and a prefix, as in mergeEnv(cfg, process.env, { prefix: "APP" }).';
    throw new FlockError("bad-argument", reason);
  }
  const start = (prefix.endsWith("_") ? prefix : `${prefix}_`).toLowerCase();
  // Variables have no order. With the shortest first, a section is set before the keys inside it.
  const names = Object.keys(env)
    .filter((name) => name.toLowerCase().startsWith(start) && env[name] !== undefined)
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const setBy = new Map<string, string>();
  function apply(name: string): void {
    const keys = keysNamed(cfg, name, start.length);
    const [path, text] = [formatPath(keys), `${env[name]}`];
    const rival = setBy.get(path);
    if (rival !== undefined && env[rival] !== env[name]) {
      throw new FlockError("bad-argument", `${rival} and ${name} both set this. Unset one.`, {
        path,
      });
    }
    setBy.set(path, name);
    const value = parseValue(text, typeForTextAt(cfg, keys), path, name);
    mergeParsed(cfg, keys, { value, spelling: text }, { ...options, source: name });
  }
  transaction(cfg, () => untracked(() => names.forEach(apply)));
}
