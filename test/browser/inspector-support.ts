import { readFileSync } from "node:fs";
import { expect } from "./fixtures.ts";

export const inspectorOf = (page) => page.getByRole("complementary", { name: "Inspector" });
export const portOf = (page, name) => inspectorOf(page).locator(`[data-port="${name}"]`).first();
export const resultOf = (page, name) =>
  inspectorOf(page).locator(`.hw-equation[data-name="${name}"] .hw-result .katex-html`);

export async function selectCard(page, path) {
  await page.locator(`.card[data-path="${path}"] .card-title`).click({ position: { x: 24, y: 8 } });
  await expect(inspectorOf(page).getByLabel("Id of the node")).toHaveValue(path.split("/").at(-1));
}

/** Opens a graph as a file, and selects one of its nodes. */
export async function openGraph(page, graph, path) {
  await page.goto("/");
  await expect(inspectorOf(page).getByLabel("Title of the graph")).toBeVisible();
  const buffer = Buffer.from(JSON.stringify({ format: "heatwire", version: 1, ...graph }));
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "graph.json", mimeType: "application/json", buffer });
  await selectCard(page, path);
}

export async function choose(page, button, item) {
  await inspectorOf(page).getByRole("button", { name: button, exact: true }).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}

export async function exported(page, figure, item) {
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, `Export ${figure}`, item)]);
  return readFileSync(await download.path(), "utf8");
}

export async function enter(field, text) {
  await field.fill(text);
  await field.press("Enter");
}
