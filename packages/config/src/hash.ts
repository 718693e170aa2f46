// Both functions compare one canonical text. Stored runs are named by its hash, so it may never change.

import { FlockError, type Key } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { nameOfValue } from "./field-type.ts";
import { checkDepth, type Tree } from "./trees.ts";
import { utf8 } from "./utf8.ts";

/** Gives the text for a value whose content cannot be seen. */
type Opaque = (value: unknown, path: string) => string;

class Canonical {
  private readonly keys: Key[] = [];

  constructor(private readonly opaque: Opaque) {}

  text(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function" || typeof value === "symbol") return this.unseen(value);
    if (typeof value !== "object" || value === null) return String(value);
    if (Array.isArray(value)) return `[${this.items(value).join(",")}]`;
    return isTree(value) ? this.fields(value) : this.instance(value);
  }

  private at(key: Key, value: unknown): string {
    checkDepth(this.keys.push(key), () => formatPath(this.keys));
    const text = this.text(value);
    this.keys.pop();
    return text;
  }

  private items(items: Iterable<unknown>): string[] {
    return Array.from(items, (item, index) => this.at(index, item));
  }

  private fields(tree: Tree): string {
    const keys = Object.keys(tree).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${this.at(key, tree[key])}`).join(",")}}`;
  }

  private instance(value: object): string {
    const name = nameOfValue(value);
    if (value instanceof Map || value instanceof Set)
      return `${name}([${this.items(value).sort().join(",")}])`;
    const content = contentOf(value);
    return content === undefined ? this.unseen(value) : `${name}(${this.at(name, content)})`;
  }

  private unseen(value: unknown): string {
    return this.opaque(value, formatPath(this.keys));
  }
}

function contentOf(instance: object): unknown {
  if (instance instanceof ArrayBuffer) return [...new Uint8Array(instance)];
  if (ArrayBuffer.isView(instance) && Symbol.iterator in instance)
    return [...(instance as Uint8Array)];
  if ("toJSON" in instance && typeof instance.toJSON === "function") return instance.toJSON();
  if (Object.keys(instance).length > 0) return { ...instance };
  const text = typeof instance.toString === "function" ? instance.toString() : "[object ]";
  return text.startsWith("[object ") ? undefined : text;
}

function expectValues(value: unknown, caller: string): void {
  if (isTree(value)) return;
  throw new FlockError("bad-argument", `${caller}() takes a config, a model or plain values.`);
}

/**
 * The SHA-256 of a config's values and results, in hexadecimal. The order of keys does not count, and
 * the hash is the same on every machine and in every release.
 *
 * @example
 * hash(config({ a: 1, b: 2 })) === hash(config({ b: 2, a: 1 })); // => true
 */
export function hash(cfg: object): string {
  expectValues(cfg, "hash");
  const canonical = new Canonical((value, path) => {
    if (typeof value === "function") return `Function(${JSON.stringify(String(value))})`;
    const reason = `this ${nameOfValue(value)} shows no content to hash. Give it a toJSON method.`;
    throw new FlockError("bad-argument", reason, { path });
  });
  return bytesToHex(sha256(utf8(canonical.text(cfg))));
}

/**
 * Whether two configs, models or plain trees have the same values, in whatever order of keys.
 *
 * @example
 * equals(config({ a: 1, get b() { return this.a + 1; } }), { b: 2, a: 1 }); // => true
 */
export function equals(a: object, b: object): boolean {
  expectValues(a, "equals");
  expectValues(b, "equals");
  const identities = new Map<unknown, number>();
  const canonical = new Canonical((value) => {
    if (!identities.has(value)) identities.set(value, identities.size);
    return `#${identities.get(value)}`;
  });
  return canonical.text(a) === canonical.text(b);
}
