import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { attempt, npm, stop } from "./steps.mjs";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** The browser named in HEATWIRE_CHROMIUM, or else one on PATH. */
export function findChromium() {
  const named = process.env.HEATWIRE_CHROMIUM;
  if (named) return existsSync(named) ? named : stop(`HEATWIRE_CHROMIUM names ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Flags that keep the browser off the network, so that a test sees only the page's own requests. */
export const quietFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

function fromDebian() {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return false;
  console.log("Installing Debian's Chromium…");
  attempt("apt-get", ["update", "-qq"]);
  const packages = ["--no-install-recommends", "chromium", "fonts-dejavu-core"];
  return (
    attempt("apt-get", ["install", "-y", "-qq", ...packages], { DEBIAN_FRONTEND: "noninteractive" }) && findChromium()
  );
}

/** Makes sure that Playwright has a browser, or stops. */
export function provideChromium() {
  if (findChromium() || fromDebian() || npm(["exec", "--", "playwright", "install", "chromium"])) return;
  stop("The browser tests need Chromium. Put one on PATH, or name its file in HEATWIRE_CHROMIUM.");
}
