import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installWhatIsMissing, npm, root, stop } from "./steps.mjs";

installWhatIsMissing();
console.log("Building the editor…");
for (const script of ["build:editor", "build:node"])
  if (!npm(["run", "--silent", script, "--", "--logLevel", "error"])) stop("The build failed.");

// In this process, so that stopping `npm start` leaves no server behind.
process.argv.splice(2, 0, "open");
await import(pathToFileURL(join(root, "dist", "node", "cli.js")).href);
