import { config } from "@flock-signals/config";
import { FlockError } from "@flock-signals/core";
import { parsePath } from "@flock-signals/core/paths";
import { parseFlags } from "@flock-signals/node";
import { refuse } from "../errors.ts";
import { assign } from "./assign.ts";
import { sweep } from "./sweep.ts";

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

/** Applies flags of the form `a.b=1,2,3`. */
export async function addSweeps(cfg: object, flags: readonly string[]): Promise<object> {
  for (const flag of flags) {
    const [, path, list] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    const texts = splitValues(list ?? "");
    if (path === undefined || texts.includes("")) {
      refuse(`expected key=value,value,... and not "${flag}".`, "--sweep");
    }
    const values = [];
    for (const text of texts) values.push(...(await readValue(cfg, path, text)));
    assign(cfg, parsePath(path), sweep(values));
  }
  return cfg;
}
