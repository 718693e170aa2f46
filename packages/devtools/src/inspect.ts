import { FlockError, untracked } from "@flock-signals/core";
import { isNode } from "@flock-signals/core/nodes";
import type { Inspected } from "./model/inspected.ts";
import { Session } from "./model/session.ts";
import { mountPanel } from "./view/panel.ts";

/** Options of {@link inspect}. */
export interface InspectOptions {
  /** The model's title in the panel. The default is "model". */
  name?: string | undefined;
}

/** All the models of a page share one panel, which is there while any of them is inspected. */
let current: Session | undefined;

function openSession(): Session {
  const session = new Session(() => {
    current = undefined;
    unmount();
  });
  const unmount = mountPanel(session);
  return session;
}

function closer(session: Session, model: Inspected): () => void {
  let close: (() => void) | undefined = session.remove.bind(session, model);
  return () => {
    untracked(() => close?.());
    // The caller may keep this function, which must not keep the log.
    close = undefined;
  };
}

/**
 * Shows a model in a panel at the bottom of the page, beside any others, and returns the function
 * that closes it. Where there is no page, as on a server, it does nothing.
 *
 * @example
 * const cart = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * const close = inspect(cart, { name: "cart" });
 * close();
 */
export function inspect(node: object, options: InspectOptions = {}): () => void {
  if (!isNode(node)) {
    throw new FlockError(
      "bad-argument",
      "inspect() takes a model or a node in one, and not a snapshot. Make one with flock().",
    );
  }
  const name = typeof options === "object" && (options?.name ?? "model");
  if (typeof name !== "string") {
    throw new FlockError("bad-argument", 'give the name as text: inspect(cart, { name: "cart" }).');
  }
  if (typeof document === "undefined") return () => {};
  return untracked(() => {
    current ??= openSession();
    return closer(current, current.add(node, name));
  });
}
