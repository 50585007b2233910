import {
  addNode,
  addSquare,
  card,
  clickAt,
  output,
  selectCard,
  spot,
  startEmpty,
  typeEquations,
  typeInto,
} from "./canvas-actions.ts";
import { expect, test } from "./fixtures.ts";

async function paste(page, x, y) {
  await clickAt(page, await spot(page, x, y));
  await page.keyboard.press("Control+V");
}

test("the same nodes pasted twice lie apart and compute on their own, and a cut one comes back", async ({ page }) => {
  await startEmpty(page);
  await addSquare(page);
  await page.keyboard.press("Control+C");
  await paste(page, 300, 60);
  await page.keyboard.press("Control+V");
  await typeInto(page, "formula_2.a", "4 m");
  await expect(page.locator('.card [data-port="A"] .value')).toHaveText(["9 m²", "16 m²", "9 m²"]);
  const [second, third] = [await card(page, "formula_2").boundingBox(), await card(page, "formula_3").boundingBox()];
  expect(third.y).toBeGreaterThan(second.y + second.height);

  await selectCard(page, "formula_2");
  await page.keyboard.press("Control+X");
  await expect(page.locator(".card")).toHaveCount(2);
  await paste(page, 560, 300);
  await expect(output(page, "formula_2.A")).toContainText("16 m²");
});

test("a whole graph pasted into another tab brings its parameters and subgraphs", async ({ page, context }) => {
  await page.goto("/?template=regenerator");
  const area = await output(page, "size.area").locator(".value").innerText();
  await selectCard(page, "size");
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Control+C");
  const other = await context.newPage();
  await startEmpty(other);
  await paste(other, 40, 40);
  await expect(card(other, "size")).toContainText(area);
});

test("cells from a spreadsheet become parameters, which a Formula finds by name", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-write", "clipboard-read"]);
  await startEmpty(page);
  await page.evaluate(() => navigator.clipboard.writeText("Flow\tm\t2\tkg/s\nLatent heat\tr\t2257\tkJ/kg\n"));
  await paste(page, 40, 40);
  await expect(page.getByText("Pasted as parameters: m, r.")).toBeVisible();
  await addNode(page, "formula", await spot(page, 60, 60));
  await typeEquations(page, "Q = m * r");
  await expect(output(page, "formula.Q")).toContainText("4.514 MW");

  await page.evaluate(() => navigator.clipboard.writeText('{ "format": "heatwire", "version": 1, "nodes": { "a"'));
  await paste(page, 400, 300);
  await expect(page.getByText(/Nothing was pasted.*cut off/)).toBeVisible();
  await expect(page.locator(".card")).toHaveCount(1);
});
