import {
  addAt,
  card,
  choose,
  port,
  pull,
  shownNumber,
  spot,
  startEmpty,
  typeEquations,
  typeInput,
} from "./building.ts";
import { expect, test } from "./fixtures.ts";

// Water at 60 °C and 3 bar by the IAPWS tables: ν = 4.740·10⁻⁷ m²/s, λ = 0.6511 W/(m·K), Pr = 2.995.
const alphaAt = (velocity) => (0.023 * ((velocity * 0.02) / 4.74e-7) ** 0.8 * 2.995 ** 0.4 * 0.6511) / 0.02;

async function expectAlpha(page, id, velocity) {
  await expect.poll(async () => (await shownNumber(page, id, "alpha")) / alphaAt(velocity)).toBeCloseTo(1, 3);
}

test("the first chain of the manual: built, collapsed, undone, redone and reloaded", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "File" }).click();
  await page.getByRole("menuitem", { name: "New", exact: true }).click();
  await expect(page.getByText("Each node is one step")).toBeVisible();

  await addAt(page, 30, 60, "water");
  await port(page, "state", "in", "fluid").getByRole("combobox").selectOption("water");
  await typeInput(page, "state", "t", "60");
  await typeInput(page, "state", "p", "3 bar");

  await pull(page, "state.nu", await spot(page, 240, 90));
  await choose(page, "Re");
  await typeInput(page, "reynolds", "w", "0.8");
  await typeInput(page, "reynolds", "l", "20 mm");

  await pull(page, "reynolds.Re", await spot(page, 450, 150));
  await choose(page, "formula");
  await typeEquations(page, "Nu = 0.023 * Re^0.8 * Pr^0.4");
  await pull(page, "state.Pr", "formula.Pr");

  await pull(page, "formula.Nu", await spot(page, 660, 260));
  await choose(page, "alpha");
  await pull(page, "state.lambda", "alpha.lambda");
  await typeInput(page, "alpha", "l", "20 mm");
  await expectAlpha(page, "alpha", 0.8);

  await port(page, "reynolds", "in", "w").click({ button: "right", position: { x: 16, y: 8 } });
  await page.getByRole("menuitem", { name: "Make a parameter" }).click();
  await port(page, "alpha", "out", "alpha").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Make a result" }).click();
  await page.screenshot({ path: "/tmp/scratch-structure/j1.png" });

  await page.mouse.click(...(await spot(page, 400, 560)));
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Control+G");
  await expect(page.locator(".card")).toHaveCount(1);
  await page.keyboard.press("Control+Z");
  await expect(page.locator(".card")).toHaveCount(4);
  await page.keyboard.press("Control+Shift+Z");
  await expectAlpha(page, "group", 0.8);
  await page.screenshot({ path: "/tmp/scratch-structure/j2.png" });

  await page.reload();
  await expectAlpha(page, "group", 0.8);
  await page.locator(".left-content").getByRole("textbox").first().fill("1.6");
  await page.keyboard.press("Enter");
  await expectAlpha(page, "group", 1.6);
  await card(page, "group").dblclick({ position: { x: 60, y: 12 } });
  await expectAlpha(page, "group/alpha", 1.6);
  await page.screenshot({ path: "/tmp/scratch-structure/j3.png" });
});

test("a wire that closes a cycle brings up the offer of an Iterate node", async ({ page }) => {
  await startEmpty(page);
  await addAt(page, 100, 100, "formula");
  await typeEquations(page, "y = cos(x)");
  await typeInput(page, "formula", "x", "0.5");
  await pull(page, "formula.y", "formula.x");
  await expect(page.getByRole("textbox", { name: "Starting value" })).toHaveValue("0.5");
  await page.screenshot({ path: "/tmp/scratch-structure/j4.png" });
  await page.keyboard.press("Enter");
  await expect(port(page, "iterate", "out", "value")).toContainText("0.7391");
  await page.screenshot({ path: "/tmp/scratch-structure/j5.png" });
  await page.keyboard.press("Control+Z");
  await expect(port(page, "formula", "out", "y")).toContainText("0.8776");
});
