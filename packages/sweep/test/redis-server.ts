import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";

/** A loopback port that was ours a moment ago, and that nothing listens on now. */
export async function releasedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a real Redis that listens on loopback only and by default keeps nothing on disk. */
export async function startRedis(given?: number, more: string[] = []) {
  const port = given ?? (await releasedPort());
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", tmpdir()];
  const server = spawn("redis-server", [...flags, ...more], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = new Promise((resolve) => server.on("close", resolve));
  let log = "";
  await new Promise((resolve, reject) => {
    server.on("error", (cause) =>
      reject(new Error("Install redis-server to run these tests.", { cause })),
    );
    server.on("close", () => reject(new Error(`redis-server ended:\n${log}`)));
    server.stdout.on("data", (text) => /ready to accept/i.test((log += text)) && resolve(log));
  });
  async function stop() {
    server.kill("SIGKILL");
    await closed;
  }
  return { url: `redis://127.0.0.1:${port}`, port, stop, process: server };
}
