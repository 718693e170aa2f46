import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { followTutorial } from "./tutorial.ts";

test("the model file's tutorial prints what it says, and ends with a page", () => {
  expect(readdirSync(followTutorial("model-file.md"))).toContain("cafe.html");
});

test("the experiment's tutorial prints what it says, and ends with six runs", () => {
  const runs = readdirSync(join(followTutorial("experiment.md"), "runs"));
  expect(runs.filter((name) => name.startsWith("task-"))).toHaveLength(6);
});

test("the store's tutorial prints what it says, and its types hold", () => {
  expect(readdirSync(followTutorial("store.md"))).toContain("main.tsx");
});
