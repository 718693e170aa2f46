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
import { formatByExtension, limitOf, type TextOptions } from "@flock-signals/serialize/internal";
import type { ModelOptions, Setting } from "../options.ts";
import { withAdvice } from "./advice.ts";
import { formulaWarnings, report } from "./doubts.ts";
import { readingOptions } from "./reading.ts";
import { pastRefusals } from "./refusals.ts";
import { limitGeneratedValues, mostValues } from "./sizes.ts";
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

/** What marks a word as a file, besides the extension of a format. */
const FILE_NAME = /\.(xlsx?|[cm]?[jt]s(:.*)?)$|[/\\]/i;

let standardInput: Promise<Buffer> | undefined;

/** Reads one chunk past the limit at most, which is enough to be refused. */
async function readStandardInput(options: LoadOptions): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limitOf(options, "bytes")) break;
  }
  return Buffer.concat(chunks);
}

function nameOf(file: string): string {
  return file === "-" ? "stdin" : file;
}

async function loadData(file: string, options: LayerOptions): Promise<object> {
  if (file !== "-") return load(file, options);
  // `diff -` opens standard input twice.
  standardInput ??= readStandardInput(options);
  return loadBytes(await standardInput, nameOf(file), options);
}

function applySetting(
  root: object,
  { path, text }: Setting,
  options: MergeOptions & LoadOptions,
): void {
  const source = /^!rule\s+(.*)$/s.exec(text)?.[1];
  const location = { file: "--set", line: 1, column: 1 };
  const { functions, limits: { formulaSteps: maxSteps, formulaLength: maxLength } = {} } = options;
  const value =
    source === undefined
      ? text
      : formula(source, { path, location, functions, maxSteps, maxLength });
  mergeList(root, [path, value], { ...options, source: "--set" });
}

/** Whether an error is about reaching a file, and not about what is in it. */
export function isUnreadable(error: unknown): boolean {
  return error instanceof FlockError && error.code === "io" && !error.location;
}

type Hooks = Pick<LoadOptions, "errors" | "onFile"> & Pick<TextOptions, "onFault">;

/**
 * Opens the first file, lays the others over it in turn, and then applies `--set`. No formula is
 * run, and the readers' warnings are added to `doubts`.
 */
export async function assemble(
  files: readonly string[],
  options: ModelOptions,
  doubts: FlockError[],
  hooks: Hooks = {},
): Promise<Model> {
  const { maxSteps = DEFAULT_MAX_STEPS, newKeys } = options;
  const [first, ...layers] = files as [string, ...string[]];
  const onWarning = (warning: FlockError): void =>
    void doubts.push(withAdvice(warning, options, first));
  limitAllFormulas(maxSteps * FORMULAS_AT_THE_LIMIT);
  limitGeneratedValues(mostValues(maxSteps));
  try {
    const reading = { ...(await readingOptions(options)), newKeys, onWarning, ...hooks };
    const definition = await loadData(first, reading);
    const root = pastRefusals(definition, () => config(definition), hooks.onFault);
    for (const file of layers) {
      const layer = await loadData(file, { ...reading, asLayer: true });
      pastRefusals(layer, () => mergeLayer(root, layer, nameOf(file), reading), hooks.onFault);
    }
    for (const setting of options.set ?? []) applySetting(root, setting, reading);
    return { root, maxSteps, file: first };
  } catch (error) {
    throw withAdvice(error, options, first);
  }
}

/** Reports the warnings of the model that `make` gives. They may explain a failure, too. */
async function withWarnings<Made extends { model: Model }>(
  options: ModelOptions,
  make: (doubts: FlockError[]) => Promise<Made>,
): Promise<Made> {
  const doubts: FlockError[] = [];
  const made = await make(doubts).catch((error) => {
    report(doubts, false);
    throw error;
  });
  report([...doubts, ...formulaWarnings(made.model.root)], options.strict);
  return made;
}

/** Opens files and settings as one model, and reports its warnings. */
export async function open(
  files: readonly string[],
  options: ModelOptions,
  hooks: Hooks = {},
): Promise<Model> {
  const { model } = await withWarnings(options, async (doubts) => ({
    model: await assemble(files, options, doubts, hooks),
  }));
  return model;
}

function exists(file: string): boolean {
  try {
    return !statSync(moduleOf(file)?.file ?? file).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Opens `file... [path]` for reading. The last word is a file if it looks like one and exists. Otherwise a key
 * of the model comes first, so that a file that happens to be called `total` does not hide the key.
 */
export function openWithPath(
  words: readonly string[],
  options: ModelOptions,
): Promise<{ model: Model; path?: string }> {
  const last = words.at(-1)!;
  const signs = [formatByExtension(last) !== undefined || FILE_NAME.test(last), exists(last)];
  return withWarnings(options, async (doubts) => {
    if (words.length > 1 && last !== "-" && !signs.every(Boolean)) {
      const model = await assemble(words.slice(0, -1), options, doubts);
      // This also calculates the value, before the search for warnings can use up the steps.
      if (hasPath(model, last) || !signs.some(Boolean)) return { model, path: last };
      doubts.length = 0;
    }
    return { model: await assemble(words, options, doubts) };
  });
}
