import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const builtCommand = resolve("dist/node/cli.js");

/** A folder that lasts as long as the test file, with the built command line run inside it. */
export function workFolder() {
  const folder = mkdtempSync(join(tmpdir(), "heatwire-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return {
    folder,
    write(name, content) {
      writeFileSync(join(folder, name), content);
      return name;
    },
    heatwire(...args) {
      const options = { cwd: folder, encoding: "utf8", maxBuffer: 1e8 };
      const { status, stdout, stderr } = spawnSync(process.execPath, [builtCommand, ...args], options);
      return { status, stdout, stderr, json: args.includes("--json") ? JSON.parse(stdout) : undefined };
    },
  };
}

/** The first address that a server prints. */
export function addressOf(server) {
  return new Promise((found, reject) => {
    server.stdout.once("data", (text) => found(new URL(/http\S+/.exec(text)[0])));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}
