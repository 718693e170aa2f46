import type * as Syntax from "acorn";
import type { Checks } from "../compiler/compiler.ts";
import type { Program } from "../runtime/program.ts";
import { ValueChecks } from "./checks.ts";
import { Outline } from "./outline.ts";
import { checkSource } from "./source-checks.ts";

/** Refuses a source that would get a warning, and gives checks that fail on doubtful values. */
export function strictChecks(program: Program, tree: Syntax.Expression): Checks {
  const outline = new Outline(program, tree);
  const [first] = checkSource(outline);
  if (first) program.refuse(first.offset, first.reason);
  return new ValueChecks(outline, (run, { reason, offset }) =>
    run.fail("type-mismatch", reason, offset),
  );
}
