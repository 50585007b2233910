import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { addressOf, workFolder } from "../support/command-line.ts";
import { expectNear } from "../support/graph.ts";

const { folder } = workFolder();
const checkout = join(folder, "checkout");
const patience = 900_000;
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);

beforeAll(() => {
  const generated = ["node_modules", "dist", ".git", "test-results"];
  for (const entry of readdirSync(".").filter((name) => !generated.includes(name)))
    cpSync(entry, join(checkout, entry), { recursive: true });
  run(checkout, "git", "init", "-q");
  run(checkout, "git", "add", ".");
  run(checkout, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Copy");
}, patience);

const sources = {
  tarball() {
    symlinkSync(resolve("node_modules"), join(checkout, "node_modules"), "junction");
    return join(checkout, npm(checkout, "pack", "--silent").trim().split("\n").at(-1));
  },
  git: () => `git+${pathToFileURL(checkout)}`,
};

describe.each(Object.keys(sources))("installed from %s", (source) => {
  const project = join(folder, source);
  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{"type": "module"}');
    npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", sources[source]());
  }, patience);

  it("heatwire run computes the regenerator", () => {
    const { results } = JSON.parse(npm(project, "exec", "--no", "--", "heatwire", "run", "regenerator", "--json"));
    expectNear(results.duty, 1.98e6, 0.01);
  });

  it("heatwire open serves the editor", async () => {
    const server = spawn(process.execPath, [
      join(project, "node_modules/heatwire/dist/node/cli.js"),
      "open",
      "--port",
      "0",
    ]);
    onTestFinished(() => new Promise((ended) => server.once("exit", ended).kill()));
    const address = await addressOf(server);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);
  });

  it.each(["docs/library.md", "docs/writing-a-node.md"])(
    "the program in %s type-checks, and prints what it says",
    (page) => {
      const [, program, printed] = /```ts\n(import [^`]*"heatwire";.*?)```.*?```text\n(.*?)```/s.exec(
        readFileSync(page, "utf8"),
      );
      writeFileSync(join(project, "main.ts"), program);
      const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: [] };
      writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }));
      npm(".", "exec", "--no", "--", "tsc", "-p", project);
      expect(run(project, process.execPath, "main.js")).toBe(printed);
    },
  );
});
