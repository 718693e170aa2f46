// The page as `flock-signals build` writes it, with no server behind it.
import { effect } from "@preact/signals-core";
import type { FileState } from "../file/connection.ts";
import type { Session } from "../session.ts";
import { followLink, linkFor } from "./link.ts";

/** Browsers limit how often the address may be replaced. */
const ADDRESS_DELAY = 300;

/** The file that is built into this page, if one is. */
export function builtInFile(): FileState | undefined {
  const json = document.getElementById("model")?.textContent;
  return json ? JSON.parse(json) : undefined;
}

/** Puts the reader's inputs in the address, and gives it. */
export function updateAddress(session: Session): string {
  const { fragment } = linkFor(session);
  const address = location.href.replace(/#.*/, "") + (fragment && `#${fragment}`);
  try {
    if (address !== location.href) history.replaceState(null, "", address);
  } catch {
    // A preview, as in a mail program, may have no address of its own.
  }
  return address;
}

/** Takes the inputs from the address, and keeps them there, so that a reload loses none. */
export function followAddress(session: Session): void {
  function read(): void {
    session.view.ignoredInLink = followLink(session, location.hash.slice(1));
  }
  read();
  addEventListener("hashchange", read);
  effect(() => {
    session.file.changes.value;
    const timer = setTimeout(() => updateAddress(session), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  });
}
