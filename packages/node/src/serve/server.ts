// The server behind `flock-signals serve`. The model lives in the page: this only hands over the
// file's text, says when it changes, and takes a new text back.
import { isUtf8 } from "node:buffer";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { FlockError } from "@flock-signals/core";
import { limitOf } from "@flock-signals/serialize/internal";
import { codeOf } from "../files/io-error.ts";
import { checkSender, checkToken, Refusal, readBody, SECURITY_HEADERS } from "./guards.ts";
import type { FileState } from "./model-reader.ts";
import { loadPage } from "./page.ts";
import { type Edit, ServedFile } from "./served-file.ts";

const LOOPBACK = "127.0.0.1";
/** A fixed first choice lets an open page find the server again after a restart. */
const USUAL_PORT = 4747;

export interface ServeOptions {
  /** The folder that holds the built page. */
  readonly page: string;
  /** With 0, any free port. By default 4747 or, if that is taken, any. */
  readonly port?: number | undefined;
  /** The code page of a file that is not Unicode. It is saved as UTF-8. */
  readonly encoding?: string | undefined;
}

export interface Inspector {
  /** The page's address. The token that allows saving is in its fragment. */
  readonly url: string;
  /** Ends every connection, after any save that is under way. */
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), "listening");
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const why = codeOf(cause) === "EADDRINUSE" ? "it is in use" : (cause as Error).message;
    throw new FlockError("io", `cannot listen on port ${port}: ${why}. Choose another.`, { cause });
  }
}

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { ...SECURITY_HEADERS, "content-type": type }).end(body);
}

function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status;
  return error instanceof FlockError && error.code !== "io" ? 422 : 500;
}

/** The body of a save that changes linked files too. */
function editIn(json: string): Edit {
  try {
    const { text, csv } = JSON.parse(json);
    if ([text, ...Object.values(csv)].every((it) => typeof it === "string")) return { text, csv };
  } catch {
    // It gets the same answer as JSON of another shape.
  }
  throw new Refusal(400, 'Send JSON such as { "text": "...", "csv": { "rows.csv": "..." } }.');
}

/** Serves the inspector for one model file, on loopback. */
export async function serve(path: string, options: ServeOptions): Promise<Inspector> {
  const assets = loadPage(options.page);
  const token = randomBytes(24).toString("base64url");
  const streams = new Set<ServerResponse>();
  let current: FileState | undefined;
  const event = (): string => `retry: 1000\ndata: ${JSON.stringify(current)}\n\n`;

  const file = new ServedFile(path, { encoding: options.encoding }, (state) => {
    if (state.version === current?.version) return;
    current = state;
    for (const stream of streams) stream.write(event());
  });

  async function save(request: IncomingMessage, hasLinked: boolean): Promise<FileState> {
    checkToken(request, token);
    const version = /^"(.+)"$/.exec(request.headers["if-match"] ?? "")?.[1];
    if (!version) throw new Refusal(428, "Name the version that was edited, in If-Match.");
    const body = await readBody(request, limitOf({}, "bytes") * (hasLinked ? 4 : 1));
    if (!isUtf8(body)) throw new Refusal(400, "Send the text as UTF-8.");
    return file.save(
      hasLinked ? editIn(body.toString()) : { text: body.toString(), csv: {} },
      version,
    );
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSender(request);
    const [route = ""] = request.url!.split("?");
    const asset = assets.get(route);
    if (request.method === "PUT" && (route === "/file" || route === "/files")) {
      send(
        response,
        200,
        "application/json",
        JSON.stringify(await save(request, route === "/files")),
      );
    } else if (request.method === "GET" && route === "/events") {
      response.writeHead(200, { ...SECURITY_HEADERS, "content-type": "text/event-stream" });
      response.on("close", () => streams.delete(response)).write(event());
      streams.add(response);
    } else if (asset && (request.method === "GET" || request.method === "HEAD")) {
      send(response, 200, asset.type, asset.body);
    } else {
      throw new Refusal(404, "There is nothing here.");
    }
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: Error) =>
      send(response, statusOf(error), "text/plain; charset=utf-8", error.message),
    );
  });

  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    await file.close();
    server.closeAllConnections();
    await closed;
  }

  try {
    await file.open();
    const port = await listen(server, options.port);
    return { url: `http://${LOOPBACK}:${port}/#token=${token}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
