import { inspect } from "node:util";
import { describedKeys, typeForTextAt, typeLabel } from "@flock-signals/config/internal";
import { FlockError, isRule, snapshot } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { ABSENT, isPlainObject, Marker } from "@flock-signals/core/internal";
import { definitionAt, isNode, ownerOf } from "@flock-signals/core/nodes";
import { formatPath, readPath } from "@flock-signals/core/paths";

const LONGEST_VALUE = 60;
const WIDEST_COLUMN = 48;

/** A schema may be recursive, so a section that is not built shows only its own keys. */
const UNBUILT_LEVELS = 1;

type Row = readonly [flag: string, note: string];

function shown(value: unknown): string {
  if (value instanceof Marker) return `!${value.tag} ${shown(value.value)}`;
  const plain = isNode(value) ? snapshot(value) : value;
  const text =
    typeof plain === "string"
      ? JSON.stringify(plain)
      : inspect(plain, { breakLength: Infinity, compact: true, depth: null });
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}

function defaultOf(cfg: object, keys: readonly string[]): string {
  try {
    const value = readPath(cfg, keys);
    if (value === ABSENT) return "not set";
    return `${isRule(cfg, keys) ? "calculated" : "default"}: ${shown(value)}`;
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    if (error.code !== "required") return "calculated";
    return error.path === formatPath(keys) ? "required" : `calculated from ${error.path}`;
  }
}

function rowsOf(
  cfg: object,
  name: string,
  node: object | undefined,
  above: readonly string[],
  unbuilt = 0,
): Row[] {
  const known = new Set([...Object.keys(node ?? {}), ...describedKeys(cfg, above)]);
  return [...known].flatMap((key) => {
    const keys = [...above, key];
    const type = typeForTextAt(cfg, keys);
    const held = node && definitionAt(node, key);
    const section =
      isNode(held) && isPlainObject(held) && ownerOf(held) === node ? held : undefined;
    const isOptional = type.name === "object" && (type.optional || type.nullable);
    const opens =
      section || (type.name === "object" && unbuilt < UNBUILT_LEVELS && typeof held !== "function");
    const inner = opens ? rowsOf(cfg, name, section, keys, section ? 0 : unbuilt + 1) : [];
    if (inner.length > 0 && !isOptional) return inner;
    const flag = formatPath([name, ...keys]);
    const label = isOptional && inner.length > 0 ? "build|none" : typeLabel(type);
    const state = section && inner.length > 0 ? "built" : defaultOf(cfg, keys);
    const marker = node && markerAt(node, key);
    const status = marker?.tag === "alias" ? `the same as ${marker.value}` : state;
    const note = type.description ? `${type.description} (${status})` : status;
    return [[`--${flag}=<${label}>`, note] as const, ...inner];
  });
}

/** The flags of a config, each with its type and the value that it has without the flag. */
export function helpText(name: string, cfg: object | undefined, file: string | undefined): string {
  const purpose = cfg
    ? "a YAML or JSON file, or a module"
    : "the config. Give it to list its fields";
  const rows: Row[] = [
    [`--${name}=<file>`, file ? `${purpose} (now: ${file})` : purpose],
    ...(cfg && !Array.isArray(cfg) ? rowsOf(cfg, name, cfg, []) : []),
  ];
  const width = rows.reduce(
    (most, [flag]) => Math.max(most, Math.min(flag.length, WIDEST_COLUMN)),
    0,
  );
  return `Flags for ${name}:\n${rows.map(([flag, note]) => `  ${flag.padEnd(width)}  ${note}\n`).join("")}`;
}
