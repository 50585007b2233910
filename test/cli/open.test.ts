import { spawn } from "node:child_process";
import { createServer, get } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { serve } from "../../src/cli/serve.ts";
import { addressOf, builtCommand, workFolder } from "../support/command-line.ts";

const { folder, write } = workFolder();

function open(...args) {
  const server = spawn(process.execPath, [builtCommand, "open", ...args], { cwd: folder });
  onTestFinished(() => new Promise((ended) => server.once("exit", ended).kill()));
  return server;
}

const statusOf = ({ hostname, port }, path, headers = {}) =>
  new Promise((done) => get({ hostname, port, path, headers }, (response) => done(response.resume().statusCode)));

it("serves the editor and the named graph on loopback, and nothing else", async () => {
  write("private.json", "{}");
  const graph = write("mine.json", '{"format": "heatwire", "version": 1, "title": "Mine", "nodes": {}}');
  const address = await addressOf(open(graph, "--port", "0"));
  expect(address.hostname).toBe("127.0.0.1");
  expect(await (await fetch(address)).text()).toContain("<title>Heatwire");
  expect(await (await fetch(new URL("graph.json", address))).json()).toMatchObject({ title: "Mine" });
  for (const path of ["/private.json", "/../node/cli.js", "/%2e%2e/node/cli.js", "/assets/", "/%"])
    expect(await statusOf(address, path)).toBe(404);
  expect(await statusOf(address, "/graph.json", { host: "elsewhere.example" })).toBe(403);
});

it("binds its socket to loopback", async () => {
  const server = await serve("dist/editor", 0);
  onTestFinished(() => void server.close());
  expect(server.address().address).toBe("127.0.0.1");
});

it("takes another port when its own is busy, and says where earlier work lives", async () => {
  const busy = createServer();
  await new Promise((listening) => busy.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void busy.close());
  const { port } = busy.address();
  const server = open("--port", String(port));
  let said = "";
  server.stdout.on("data", (text) => (said += text));
  const address = await addressOf(server);
  expect(Number(address.port)).not.toBe(port);
  expect(await statusOf(address, "/")).toBe(200);
  await expect.poll(() => said, { timeout: 20_000 }).toContain(`saved earlier lives at http://127.0.0.1:${port}/`);
});
