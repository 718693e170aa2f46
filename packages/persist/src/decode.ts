// Stored JSON as plain values. It only ever calls the constructors that are named here, and codecs.
import type { Key } from "@flock-signals/core";
import { fail, MAX_NESTING, setOwn } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { asLive } from "@flock-signals/core/stores";
import { type Json, TYPED_ARRAYS, tagOf, unescapeKey } from "./json.ts";
import type { Route } from "./links.ts";
import type { Codecs } from "./options.ts";

/** Gives the value for a link, from the way to its node and a copy of that node's data. */
export type Linker = (route: Route, copy: () => unknown) => unknown;

/** A map's entry takes two levels, and a link one more. */
const DEEPEST = 4 * MAX_NESTING;

function asList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError("a list was expected");
  return value;
}

function asText(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("text was expected");
  return value;
}

function revive(name: string, value: unknown, types: Codecs): unknown {
  switch (name) {
    case "undefined":
      return undefined;
    case "number":
      return Number(asText(value));
    case "bigint":
      return BigInt(asText(value));
    case "Date":
      return new Date(value === null ? NaN : asText(value));
    case "URL":
      return new URL(asText(value));
    case "RegExp":
      return new RegExp(...(asList(value).map(asText) as [string, string]));
    case "ArrayBuffer":
      return Uint8Array.from(asList(value) as number[]).buffer;
    case "Map":
      return new Map(asList(value).map(asList) as [unknown, unknown][]);
    case "Set":
      return new Set(asList(value));
    case "liveMap":
      return asLive(revive("Map", value, types) as Map<unknown, unknown>);
    case "liveSet":
      return asLive(new Set(asList(value)));
    case "type": {
      const [type, data] = asList(value) as [string, unknown];
      if (!Object.hasOwn(types, type)) throw new TypeError(`types has no codec named ${type}`);
      return types[type]!.decode(data);
    }
  }
  if (!TYPED_ARRAYS.includes(name)) throw new TypeError("it is of no known kind");
  return globalThis[name as "Uint8Array"].from(asList(value) as number[]);
}

export function decode(json: Json, types: Codecs, link: Linker): unknown {
  const keys: Key[] = [];

  function below(key: Key, child: Json | undefined, depth: number): unknown {
    keys.push(key);
    const value = read(child, depth + 1);
    keys.pop();
    return value;
  }

  function read(part: Json | undefined, depth: number): unknown {
    if (typeof part !== "object" || part === null) return part;
    if (depth > DEEPEST) throw new RangeError("it is nested too deeply");
    if (Array.isArray(part)) return part.map((item, index) => below(index, item, depth));
    const tag = tagOf(part);
    if (tag === "$link") {
      const [route, data] = asList(part[tag]);
      return link(asList(route) as Route, () => read(data as Json, depth + 1));
    }
    if (tag) return revive(tag.slice(1), read(part[tag], depth + 1), types);
    const record = {};
    for (const [escaped, child] of Object.entries(part)) {
      const key = unescapeKey(escaped);
      setOwn(record, key, below(key, child, depth));
    }
    return record;
  }

  try {
    return read(json, 0);
  } catch (error) {
    fail("syntax", formatPath(keys), `this value cannot be read: ${(error as Error)?.message}.`);
  }
}
