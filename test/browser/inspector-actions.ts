import { selectCard } from "./canvas-actions.ts";
import { expect } from "./fixtures.ts";
import { downloaded } from "./page.ts";

export const inspectorOf = (page) => page.getByRole("complementary", { name: "Inspector" });
export const portOf = (page, name) => inspectorOf(page).locator(`[data-port="${name}"]`).first();
export const resultOf = (page, name) =>
  inspectorOf(page).locator(`.hw-equation[data-name="${name}"] .hw-result .katex-html`);

export async function inspect(page, path) {
  const id = path.split("/").at(-1);
  await selectCard(page, id);
  await expect(inspectorOf(page).getByLabel("Id of the node")).toHaveValue(id);
}

export async function choose(page, button, item) {
  await inspectorOf(page).getByRole("button", { name: button, exact: true }).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}

export async function exported(page, figure, item) {
  return (await downloaded(page, () => choose(page, `Export ${figure}`, item))).text;
}
