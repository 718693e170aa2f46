import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text as readAll } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { serve } from "@flock-signals/node/internal";
import { describe, expect, onTestFinished, test } from "vitest";

const MODEL = "a: 1 # one\n";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "flock-serve-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "page"));
  const all = { "page/index.html": "<p>page", "page/app.js": "0", ...files };
  for (const [name, contents] of Object.entries(all)) writeFileSync(join(folder, name), contents);
  return folder;
}

/** Starts a server of this test's own, and talks to nothing else. */
async function start(contents = MODEL, name = "model.yaml", options = {}) {
  const folder = folderWith({ [name]: contents, "other.yaml": "hidden: 1\n" });
  const [file, page] = [join(folder, name), join(folder, "page")];
  const { url, close } = await serve(file, { page, port: 0, ...options });
  onTestFinished(close);
  const { port, hash, origin } = new URL(url);
  const token = hash.replace("#token=", "");

  async function open(path, { method = "GET", headers = {}, body = undefined } = {}) {
    const sent = request({ host: "127.0.0.1", port, path, method, headers, agent: false });
    const [response] = await once(sent.end(body), "response");
    return response.on("error", () => {});
  }
  async function ask(path, options) {
    const response = await open(path, options);
    const { statusCode: status, headers } = response;
    return { status, headers, body: await readAll(response) };
  }
  const lines = createInterface(await open("/events")).on("error", () => {});
  const stream = lines[Symbol.asyncIterator]();
  async function nextState() {
    const { value } = await stream.next();
    return value.startsWith("data: ") ? JSON.parse(value.slice(6)) : nextState();
  }
  const first = await nextState();
  const save = (body, headers = {}, path = "/file") =>
    ask(path, {
      method: "PUT",
      body,
      headers: { authorization: `Bearer ${token}`, "if-match": `"${first.version}"`, ...headers },
    });
  const onDisk = () => readFileSync(file, "utf8");
  return { folder, file, page, url, port, origin, token, first, ask, save, nextState, onDisk };
}

describe("guards", () => {
  test("the link is to loopback, with a token that is new each run and never served", async () => {
    const [one, two] = [await start(), await start()];
    expect(one.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w-]{32}$/);
    expect(one.token).not.toBe(two.token);
    expect(JSON.stringify([one.first, await one.ask("/")])).not.toContain(one.token);
  });

  test("the page may load nothing from elsewhere, run nothing inline and not be framed", async () => {
    const { headers, body } = await (await start()).ask("/");
    expect(body).toBe("<p>page");
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none'.*ancestors 'none'/);
    expect(headers["content-security-policy"]).not.toMatch(/unsafe|\*|:/);
    expect(headers["access-control-allow-origin"]).toBeUndefined();
  });

  test("another Host is refused on every route", async () => {
    const { ask, save, port, onDisk } = await start();
    for (const host of [
      "site.test",
      `localhost.site.test:${port}`,
      `127.0.0.1:${port}@site.test`,
    ]) {
      expect((await ask("/", { headers: { host } })).status).toBe(403);
      expect((await ask("/events", { headers: { host } })).status).toBe(403);
      expect((await save("a: 2", { host })).status).toBe(403);
    }
    expect(onDisk()).toBe(MODEL);
    expect((await ask("/", { headers: { host: `localhost:${port}` } })).status).toBe(200);
  });

  test("another Origin is refused, even with the token", async () => {
    const { ask, save, origin: own, onDisk } = await start();
    for (const origin of ["http://site.test", "null", "http://127.0.0.1:1", `${own}.site.test`]) {
      expect((await ask("/events", { headers: { origin } })).status).toBe(403);
      expect((await save("a: 2", { origin })).status).toBe(403);
    }
    expect(onDisk()).toBe(MODEL);
    expect((await save("a: 2", { origin: own })).status).toBe(200);
  });

  test("saving needs the token", async () => {
    const { save, token, onDisk } = await start();
    for (const authorization of ["", "Bearer ", `Bearer ${"x".repeat(32)}`, `Bearer ${token}x`]) {
      expect((await save("a: 2", { authorization })).status).toBe(403);
    }
    expect(onDisk()).toBe(MODEL);
  });

  test("no request reads or writes another file", async () => {
    const { folder, ask, save, onDisk } = await start();
    const before = readdirSync(folder);
    for (const path of ["/other.yaml", "/../other.yaml", "/%2e%2e/other.yaml", "/constructor"]) {
      expect((await ask(path)).status).toBe(404);
      expect((await save("a: 2", {}, path)).status).toBe(404);
    }
    expect((await save("_BASE_: other.yaml\n")).status).toBe(403);
    expect((await save("a: 2", {}, "/file?path=other.yaml")).status).toBe(200);
    expect([onDisk(), readdirSync(folder)]).toEqual(["a: 2", before]);
    expect(readFileSync(join(folder, "other.yaml"), "utf8")).toBe("hidden: 1\n");
  });

  test.each([
    ["no model", "a: [1\nb: }", {}, 422],
    ["not UTF-8", Buffer.from([0x61, 0x3a, 0x20, 0xff]), {}, 400],
    ["too large", Buffer.alloc(16 * 2 ** 20 + 1, "#"), {}, 413],
    ["of no version", "a: 2", { "if-match": "" }, 428],
  ])("a text that is %s is not saved", async (_, body, headers, status) => {
    const { save, onDisk } = await start();
    expect([(await save(body, headers)).status, onDisk()]).toEqual([status, MODEL]);
  });

  test("a save reaches only the CSV files that the model already names", async () => {
    const { folder, file, nextState, save, onDisk } = await start();
    const [own, other] = ["own.csv", "other.csv"].map((name) => join(folder, name));
    for (const path of [own, other]) writeFileSync(path, "a\n1\n");
    const text = "rows: !csv own.csv\n";
    writeFileSync(file, text);
    let state = await nextState();
    while (state.text !== text) state = await nextState();
    const put = async (edit) =>
      (await save(JSON.stringify(edit), { "if-match": `"${state.version}"` }, "/files")).status;
    expect(await put({ text, csv: { "other.csv": "a\n2\n" } })).toBe(403);
    expect(await put({ text: "rows: !csv other.csv\n", csv: {} })).toBe(403);
    expect(await put({ text: `${text}b: 1\n`, csv: { "own.csv": "a,a\n1,2\n" } })).toBe(422);
    expect(await put({ text })).toBe(400);
    expect(onDisk()).toBe(text);
    expect(await put({ text, csv: { "own.csv": "a\n2\n" } })).toBe(200);
    expect([own, other].map((path) => readFileSync(path, "utf8"))).toEqual(["a\n2\n", "a\n1\n"]);
  });

  test("a module is never written", async () => {
    const { save, first, onDisk } = await start("export default { a: 1 };", "model.mjs");
    expect(first).toMatchObject({ text: "a: 1\n", isModule: true });
    expect([(await save("a: 2")).status, onDisk()]).toEqual([405, "export default { a: 1 };"]);
  });
});

