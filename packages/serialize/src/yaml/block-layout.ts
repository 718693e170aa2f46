// Puts the entries of an indented YAML collection together again, each with its comments.
import type { Input } from "../read/input.ts";
import type { Collection } from "../read/syntax.ts";
import type { Step } from "../rewrite/plan.ts";

/** Where the run of comment lines directly above a line begins, if they are indented no deeper. */
function commentsAbove(input: Input, lineStart: number, indent: string, floor: number): number {
  let start = lineStart;
  while (start > floor) {
    const above = input.lineStart(start - 1);
    const depth = /^ *(?=#)/.exec(input.text.slice(above, start))?.[0].length;
    if (above < floor || depth === undefined || depth > indent.length) break;
    start = above;
  }
  return start;
}

/**
 * The text from `from` to the end of the collection's last line. `write` gives an entry from its
 * key or dash to the end of its last line. At the root, the first comments are the file's heading.
 */
export function blockLayout(
  input: Input,
  from: number,
  { entries, start }: Collection,
  steps: readonly Step[],
  write: (step: Step, indent: string) => string,
): string {
  const { text } = input;
  const firstLine = input.lineStart(start);
  const indent = " ".repeat(start - firstLine);
  const isCompact = firstLine < from;
  const top = from === 0 || isCompact ? firstLine : commentsAbove(input, firstLine, indent, from);
  const leadStart = (index: number): number =>
    index === 0 ? top : input.lineEnd(entries[index - 1]!.value.end) + 1;
  const leads = entries.map((entry, i) => text.slice(leadStart(i), input.lineStart(entry.start)));

  // A removed entry takes along a comment that is about it alone. Headings pass to the next.
  const staying = new Set(steps.map((step) => step.old));
  let orphans = "";
  for (const [index, entry] of entries.entries()) {
    const lead = leads[index]!;
    if (staying.has(index)) {
      leads[index] = orphans + (/(?:^|\n)\n$/.test(orphans) ? lead.replace(/^\n+/, "") : lead);
      orphans = "";
    } else {
      const own = commentsAbove(input, input.lineStart(entry.start), indent, leadStart(index));
      const headsGroup = leads[index + 1] === "" && entry.key !== "";
      orphans += headsGroup ? lead : text.slice(leadStart(index), own);
    }
  }

  const lines = steps.map((step) => (leads[step.old ?? -1] ?? "") + indent + write(step, indent));
  if (orphans.trim()) lines.push(orphans.trimEnd());
  const body = lines.join("\n").replace(staying.has(0) ? /^/ : /^\n+/, "");
  if (!isCompact) return text.slice(from, top) + body;
  if (leads[steps[0]!.old ?? -1]) return `\n${body}`;
  return text.slice(from, start) + body.slice(indent.length);
}
