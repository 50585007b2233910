import { expect, it } from "vitest";
import { expectNear } from "../../support/graph.ts";
import { runNode } from "../../support/relations.ts";

it("the narrowest section of a staggered bank is the row's, or the diagonal one where the rows are close", () => {
  const at = (b) => runNode("bank.velocity", { w_0: 1, a: 2.4, b, arrangement: "staggered" }).w_max;
  expectNear(at(2), 2.4 / 1.4);
  // The diagonal pitch is 1.5 diameters, so two gaps of 0.5 pass what one pitch of 2.4 brings.
  expectNear(at(0.9), 2.4);
});

it("a flow that exactly fills so many tubes gains none through rounding", () => {
  const [rho, d_in, w] = [998.2, 0.017, 0.7];
  for (let tubes = 1; tubes <= 200; tubes++) {
    const m = tubes * rho * w * Math.PI * (d_in / 2) ** 2;
    expect(runNode("flow.tube-count", { m, rho, d_in, w }).tube_count).toBe(tubes);
  }
});
