// Plain values as JSON. `capture.ts` extends this to nodes.
import type { FlockError, Key } from "@flock-signals/core";
import { fail, isPlainObject, MAX_NESTING, setOwn } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { escapeKey, type Json, type JsonObject, TYPED_ARRAYS, UNDEFINED } from "./json.ts";
import type { Codecs } from "./options.ts";

export class Encoder {
  /** The way to the value that is being encoded. */
  protected readonly keys: Key[] = [];
  private readonly ancestors = new Set<object>();

  constructor(private readonly types: Codecs) {}

  encode(value: unknown): Json {
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "number":
        if (Object.is(value, -0)) return { $number: "-0" };
        return Number.isFinite(value) ? value : { $number: `${value}` };
      case "bigint":
        return { $bigint: `${value}` };
      case "undefined":
        return UNDEFINED;
      case "object":
        return value && this.inside(value, () => this.object(value));
      default:
        return this.refuse("type-mismatch", `a ${typeof value} cannot be stored.`);
    }
  }

  protected refuse(code: FlockError["code"], reason: string): never {
    fail(code, formatPath(this.keys), `${reason} To leave it out, add its path to exclude.`);
  }

  protected at<T>(key: Key, work: () => T): T {
    this.keys.push(key);
    try {
      return work();
    } finally {
      this.keys.pop();
    }
  }

  protected inside(value: object, encode: () => Json): Json {
    if (this.ancestors.has(value))
      this.refuse("cycle", "this contains itself, and cannot be stored.");
    if (this.ancestors.size > MAX_NESTING)
      this.refuse("limit", `this is nested over ${MAX_NESTING} levels deep, and cannot be stored.`);
    this.ancestors.add(value);
    try {
      return encode();
    } finally {
      this.ancestors.delete(value);
    }
  }

  protected list(items: Iterable<unknown>): Json[] {
    return Array.from(items, (item, index) => this.at(index, () => this.encode(item)));
  }

  protected object(value: object): Json {
    if (Array.isArray(value)) return this.list(value);
    if (isPlainObject(value)) {
      const record: JsonObject = {};
      for (const [key, item] of Object.entries(value)) {
        const json = this.at(key, () => this.encode(item));
        setOwn(record, escapeKey(key), json);
      }
      return record;
    }
    const prototype = Object.getPrototypeOf(value);
    for (const [name, codec] of Object.entries(this.types)) {
      if (prototype === codec.class.prototype)
        return { $type: [name, this.encode(codec.encode(value))] };
    }
    return this.builtIn(value, prototype.constructor?.name);
  }

  private builtIn(value: object, className: string): Json {
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    // A subclass would come back as its parent. Fake clocks and test tools subclass `Date`, though.
    if (kind === "Date") return { $Date: (value as Date).toJSON() };
    if (kind === className) {
      if (["Map", "Set", ...TYPED_ARRAYS].includes(kind))
        return { [`$${kind}`]: this.list(value as Set<unknown>) };
      if (kind === "ArrayBuffer")
        return { $ArrayBuffer: [...new Uint8Array(value as ArrayBuffer)] };
      if (kind === "RegExp")
        return { $RegExp: [(value as RegExp).source, (value as RegExp).flags] };
      if (kind === "URL") return { $URL: `${value}` };
    }
    const reason = `an instance of ${className || "this class"} cannot be stored without a codec in types.`;
    return this.refuse("type-mismatch", reason);
  }
}
