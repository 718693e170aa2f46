import type { Saved, SavedMap } from "../format.ts";
import type { Input } from "../read/input.ts";
import { Reader, readInert } from "../read/reader.ts";
import type { Collection, Syntax } from "../read/syntax.ts";
import { planList, planMap, type Step } from "./plan.ts";

/** Makes an old text say something new, changing as little of it as it can. */
export abstract class Editor {
  constructor(
    protected readonly input: Input,
    private readonly sortKeys: boolean,
  ) {}

  abstract document(root: Syntax, wanted: Saved): string;

  protected slice(start: number, end?: number): string {
    return this.input.text.slice(start, end);
  }

  protected read(syntax: Syntax): Saved {
    return new Reader(this.input, readInert, true).value(syntax) as Saved;
  }

  protected plan(
    { entries }: Collection,
    wanted: Saved[] | SavedMap,
    isMerged?: (key: string) => boolean,
  ): Step[] {
    if (Array.isArray(wanted))
      return planList(
        entries.map(({ value }) => this.read(value)),
        wanted,
      );
    const steps = planMap(entries, wanted, isMerged);
    if (!this.sortKeys) return steps;
    const ranks = new Map(Object.keys(wanted).map((key, rank) => [key, rank]));
    return steps.sort((a, b) => (ranks.get(a.key) ?? -1) - (ranks.get(b.key) ?? -1));
  }

  /** Whether a collection is being filled that was empty, and so has no layout to follow. */
  protected isBare({ entries, start, end }: Collection, wanted: object): boolean {
    const wasEmpty = entries.length === 0 && this.slice(start + 1, end - 1).trim() === "";
    return wasEmpty && Object.keys(wanted).length > 0;
  }

  /** Whether a list is a table with a bracketed row on each line, which new rows should match. */
  protected hasInlineRows({ kind, entries }: Collection): boolean {
    const row = entries.at(-1)?.value;
    if (kind !== "list" || (row?.kind !== "map" && row?.kind !== "list")) return false;
    return row.style === "flow" && row.end <= this.input.lineEnd(row.start);
  }
}
