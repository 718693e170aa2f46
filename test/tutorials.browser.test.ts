import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "./browser.ts";
import { followTutorial } from "./tutorial.ts";
import { buildAndServe } from "./vite-page.ts";

test("the tutorial's shopping list adds up, undoes a word and survives a reload", async () => {
  const served = await buildAndServe(followTutorial("store.md"));
  onTestFinished(() => served.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, problems } = await openPage(browser, served.url);
  const press = (name) => page.getByRole("button", { name }).click();
  const status = () => page.getByRole("status").textContent();
  const name = page.getByLabel("Name");

  await page.clock.setFixedTime(0);
  await press("Add tea");
  await name.press("End");
  await name.pressSequentially("pot");
  await press("Undo");
  expect(await name.inputValue()).toBe("Tea");

  await page.reload();
  await press("One more");
  await expect.poll(status).toBe("$12 left");
  await press("Remove");
  await expect.poll(status).toBe("$20 left");
  expect(problems).toEqual([]);
});
