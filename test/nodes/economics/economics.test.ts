import { describe, expect, test } from "vitest";
import { runNode } from "../../support/relations.ts";
import { expectNear } from "../fluids/near.ts";

const year = 8760 * 3600;
const project = (inputs) =>
  runNode("economics.payback", { investment: 1000, saving: "250 ¤/year", lifetime: "10 year", ...inputs });

describe("a project", () => {
  test.each([0, 1e-12, 1e-7, 0.08, 0.2])("is worth its savings discounted year by year at %d", (interest) => {
    const npv = Array.from({ length: 10 }, (_, i) => 250 / (1 + interest) ** (i + 1)).reduce((a, b) => a + b, -1000);
    expectNear(project({ interest }), { npv, payback: 4 * year }, 1e-7);
  });

  test.each([0, 0.08])("is worth nothing if it ends at its discounted payback (interest %d)", (interest) => {
    expect(project({ interest, lifetime: project({ interest }).discounted_payback }).npv).toBeCloseTo(0, 8);
  });

  test("that costs nothing pays back at once", () => {
    expect(project({ investment: 0 })).toMatchObject({ payback: 0, warnings: [] });
  });

  test("says so when it never pays back, and gives no time", () => {
    const losing = project({ running: "250 ¤/year" });
    expect(losing.payback).toBeUndefined();
    expect(losing.warnings[0]).toMatch(/never pays back/);
    const dear = project({ interest: 0.25 });
    expect(dear.discounted_payback).toBeUndefined();
    expect(dear.warnings[0]).toMatch(/does not exceed the interest/);
    expect(project({ lifetime: "4.5 year" }).warnings[0]).toMatch(/within its lifetime/);
  });
});

describe("a year's running", () => {
  test("writes the investment off evenly when there is no interest", () => {
    expectNear(
      runNode("economics.yearly-cost", { investment: 1500, interest: 0, maintenance: 0 }),
      { total: 100 / year },
      1e-12,
    );
  });

  test("cannot take more hours than the year has", () => {
    expect(runNode("economics.fuel-saved", { Q: 1e6, price: 1, operating_time: "9000 h/year" }).error).toMatch(
      /at most 8784 h/,
    );
  });
});
