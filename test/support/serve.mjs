import { spawn } from "node:child_process";

/** Starts `heatwire open` on a free port. */
export function serveEditor(...args) {
  const server = spawn(process.execPath, ["dist/node/cli.js", "open", ...args, "--port", "0"]);
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (text) => resolve({ address: /http\S+/.exec(text)[0], stop: () => server.kill() }));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}
