import { expect } from "./fixtures.ts";

export const card = (page, id) => page.locator(`.card[data-path="${id}"]`);
export const port = (page, id, side, name) => card(page, id).locator(`[data-side="${side}"][data-port="${name}"]`);

/** A point of the canvas, counted from its top left corner. */
export async function spot(page, x, y) {
  const box = await page.locator(".canvas-surface").boundingBox();
  return [box.x + x, box.y + y];
}

export async function startEmpty(page) {
  await page.goto("/?template=");
  await expect(page.getByText("Each node is one step")).toBeVisible();
}

/** Types into the quick search, which is open, and takes its first answer. */
export async function choose(page, query) {
  const search = page.getByRole("combobox", { name: "Search for a node" });
  await expect(search).toBeFocused();
  await page.keyboard.type(query);
  await page.keyboard.press("Enter");
  await expect(search).toBeHidden();
}

export async function addAt(page, x, y, query) {
  await page.mouse.dblclick(...(await spot(page, x, y)));
  await choose(page, query);
}

export async function typeEquations(page, text) {
  await expect(page.getByRole("textbox", { name: "Equations" })).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press("Escape");
}

export async function typeInput(page, id, name, text) {
  await port(page, id, "in", name).getByRole("textbox").click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

async function socket(page, name, side) {
  const [id, ...rest] = name.split(".");
  const row = port(page, id, side, rest.join("."));
  // Hovering waits until the view has stopped gliding.
  await row.hover();
  const [{ x, width }, { y, height }] = [await card(page, id).boundingBox(), await row.boundingBox()];
  return [side === "out" ? x + width : x, y + height / 2];
}

/** Pulls a wire from the output "node.port" to such an input, or to a point. */
export async function pull(page, from, to) {
  const [start, end] = [await socket(page, from, "out"), Array.isArray(to) ? to : await socket(page, to, "in")];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 6 });
  await page.mouse.up();
}

export async function selectCard(page, id, options = {}) {
  await card(page, id).click({ position: { x: 60, y: 12 }, ...options });
}

export async function shownNumber(page, id, name) {
  const text = await port(page, id, "out", name).locator(".value").innerText();
  return Number.parseFloat(text.replaceAll("\u202f", ""));
}
