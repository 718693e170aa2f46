import type { Graph } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { referenceOf } from "@flock-signals/core/rules";
import { toJson } from "@flock-signals/serialize";
import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import { shapeOf } from "../model/table-trees.ts";
import { messageOf } from "../model/text.ts";
import { formulaText, isRecord, treeOf } from "../model/tree.ts";

/** The worker's answer. It sends `null` instead if that would be the same as its last. */
export interface Traced {
  readonly edges: Graph["edges"];
  readonly failure?: string;
}

/** For each path, the paths that it reads and the paths that read it. */
export interface Links {
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly readers: ReadonlyMap<string, readonly string[]>;
  readonly failure?: string | undefined;
}

const SHORTEST_PAUSE = 150;
const LONGEST_PAUSE = 1500;

const texts = new WeakMap<object, string>();

/** A tree as JSON. Branches are remembered, so that an edit to one row writes only that row. */
function jsonOf(tree: unknown): string {
  if (typeof tree === "string" || Number.isFinite(tree)) return JSON.stringify(tree);
  if (Object(tree) !== tree) return toJson(tree);
  // The writer is slow to start, and a table may have a formula in every row.
  const source = typeof tree === "function" && !referenceOf(tree) ? formulaText(tree) : undefined;
  if (source !== undefined) return JSON.stringify({ $rule: source });
  const text = texts.get(tree as object) ?? compose(tree as object);
  texts.set(tree as object, text);
  return text;
}

/** A table's spelling depends on the file's format, which only the writer of a whole model knows. */
function hasTables(tree: unknown): boolean {
  return isTree(tree) && (!!shapeOf(tree) || Object.values(tree).some(hasTables));
}

function compose(tree: object): string {
  if (Array.isArray(tree)) return `[${tree.map(jsonOf)}]`;
  // Data with a key such as `$rule` has to be wrapped, which the writer knows how to do.
  if (!isRecord(tree) || Object.keys(tree).some((key) => key.startsWith("$"))) {
    return toJson(tree, { bestEffort: true });
  }
  return `{${Object.entries(tree).map((entry) => entry.map(jsonOf).join(":"))}}`;
}

/** A built page has no other file to load, and holds the worker's code as text. */
function startWorker(): Worker {
  const code = document.getElementById("worker")?.textContent;
  if (code) return new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
  return new Worker(new URL("./trace-worker.ts", import.meta.url), { type: "module" });
}

function index({ edges, failure }: Traced): Links {
  const [sources, readers] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { from, to } of edges) {
    if (!sources.get(to)?.push(from)) sources.set(to, [from]);
    if (!readers.get(from)?.push(to)) readers.set(from, [to]);
  }
  return { sources, readers, failure };
}

/** A model's links, brought up to date in each pause between edits for as long as they are shown. */
export function linksOf(model: object): ReadonlySignal<Links | undefined> {
  let worker: Worker | undefined;
  let traced: object | undefined;
  let isBusy = false;
  let pause = SHORTEST_PAUSE;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop: (() => void) | undefined;

  const links = signal<Links | undefined>(undefined, {
    watched() {
      stop = effect(() => {
        if (treeOf(model) !== traced) schedule(traced ? pause : 0);
      });
    },
    unwatched() {
      stop?.();
      stop = undefined;
    },
  });

  function schedule(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(start, delay);
  }

  function start(): void {
    if (isBusy || !stop || treeOf(model) === traced) return;
    traced = treeOf(model);
    isBusy = true;
    const began = performance.now();
    function finish(answer: Traced | null): void {
      isBusy = false;
      pause = Math.min(Math.max(performance.now() - began, SHORTEST_PAUSE), LONGEST_PAUSE);
      if (answer) links.value = index(answer);
      schedule(pause);
    }
    function giveUp(failure: string): void {
      worker?.terminate();
      worker = undefined;
      finish({ edges: [], failure });
    }
    try {
      worker ??= startWorker();
      worker.onmessage = (event: MessageEvent<Traced | null>) => finish(event.data);
      worker.onerror = () => giveUp("the server could not be reached.");
      worker.postMessage(hasTables(traced) ? toJson(model, { bestEffort: true }) : jsonOf(traced));
    } catch (error) {
      giveUp(messageOf(error));
    }
  }

  return links;
}
