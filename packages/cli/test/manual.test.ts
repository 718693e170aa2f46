import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, workspace } from "./helpers.ts";

const manual = ["cli", "analysis"]
  .map((page) => readFileSync(inRepository(`docs/${page}.md`), "utf8"))
  .join("\n");
const files = [...manual.matchAll(/```yaml title="(.+?)"\n(.*?)```/gs)].map(([, name, text]) => [
  name,
  text,
]);
const sessions = [...manual.matchAll(/^\$ flock-signals (.*)\n([^$`]*)/gm)].map(([, call, out]) => [
  call,
  out,
]);
const { run } = workspace(Object.fromEntries(files));

test.concurrent.each(sessions)("the manual shows what `%s` prints", async (call, out) => {
  const words = call.match(/'.*?'|\S+/g).map((word) => word.replace(/^'|'$/g, ""));
  expect(await run(words)).toEqual({ code: call.includes("broken") ? 1 : 0, out, err: "" });
});
