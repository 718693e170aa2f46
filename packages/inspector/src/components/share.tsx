// What a built page offers in the place of Save.
import { type ReactNode, useRef, useState } from "react";
import { plural } from "../model/text.ts";
import { updateAddress } from "../sharing/built-page.ts";
import { linkFor } from "../sharing/link.ts";
import { Button } from "./button.tsx";
import { Disclosure, Entry } from "./entry.tsx";
import { useSession } from "./hooks.ts";
import { Icon } from "./icon.tsx";

export function Share(): ReactNode {
  const session = useSession();
  const dialog = useRef<HTMLDialogElement>(null);
  const [link, setLink] = useState({ address: "", leftOut: 0 });
  const [outcome, setOutcome] = useState("");

  function open(): void {
    setLink({ address: updateAddress(session), leftOut: linkFor(session).leftOut });
    setOutcome("");
    dialog.current!.showModal();
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.address);
      setOutcome("Copied.");
    } catch {
      dialog.current!.querySelector("input")!.select();
      setOutcome("The browser did not allow that. Copy it from the box.");
    }
  }

  return (
    <>
      <Button className="button primary" onClick={open}>
        Share
      </Button>
      <dialog ref={dialog} className="share" aria-label="Share">
        <header>
          <h2>Share</h2>
          <Button
            className="button square"
            aria-label="Close"
            onClick={() => dialog.current!.close()}
          >
            <Icon name="close" />
          </Button>
        </header>
        <div className="stack">
          <Entry
            label="A link with your inputs"
            readOnly
            value={link.address}
            onFocus={({ target }) => target.select()}
          />
          {link.address.startsWith("file:") && (
            <p className="quiet">
              This page is a file on your disk. Send the file too, and have the reader add the part
              from the # on to its address.
            </p>
          )}
          {link.leftOut > 0 && (
            <p className="warning">
              A link carries inputs only, so it leaves out {plural(link.leftOut, "change")} to
              formulas, rows or scenarios. Download the model to keep everything.
            </p>
          )}
          <div className="actions">
            <Button className="button primary" onClick={copy}>
              Copy link
            </Button>
            <Button onClick={() => session.file.download()}>Download the model</Button>
            <span role="status">{outcome}</span>
          </div>
        </div>
      </dialog>
    </>
  );
}

/** Tells the reader of a built page what is in it. */
export function Contents(): ReactNode {
  const { builtFrom } = useSession().file.document.peek().state;
  if (!builtFrom) return null;
  return (
    <div className="contents stack quiet">
      <p>
        This page holds all of {new Intl.ListFormat("en").format(builtFrom)}, with formulas and
        comments. It works offline, and sends nothing anywhere.
      </p>
      <Disclosure title="Licences of the page's code">
        <pre>{JSON.parse(document.getElementById("licenses")?.textContent ?? '""')}</pre>
      </Disclosure>
    </div>
  );
}
