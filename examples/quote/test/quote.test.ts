import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { success, workspace } from "../../../packages/cli/test/helpers.ts";

const { run } = workspace({});
const QUOTE = fileURLToPath(new URL("../quote.yaml", import.meta.url));

test("the command works out the quote, with no warning", async () => {
  // 120 × 8.03 less 5%, 8 × 57.68, 2,500 × 1.43 less 12%, and 2,735.50. The last comes on 3 February.
  expect(await run(["eval", QUOTE, "totals", "--strict"])).toEqual(
    success(
      "net: 7258.36",
      "vat: 1451.67",
      "gross: 8710.03",
      "validUntil: 2027-02-28",
      "due: 2027-03-05",
    ),
  );
});
