import { config } from "@flock-signals/config";
import { parseLiteral, typeForTextAt } from "@flock-signals/config/internal";
import { FlockError, type Key } from "@flock-signals/core";
import { Marker, setSource, unknownKey } from "@flock-signals/core/internal";
import { parsePath } from "@flock-signals/core/paths";
import { parseFlags } from "@flock-signals/node";
import { refuse } from "../errors.ts";
import { assign } from "./assign.ts";
import { checkRange, RANGE_OPTIONS, type SweepRange } from "./range.ts";

/** A quoted text, or any one character. */
const TOKEN = /(?<=^|[\s,([{:])(?:'[^']*'|"(?:\\.|[^"\\])*")|./gs;

/** Splits at the commas outside brackets and quotes. A value that is all in quotes loses them. */
function splitValues(list: string): string[] {
  const values = [""];
  let depth = 0;
  for (const [token] of list.matchAll(TOKEN)) {
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token)) depth = Math.max(depth - 1, 0);
    if (token === "," && depth === 0) values.push("");
    else values[values.length - 1] += token;
  }
  return values.map((value) => value.trim());
}

/** Reads a value as the flag `--config.a.b` does. A deprecated key gives none. */
async function readValue(cfg: object, path: string, text: string): Promise<unknown[]> {
  const flag = `--config.${path}`;
  const value = text.replace(/^(['"])(.*)\1$/s, "$2");
  try {
    const { overrides } = await parseFlags([`${flag}=${value}`], { config: config(cfg) });
    return Object.values(overrides);
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    const reason = error.reason.replace(flag, () => `--sweep ${path}`);
    throw new FlockError(error.code, reason, error);
  }
}

/** A sweep's list or range, with the text of each value beside it, as a file's reader gives one. */
function withTexts<Body extends object>(body: Body, texts: Iterable<readonly [Key, string]>): Body {
  const location = { file: "--sweep", line: 1, column: 1 };
  for (const [key, unquoted] of texts) setSource(body, key, { location, unquoted });
  return body;
}

/** Reads the arguments of `linear(0, 1, 5)` or `log(8, 512, step=2)`. */
function readRange(scale: string, list: string, path: string): SweepRange {
  const reject = (_: string, reason: string): never =>
    refuse(
      `${reason} Write it like ${scale}(1, 100, 3) or ${scale}(1, 100, step=10). (from --sweep ${path})`,
      path,
    );
  const names = RANGE_OPTIONS.filter((name) => name !== "scale");
  const texts = new Map<string, string>();
  for (const [index, argument] of splitValues(list).entries()) {
    const [, name = ["from", "to", "count"][index], text] = /^(?:(\w+)\s*=\s*)?(.*)$/s.exec(
      argument,
    )!;
    if (name === undefined || texts.has(name))
      return reject("", `"${argument}" is one argument too many.`);
    if (!names.includes(name)) reject(name, unknownKey("", name, names).reason);
    texts.set(name, text!);
  }
  const values = [...texts].map(([name, text]) => [name, parseLiteral(text) ?? text]);
  const range = { ...Object.fromEntries(values), scale };
  checkRange(range, reject);
  return withTexts(range, texts);
}

async function readList(cfg: object, path: string, texts: readonly string[]): Promise<unknown[]> {
  const values = [];
  for (const text of texts) values.push(...(await readValue(cfg, path, text)));
  if (values.length === 0) refuse("this key is deprecated, so it cannot be swept.", path);
  return withTexts(values, texts.entries());
}

/** Applies flags of the form `a.b=1,2,3` or `a.b=log(0.001,1,4)`. */
export async function addSweeps(cfg: object, flags: readonly string[]): Promise<object> {
  for (const flag of flags) {
    const [, path, list] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    const texts = splitValues(list ?? "");
    if (path === undefined || texts.includes("")) {
      refuse(`expected key=value,value,... and not "${flag}".`, "--sweep");
    }
    // To a field for text, a range is text like any other.
    const mayBeRange = texts.length === 1 && typeForTextAt(cfg, path).name !== "string";
    const [, scale, range] = (mayBeRange && /^(linear|log)\((.*)\)$/s.exec(texts[0]!)) || [];
    const body = scale ? readRange(scale, range!, path) : await readList(cfg, path, texts);
    // Its ends get the checks, and the messages, that listed values do.
    if ("from" in body) await readList(cfg, path, [`${body.from}`, `${body.to}`]);
    assign(cfg, parsePath(path), new Marker("sweep", body));
  }
  return cfg;
}
