import { readFileSync } from "node:fs";
import { expect } from "./fixtures.ts";

export const field = (page, label) =>
  page.getByRole("list", { name: "Parameters" }).getByRole("textbox", { name: label, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const result = (page, name) => page.locator(`[data-result="${name}"] .value`).first();
export const title = (page) => page.getByRole("textbox", { name: "Document title" });
export const notice = (page, text) => page.locator(".notice").filter({ hasText: text });
export const stored = (page) => expect(page.locator(".saved-state")).toHaveText("Saved in this browser");

export async function enter(textbox, text) {
  await textbox.fill(text);
  await textbox.press("Enter");
}

export const type = (page, label, text) => enter(field(page, label), text);

export async function menu(page, name, item) {
  await page.locator(".top-bar").getByRole("button", { name, exact: true }).click();
  await page.getByRole("menu").locator("button", { hasText: item }).first().click();
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), text: bytes.toString(), saveAs: (path) => download.saveAs(path) };
}

export function openText(page, content, name = "graph.json") {
  const buffer = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  return page.locator("#graph-file").setInputFiles({ name, mimeType: "application/json", buffer });
}

export async function openRecent(page, text) {
  await menu(page, "File", "Recent documents…");
  await page.locator(".recent-document").filter({ hasText: text }).click();
}

/** A graph whose answer is known: a plate of 2 m by 3 m. */
export const plate = {
  format: "heatwire",
  version: 1,
  title: "Plate",
  parameters: {
    width: { label: "Width", value: "2 m", min: "1 m", max: "5 m" },
    height: { label: "Height", value: "3 m" },
  },
  nodes: {
    plate: {
      type: "formula",
      equations: ["A = a * b"],
      inputs: { a: { parameter: "width" }, b: { parameter: "height" } },
    },
  },
  results: { area: { label: "Area", from: "plate.A", main: true } },
};

export async function openPlate(page, change = {}) {
  await page.goto("/");
  await openText(page, { ...plate, ...change }, "plate.json");
  await expect(title(page)).not.toHaveValue("Gas-turbine regenerator");
}
