import { fail } from "./errors.ts";

/** A property of an object or an index of an array. */
export type Key = string | number;

/** An array of keys, or a string such as `a.b[0].c`, `a.b.0.c`, `a[-1]` or `w['hot.dog']`. */
export type Path = string | readonly Key[];

const STEP = /(?:^|(?!^)\.)([^.[\]]+)|\[(?:(-?\d+)|(["'])((?:\\.|(?!\3)[^\\])*)\3)\]/sy;

/** The keys of a path. Only a number in brackets becomes a number. */
export function parsePath(path: Path): readonly Key[] {
  if (
    Array.isArray(path) &&
    path.every((key) => typeof key === "string" || Number.isInteger(key))
  ) {
    return path;
  }
  if (typeof path !== "string") fail("bad-argument", "", "a path is a string or an array of keys");
  const keys: Key[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < path.length; ) {
    const step = STEP.exec(path) ?? fail("syntax", path, "write a path like a.b[0]['c.d']");
    keys.push(step[1] ?? step[4]?.replace(/\\(.)/gs, "$1") ?? Number(step[2]));
  }
  return keys;
}

/** The string that {@link parsePath} reads back as these keys. */
export function formatPath(keys: readonly Key[]): string {
  let path = "";
  for (const key of keys) {
    if (typeof key === "number") path += `[${key}]`;
    else if (/^$|[.[\]]/.test(key)) path += `['${key.replace(/['\\]/g, "\\$&")}']`;
    else path += path ? `.${key}` : key;
  }
  return path;
}

/** The array index that a property name spells, or -1. */
export function toIndex(name: string): number {
  // By hand, since turning the number back into text to compare would cost more than the read.
  let index = 0;
  for (let i = 0; i < name.length; i++) {
    const digit = name.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9 || i > 9 || (i > 0 && index === 0)) return -1;
    index = index * 10 + digit;
  }
  return name ? index : -1;
}

/** The index that a path's key means in an array, counting from the end if negative, or -1. */
export function indexIn(array: readonly unknown[], key: Key): number {
  if (!/^-?\d+$/.test(`${key}`)) return -1;
  return +key < 0 ? Math.max(array.length + +key, -1) : Math.abs(+key);
}