describe("the file", () => {
  test("a save of an outdated version is refused, and the page is sent the new one", async () => {
    const { file, save, nextState, onDisk } = await start();
    writeFileSync(file, "a: 5\n");
    expect([(await save("a: 2")).status, onDisk()]).toEqual([409, "a: 5\n"]);
    expect((await nextState()).text).toBe("a: 5\n");
  });

  test("of two saves of one version, one wins", async () => {
    const { save, onDisk } = await start();
    const texts = ["a: 2", "a: 3"];
    const statuses = (await Promise.all(texts.map((text) => save(text)))).map((it) => it.status);
    expect(statuses.toSorted()).toEqual([200, 409]);
    expect(onDisk()).toBe(texts[statuses.indexOf(200)]);
  });

  test("UTF-16 stays UTF-16", async () => {
    const { file, first, save } = await start(Buffer.from("\uFEFFa: é\n", "utf16le"));
    expect(first.text).toBe("a: é\n");
    await save("a: ü\n");
    expect(readFileSync(file, "utf16le")).toBe("\uFEFFa: ü\n");
  });

  test("a named code page is read, and saved as UTF-8", async () => {
    const bytes = Buffer.from("a: é\n", "latin1");
    const { first, save, onDisk } = await start(bytes, "old.yaml", { encoding: "windows-1252" });
    await save(`${first.text}b: 1\n`);
    expect(onDisk()).toBe("a: é\nb: 1\n");
  });

  test.each([
    ["missing.yaml", "io", /no such file/],
    ["page", "io", /not a regular file/],
    ["broken.yaml", "syntax", /broken\.yaml:\d/],
    ["config.py", "bad-argument", /needs Python/],
    ["code.mjs", "bad-argument", /^b: .*formula\(\)/],
  ])("%s is refused at the start", async (name, code, message) => {
    const folder = folderWith({
      "broken.yaml": "a: [1\nb: }",
      "config.py": "a = 1",
      "code.mjs": "export default { a: 1, get b() { return this.a; } };",
    });
    const serving = serve(join(folder, name), { page: join(folder, "page"), port: 0 });
    await expect(serving).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe("the command", () => {
  const cli = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

  test("prints a link to the built page, and stops on Ctrl+C", async () => {
    const file = join(folderWith({ "model.yaml": MODEL }), "model.yaml");
    const child = spawn(process.execPath, [cli, "serve", file, "--port", "0"], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill());
    const [output] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    const html = await (await fetch(/http\S+/.exec(output)[0])).text();
    expect(html).toMatch(/<script [^>]*src="\/assets\//);
    expect(html).not.toMatch(/https?:/);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("says so if the port is taken", async () => {
    const { file, port } = await start();
    const run = promisify(execFile)(process.execPath, [cli, "serve", file, "--port", port]);
    await expect(run).rejects.toMatchObject({ stderr: expect.stringContaining("it is in use") });
  });
});
