import { isCollection, isMap, type Saved, sameSaved } from "../format.ts";
import type { Collection, Syntax } from "../read/syntax.ts";
import { Editor } from "../rewrite/editor.ts";
import { flowLayout } from "../rewrite/flow-layout.ts";
import { indentedJson, inlineJson } from "./writer.ts";

/** Edits JSON as it is written, so a rule is an object like any other. */
export class JsonEditor extends Editor {
  private readonly step = /^[ \t]+(?=["[{])/m.exec(this.input.text)?.[0] ?? "  ";

  document(root: Syntax, wanted: Saved): string {
    return this.slice(0, root.start) + this.value(root, wanted, "") + this.slice(root.end);
  }

  /** `indent` is that of the line which the value's entry begins, if it begins one. */
  private value(old: Syntax, wanted: Saved, indent: string | undefined): string {
    if (old.kind === "scalar" && sameSaved(this.read(old), wanted))
      return this.slice(old.start, old.end);
    const isAlike = old.kind === (Array.isArray(wanted) ? "list" : isMap(wanted) && "map");
    if (!isAlike || !isCollection(wanted) || this.isBare(old as Collection, wanted)) {
      return this.fresh(wanted, indent);
    }
    const collection = old as Collection;
    const hasInlineRows = this.hasInlineRows(collection);
    return flowLayout(this.input, collection, this.plan(collection, wanted), (step, inner) => {
      const entry = collection.entries[step.old ?? -1];
      if (!entry) {
        const key = collection.kind === "map" ? `${JSON.stringify(step.key)}: ` : "";
        return key + this.fresh(step.value, hasInlineRows ? undefined : inner);
      }
      const { start, value } = entry;
      if (step.isKept) return this.slice(start, value.end);
      return this.slice(start, value.start) + this.value(value, step.value, inner);
    });
  }

  private fresh(value: Saved, indent: string | undefined): string {
    return indent === undefined ? inlineJson(value) : indentedJson(value, indent, this.step);
  }
}
