// The page's side of the server in packages/node/src/serve.

/** One version of the file. */
export interface FileState {
  readonly name: string;
  /** Tells apart files of one name in different folders. */
  readonly id: string;
  readonly version: string;
  readonly text: string;
  /** The text of each file that it names with `!csv`, by that name. */
  readonly csv: Readonly<Record<string, string>>;
  /** What the text inherits by `_BASE_`, as JSON. */
  readonly inherited: string;
  /** A module cannot be saved. Its `text` is YAML made from what it exports. */
  readonly isModule: boolean;
  /** In a built page, the names of all the files that went into it. */
  readonly builtFrom?: readonly string[];
  /** Why the server could not read the file. */
  readonly failure?: string;
}

/** Hears of the file as it is now, and of each later version. It reconnects by itself. */
export function listen(on: { onFile(state: FileState): void; onLost(): void }): void {
  let events: EventSource | undefined;
  // A browser allows six connections to a server in all, so a hidden tab gives its own up.
  function connectIfSeen(): void {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/events");
    events.onmessage = (event) => on.onFile(JSON.parse(event.data));
    events.onerror = () => on.onLost();
  }
  document.addEventListener("visibilitychange", connectIfSeen);
  connectIfSeen();
}

/** Saves texts that were made from an old version. Throws the server's reason if it refuses. */
export async function send(
  { text, csv }: Pick<FileState, "text" | "csv">,
  old: FileState,
): Promise<FileState> {
  // Read each time: pasting a restarted server's link changes the token without a reload.
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (!token) {
    const cure = "Paste the whole link that the server printed into this tab, and save again.";
    throw new Error(`This link does not allow saving. ${cure}`);
  }
  const changed = Object.entries(csv).filter(([name, rows]) => rows !== old.csv[name]);
  const response = await fetch(changed.length > 0 ? "/files" : "/file", {
    method: "PUT",
    headers: { authorization: `Bearer ${token}`, "if-match": `"${old.version}"` },
    body: changed.length > 0 ? JSON.stringify({ text, csv: Object.fromEntries(changed) }) : text,
  }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
