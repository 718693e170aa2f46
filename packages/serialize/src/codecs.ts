import { FlockError } from "@flock-signals/core";
import { TAGS } from "./format.ts";
import type { Codec, Codecs } from "./options.ts";

function expectList(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  throw new TypeError("expected a list");
}

const BUILT_IN: Codecs = {
  Map: {
    class: Map,
    encode: (map: Map<unknown, unknown>) => [...map],
    decode: (data) => new Map(expectList(data).map(expectList) as [unknown, unknown][]),
  },
  Set: {
    class: Set,
    encode: (set: Set<unknown>) => [...set],
    decode: (data) => new Set(expectList(data)),
  },
  Uint8Array: {
    class: Uint8Array,
    encode: (bytes: Uint8Array) => btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join("")),
    decode: (base64: string) => Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
  },
};

export function checkCodecs(types: Codecs = {}): void {
  for (const [name, codec] of Object.entries(types)) {
    const parts = [codec?.class, codec?.encode, codec?.decode];
    if (parts.some((part) => typeof part !== "function")) {
      throw new FlockError("bad-argument", `types.${name} must be { class, encode, decode }.`);
    }
    if (!/^[A-Za-z][\w.-]*$/.test(name) || TAGS.includes(name)) {
      const reason = `"${name}" cannot name a type. Use a word that is not a tag, such as "Money".`;
      throw new FlockError("bad-argument", reason);
    }
  }
}

export function codecNamed(name: string, types: Codecs = {}): Codec | undefined {
  return [types, BUILT_IN].find((codecs) => Object.hasOwn(codecs, name))?.[name];
}

/** The codec of an instance's own class. A parent's would lose what the subclass adds. */
export function codecFor(instance: object, types: Codecs = {}): [string, Codec] | undefined {
  const codecs = Object.entries({ ...BUILT_IN, ...types });
  return codecs.find(([, codec]) => Object.getPrototypeOf(instance) === codec.class.prototype);
}
