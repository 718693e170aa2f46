// Any web page that the user has open can send requests to loopback. These keep them out.
import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { FlockError } from "@flock-signals/core";

/** A request that is answered with an error status, and a reason for the user. */
export class Refusal extends FlockError {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super("bad-argument", reason);
  }
}

export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

/**
 * Refuses another site's requests, and those for a name that an attacker has pointed at loopback.
 * Any port will do in `Host`, so that the server can be reached through a forwarded one.
 */
export function checkSender({ headers: { host = "", origin } }: IncomingMessage): void {
  if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(host)) {
    throw new Refusal(403, "This server answers only to 127.0.0.1 and localhost.");
  }
  if (origin !== undefined && origin !== `http://${host.toLowerCase()}`) {
    throw new Refusal(403, "This server answers only its own page.");
  }
}

export function checkToken({ headers }: IncomingMessage, token: string): void {
  const [given, right] = [headers.authorization ?? "", `Bearer ${token}`].map((text) =>
    Buffer.from(text),
  ) as [Buffer, Buffer];
  if (given.length !== right.length || !timingSafeEqual(given, right)) {
    const cure = "Paste the whole link that it printed into this tab, and save again.";
    throw new Refusal(403, `The link to this page is not the running server's. ${cure}`);
  }
}

/** The request's body. What is over the limit is read and dropped, so that the refusal arrives. */
export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new Refusal(413, `The file would be larger than ${limit} bytes.`);
  return Buffer.concat(chunks);
}
