// Playwright's own pages have the debugger's hooks on, which makes V8 parse a script again at its
// first `new Error`. A tab in a context that Playwright did not make is left alone, as a user's is.
import type { Browser } from "playwright-core";

export interface BareTab {
  /** Goes to a page, and waits until a condition, given as code, holds and has been drawn. */
  open(url: string, condition: string): Promise<void>;
  close(): Promise<void>;
}

export async function bareTab(browser: Browser): Promise<BareTab> {
  const devtools = await browser.newBrowserCDPSession();
  const { browserContextId } = await devtools.send("Target.createBrowserContext");
  const tab = { url: "about:blank", browserContextId, width: 1280, height: 720, newWindow: true };
  const { targetId } = await devtools.send("Target.createTarget", tab);
  const { sessionId } = await devtools.send("Target.attachToTarget", { targetId, flatten: false });
  let id = 0;

  function send(method: string, params: object): Promise<void> {
    const message = JSON.stringify({ id: ++id, method, params });
    return new Promise((resolve, reject) => {
      devtools.once("Target.receivedMessageFromTarget", (event) => {
        const { error, result } = JSON.parse(event.message);
        if (error || result.errorText || result.exceptionDetails) reject(new Error(event.message));
        else resolve();
      });
      devtools.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
    });
  }

  return {
    async open(url, condition) {
      await send("Page.navigate", { url });
      const expression = `(async () => {
        do await new Promise(requestAnimationFrame);
        while (!(${condition}) && performance.now() < 30_000);
        if (!(${condition})) throw new Error("the page did not open");
        await new Promise((resolve) => setTimeout(resolve));
      })()`;
      await send("Runtime.evaluate", { expression, awaitPromise: true });
    },
    async close() {
      await devtools.send("Target.disposeBrowserContext", { browserContextId });
      await devtools.detach();
    },
  };
}
