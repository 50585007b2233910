// Run in a process of its own, so that its peak memory is its own: node load.mjs CHAINS LENGTH
import { createEngine, readDocument } from "../../dist/node/index.js";
import { chainGraph } from "./chains.mjs";
import { median } from "./measure.mjs";

const [chains, length] = process.argv.slice(2).map(Number);
const text = JSON.stringify(chainGraph(chains, length));

function once() {
  const start = performance.now();
  if (createEngine(readDocument(text)).results().end0 === undefined) throw new Error("The chain did not compute.");
  return performance.now() - start;
}

const cold = once();
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ cold, megabytes, warm: median(Array.from({ length: 15 }, once)) }));
