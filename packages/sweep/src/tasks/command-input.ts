// What a command is given: its config as a JSON file, and values in its arguments.
import { randomUUID } from "node:crypto";
import { FlockError, type Key } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { parsePath, readStep, requirePath } from "@flock-signals/core/paths";
import { decode, encode } from "../store/json.ts";
import type { Values } from "../types.ts";

/** Newer names begin with `run.`, because `{metrics}` may be code in a command that works today. */
const PLACEHOLDER =
  /\{(?:(config|result|dir|run\.(?:slot|checkpoint|metrics))|config(?:\.|(?=\[))((?:\[(?:'[^']*'|"[^"]*")\]|[^{}])+))\}/g;

export type Placeholders = Record<
  "config" | "result" | "dir" | "run.slot" | "run.checkpoint" | "run.metrics",
  string
>;

type Floats = readonly (readonly Key[])[];

/** The paths that a command's words name as `{config.a.b}`. */
export function configPathsIn(words: readonly string[]): string[] {
  return words.flatMap((word) =>
    [...word.matchAll(PLACEHOLDER)].flatMap(([, , path]) => path ?? []),
  );
}

/** Throws for a path that is not in the config. */
export function valueAt(config: Values, path: string): unknown {
  try {
    return requirePath(config, parsePath(path));
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    throw new FlockError(error.code, `${error.reason} (from {config.${path}} in the command)`, {
      path,
    });
  }
}

/** Stands in for a whole number that is to keep its point, which `JSON.stringify` would drop. */
const FLOAT = `${randomUUID()}:`;
const QUOTED_FLOAT = new RegExp(`"${FLOAT}([^"]*)"`, "g");

/** A copy of a config with the text of each of those numbers in its place. */
export function withFloats(config: Values, floats: Floats): Values {
  if (floats.length === 0) return config;
  const copy = decode(encode(config)) as Values;
  for (const keys of floats) {
    const holder = requirePath(copy, keys.slice(0, -1)) as object;
    const value = readStep(holder, keys.at(-1)!) as number;
    setOwn(holder, keys.at(-1)!, FLOAT + (Object.is(value, -0) ? "-0.0" : value.toFixed(1)));
  }
  return copy;
}

export function toJsonText(value: unknown, indent?: number): string {
  return JSON.stringify(encode(value), null, indent).replace(QUOTED_FLOAT, "$1");
}

function toArgument(value: unknown): string {
  if (typeof value === "string") return value.replace(FLOAT, "");
  if (value instanceof Date) return `${value.toJSON()}`;
  return typeof value === "object" ? toJsonText(value) : String(value);
}

/** Fills in each word in one pass, so a value stays in its word and is never taken for a placeholder. */
export function fillIn(words: readonly string[], config: Values, known: Placeholders): string[] {
  return words.map((word) =>
    word.replace(PLACEHOLDER, (_, name: keyof Placeholders | undefined, path: string) =>
      name ? known[name] : toArgument(valueAt(config, path)),
    ),
  );
}
