// A number that stands for a value and for its copies, so that a result can be known again without
// being kept. It ignores the differences that a trip through JSON makes to numbers and dates.

import { isPlainObject, MAX_NESTING } from "../base/plain.ts";

const ofFrozen = new WeakMap<object, number>();
const serialNumbers = new WeakMap<object, number>();
let lastSerialNumber = 0;

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/** Two lanes of multiplicative hashing, which together fill the 53 bits of a number. */
class Hash {
  private low = 1;
  private high = 2;

  word(word: number): void {
    this.low = Math.imul(this.low ^ word, 0x9e3779b1);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high + word + this.low, 0x85ebca6b);
    this.high ^= this.high >>> 13;
  }

  number(value: number): this {
    float[0] = value;
    this.word(words[0]!);
    this.word(words[1]!);
    return this;
  }

  text(text: string): this {
    for (let index = 0; index < text.length; index++) this.word(text.charCodeAt(index));
    return this.number(text.length);
  }

  result(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }
}

function tagged(kind: string, text: string): number {
  return new Hash().text(kind).text(text).result();
}

function ofContents(value: object, ancestors: object[]): number {
  const hash = new Hash();
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    hash.text(Array.isArray(value) ? "array" : "collection");
    for (const item of value) hash.number(fingerprint(item, ancestors));
  } else {
    for (const key of Object.keys(value).sort()) {
      const held: unknown = Object.getOwnPropertyDescriptor(value, key)!.value;
      if (held !== undefined) hash.text(key).number(fingerprint(held, ancestors));
    }
  }
  return hash.result();
}

export function fingerprint(value: unknown, ancestors: object[] = []): number {
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  if (typeof value === "number" || value === undefined) return fingerprint(null);
  if (Object(value) !== value) return tagged(typeof value, String(value));
  const object = value as object;
  const known = ofFrozen.get(object);
  if (known !== undefined) return known;
  if (object instanceof Date) return fingerprint(object.toJSON());
  if (object instanceof Error) return tagged("error", object.message);
  const hasContents =
    Array.isArray(object) ||
    isPlainObject(object) ||
    object instanceof Map ||
    object instanceof Set;
  if (!hasContents) {
    if (!serialNumbers.has(object)) serialNumbers.set(object, ++lastSerialNumber);
    return tagged("instance", `${serialNumbers.get(object)}`);
  }
  if (ancestors.length > MAX_NESTING || ancestors.includes(object)) return 0;
  ancestors.push(object);
  const result = ofContents(object, ancestors);
  ancestors.pop();
  if (Object.isFrozen(object)) ofFrozen.set(object, result);
  return result;
}
