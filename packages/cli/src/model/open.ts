import { statSync } from "node:fs";
import { config, type MergeOptions, mergeList } from "@flock-signals/config";
import { FlockError } from "@flock-signals/core";
import { formula } from "@flock-signals/formula";
import { DEFAULT_MAX_STEPS, limitAllFormulas } from "@flock-signals/formula/internal";
import type { LoadOptions } from "@flock-signals/node";
import {
  type LayerOptions,
  load,
  loadBytes,
  mergeLayer,
  moduleOf,
} from "@flock-signals/node/internal";
import { limitOf, type TextOptions } from "@flock-signals/serialize/internal";
import type { ModelOptions, Setting } from "../options.ts";
import { printWarning } from "../terminal.ts";
import { pastRefusals } from "./refusals.ts";
import { hasPath } from "./values.ts";

/** Files and settings, made into one config. */
export interface Model {
  readonly root: object;
  /** The first file. */
  readonly file: string;
  readonly maxSteps: number;
}

/** All of a model's formulas together get the steps of this many. */
const FORMULAS_AT_THE_LIMIT = 10;

const FILE_NAME = /\.(ya?ml|jsonc?|[cm]?[jt]s(:.*)?)$|[/\\]/i;

let standardInput: Promise<Buffer> | undefined;

/** Reads one chunk past the limit at most, which is enough to be refused. */
async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limitOf({}, "bytes")) break;
  }
  return Buffer.concat(chunks);
}

function nameOf(file: string): string {
  return file === "-" ? "stdin" : file;
}

async function loadData(file: string, options: LayerOptions): Promise<object> {
  if (file !== "-") return load(file, options);
  // `diff -` opens standard input twice.
  standardInput ??= readStandardInput();
  return loadBytes(await standardInput, nameOf(file), options);
}

function applySetting(
  root: object,
  { path, text }: Setting,
  options: MergeOptions & LoadOptions,
): void {
  const source = /^!rule\s+(.*)$/s.exec(text)?.[1];
  const location = { file: "--set", line: 1, column: 1 };
  const maxSteps = options.limits?.formulaSteps;
  const value = source === undefined ? text : formula(source, { path, location, maxSteps });
  mergeList(root, [path, value], { ...options, source: "--set" });
}

/** Tells of the flag where the library's message can only tell of a slip or of its own option. */
function withFlagAdvice(error: unknown, { newKeys }: ModelOptions): unknown {
  if (!(error instanceof FlockError)) return error;
  const isNewKey =
    error.code === "unknown-key" && !newKeys && error.reason.startsWith("there is no key");
  const reason = isNewKey
    ? `${error.reason}\n  To add a key, use --new-keys.`
    : error.reason.replace(/\{ encoding: "(.+?)" \}/, "--encoding $1");
  return reason === error.reason ? error : new FlockError(error.code, reason, error);
}

/** Whether an error is about reaching a file, and not about what is in it. */
export function isUnreadable(error: unknown): boolean {
  return error instanceof FlockError && error.code === "io" && !error.location;
}

/** Opens the first file, lays the others over it in turn, and then applies `--set`. */
export async function open(
  files: readonly string[],
  options: ModelOptions,
  more: LoadOptions & Pick<TextOptions, "onFault"> = {},
): Promise<Model> {
  const { maxSteps = DEFAULT_MAX_STEPS, encoding, newKeys, strict } = options;
  const limits = { formulaSteps: maxSteps };
  const reading = { encoding, newKeys, strict, limits, onWarning: printWarning, ...more };
  limitAllFormulas(maxSteps * FORMULAS_AT_THE_LIMIT);
  const [first, ...layers] = files as [string, ...string[]];
  try {
    const definition = await loadData(first, reading);
    const root = pastRefusals(definition, () => config(definition), more.onFault);
    for (const file of layers) {
      const layer = await loadData(file, { ...reading, asLayer: true });
      pastRefusals(layer, () => mergeLayer(root, layer, nameOf(file), reading), more.onFault);
    }
    for (const setting of options.set ?? []) applySetting(root, setting, reading);
    return { root, maxSteps, file: first };
  } catch (error) {
    throw withFlagAdvice(error, options);
  }
}

function exists(file: string): boolean {
  try {
    return !statSync(moduleOf(file)?.file ?? file).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Opens `file... [path]`. The last word is a file if it looks like one and exists. Otherwise a key
 * of the model comes first, so that a file that happens to be called `total` does not hide the key.
 */
export async function openWithPath(
  words: readonly string[],
  options: ModelOptions,
): Promise<{ model: Model; path?: string }> {
  const last = words.at(-1)!;
  const signs = [FILE_NAME.test(last), exists(last)];
  if (words.length === 1 || last === "-" || signs.every(Boolean))
    return { model: await open(words, options) };
  const model = await open(words.slice(0, -1), options);
  if (!signs.some(Boolean) || hasPath(model, last)) return { model, path: last };
  return { model: await open(words, options) };
}
