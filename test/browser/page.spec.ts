import { execFileSync } from "node:child_process";
import { templateNames } from "../../dist/node/index.js";
import { savedGraph } from "./canvas-actions.ts";
import { expect, expectAccessible, test } from "./fixtures.ts";
import { inspectorOf } from "./inspector-actions.ts";
import { button, downloaded, field, menu, openPlate, openText, plate, result, title, type } from "./page.ts";

const slider = (page, label) => page.getByRole("slider", { name: `${label} slider` });

async function drag(page, label, ...shares) {
  const { x, y, width, height } = await slider(page, label).boundingBox();
  await page.mouse.move(x + shares[0] * width, y + height / 2);
  await page.mouse.down();
  for (const share of shares) await page.mouse.move(x + share * width, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

async function allResults(page) {
  await button(page, "All results").click();
  const values = await page.locator(".result-list .value").allTextContents();
  await page.keyboard.press("Escape");
  return values;
}

test("the page opens computed, a slider changes the area and the working, and a saved file reopens the same", async ({
  page,
  browser,
  address,
}) => {
  await page.goto("/");
  await expect(title(page)).toHaveValue("Gas-turbine regenerator");
  await expect(button(page, "No problems")).toBeVisible();
  const area = async () => Number.parseFloat(await result(page, "area").textContent());
  const before = await area();
  await result(page, "area").click();
  await expect(inspectorOf(page)).toContainText(String(before));

  // Cooler air takes up less heat, across a larger difference, and so needs less surface.
  await drag(page, "Air out", 0.5, 0.2);
  await expect.poll(area).toBeLessThan(before);
  await expect(inspectorOf(page)).toContainText(String(await area()));
  await expect(inspectorOf(page)).not.toContainText(String(before));

  const { text } = await downloaded(page, () => page.keyboard.press("Control+s"));
  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${address}?template=pipe-heat-loss`);
  await openText(elsewhere, text);
  await expect(title(elsewhere)).toHaveValue("Gas-turbine regenerator");
  expect(await allResults(elsewhere)).toEqual(await allResults(page));
  await elsewhere.close();
});

test("one drag is one step of undo, and a slider writes round numbers in the unit shown", async ({ page }) => {
  await openPlate(page);
  await drag(page, "Width", 0.3, 0.5, 0.613);
  const first = await field(page, "Width").inputValue();
  expect((await savedGraph(page)).parameters.width.value).toMatch(/^3\.\d\d? m$/);
  await drag(page, "Width", 0.7, 1);
  await expect(result(page, "area")).toHaveText("15 m²");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Width")).toHaveValue(first);
  await page.keyboard.press("Control+z");
  await expect(result(page, "area")).toHaveText("6 m²");
  await expect(button(page, "Undo")).toBeDisabled();

  await button(page, "US").click();
  await expect(result(page, "area")).toHaveText("64.58 ft²");
  await drag(page, "Width", 0.3, 0.613);
  expect((await savedGraph(page)).parameters.width.value).toMatch(/^11(\.\d)? ft$/);
});

test("a slider without a declared range holds still while it is dragged", async ({ page }) => {
  await openPlate(page);
  await drag(page, "Height", 0.5, 0.9, 1, 0.9, 1);
  await expect(field(page, "Height")).toHaveValue("4.5");
});

test("a wrong value stays in its field with the reason, and the problem leads to its node", async ({ page }) => {
  await page.goto("/");
  const row = (label) => page.locator(".parameter").filter({ hasText: label });
  await type(page, "Air velocity", "5 kg");
  await expect(row("Air velocity").getByRole("alert")).toContainText("a velocity is needed");
  await expect(field(page, "Air velocity")).toHaveValue("5 kg");
  await page.keyboard.press("Escape");
  await type(page, "Air out", "500");
  await expect(row("Air out").locator(".parameter-fault")).toContainText("500 °C");
  await expect(result(page, "area")).toHaveText("—");
  await button(page, "1 error").click();
  await expectAccessible(page);
  await page.locator(".problem").click();
  await expect(page.locator('.react-flow__node.selected[data-id="balance"]')).toBeVisible();
});

test("a parameter's label, name, range and unit can be changed, and deleting it changes no result", async ({
  page,
}) => {
  await openPlate(page);
  await button(page, "Settings of width").click();
  const dialog = page.getByRole("dialog");
  for (const [name, text] of [
    ["Label", "Breadth"],
    ["Slider to", "8"],
    ["Name", "height"],
  ]) {
    await dialog.getByRole("textbox", { name, exact: true }).fill(text);
    await page.keyboard.press("Enter");
  }
  await expect(dialog.getByRole("alert")).toContainText("already a parameter");
  await dialog.getByRole("textbox", { name: "Name" }).fill("breadth");
  await dialog.getByRole("textbox", { name: "Name" }).press("Enter");
  await dialog.getByRole("combobox").selectOption("mm");
  await dialog.getByRole("button", { name: "plate" }).click();
  await expect(field(page, "Breadth")).toHaveValue("2000");
  await expect(slider(page, "Breadth")).toHaveAttribute("max", "8000");
  expect((await savedGraph(page)).nodes.plate.inputs.a).toEqual({ parameter: "breadth" });
  await button(page, "Settings of breadth").click();
  await button(page, "Delete parameter").click();
  await expect(field(page, "Breadth")).toHaveCount(0);
  await expect(result(page, "area")).toHaveText("6 m²");
});

test("choices, counts and lists have fitting controls", async ({ page }) => {
  const parameters = {
    fluid: { label: "Fluid", value: "water" },
    tubes: { label: "Tubes", value: 10, min: 1, max: 20 },
    sizes: { label: "Sizes", value: ["20 mm", "25 mm"] },
  };
  const nodes = {
    state: { type: "fluid.state", inputs: { fluid: { parameter: "fluid" }, t: "20 °C", p: "1 bar" } },
    tubes: { type: "geometry.bank", inputs: { rows: { parameter: "tubes" } } },
  };
  await openPlate(page, { parameters, nodes, results: { density: { from: "state.rho" } } });
  await expect(result(page, "density")).toHaveText("998.2 kg/m³");
  await page.getByRole("list", { name: "Parameters" }).getByRole("combobox").selectOption("air");
  await expect(result(page, "density")).toHaveText(/^1\.18\d kg/);
  await slider(page, "Tubes").press("ArrowRight");
  await type(page, "Sizes", "20 mm; 25 mm; 32 mm");
  expect((await savedGraph(page)).parameters).toMatchObject({
    tubes: { value: 11 },
    sizes: { value: ["20 mm", "25 mm", "32 mm"] },
  });
});

test("a result can be kept in view, shown in another unit, renamed and deleted", async ({ page }) => {
  await page.goto("/");
  const inView = page.getByRole("list", { name: "Main results" }).locator('[data-result$="gas_out"]');
  const choose = async (label, item) => {
    await button(page, `More for ${label}`).click();
    await page.getByRole("menu").getByText(item, { exact: true }).click();
  };
  await button(page, "All results").click();
  await button(page, "Exhaust out is a main result").click();
  const celsius = Number.parseFloat(await inView.locator(".value").textContent());
  await choose("Exhaust out", "Show in K");
  await expect(inView).toContainText(" K");
  expect(Number.parseFloat(await inView.locator(".value").textContent())).toBeCloseTo(celsius + 273.15, 0);
  await choose("Exhaust out", "Rename…");
  await expect(page.getByRole("textbox", { name: "Label" })).toBeFocused();
  await page.keyboard.type("Stack");
  await button(page, "Done").click();
  await expect(inView).toContainText("Stack");
  await choose("Stack", "Delete");
  await expect(inView).toHaveCount(0);
});

test("the panels fold and resize, and they and the theme are remembered", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("/");
  await expect(button(page, "Share")).toBeInViewport({ ratio: 1 });
  await expect(result(page, "mass")).toBeInViewport({ ratio: 1 });
  const edge = await page.getByRole("separator", { name: "Width of the right panel" }).boundingBox();
  await page.mouse.move(edge.x, 300);
  await page.mouse.down();
  await page.mouse.move(524, 300, { steps: 2 });
  await page.mouse.up();
  await button(page, "Hide the left panel").click();
  await button(page, "Switch the theme").click();
  await page.reload();
  await expect(inspectorOf(page)).toHaveCSS("width", "500px");
  await expect(field(page, "Air in")).toHaveCount(0);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("the gallery pictures every template, and only the first is part of the first load", async ({ page }) => {
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  await page.goto("/");
  await expect(result(page, "area")).toBeVisible();
  expect((await Promise.all(scripts)).join().includes("Heat loss of a pipe")).toBe(false);
  await button(page, "Templates").click();
  await expect(page.locator(".template-card").first()).toContainText("Gas-turbine regenerator");
  await expect(page.locator(".template-picture > svg")).toHaveCount(await page.locator(".template-card").count());
  await expectAccessible(page);
  await page.getByRole("button", { name: "Heat loss of a pipe" }).click();
  await expect(title(page)).toHaveValue("Heat loss of a pipe");
});

test("axe finds no serious fault in the page and its dialogs, in either theme", async ({ page }) => {
  test.slow();
  await page.goto("/");
  await button(page, "All results").click();
  await expectAccessible(page);
  await openText(page, plate);
  const dialogs = [
    ["File", "Recent documents…"],
    ["Help", "Keyboard shortcuts"],
    ["Share", "Link…"],
    ["Share", "Save as template…"],
  ];
  for (const open of [
    ...dialogs.map(
      ([name, item]) =>
        () =>
          menu(page, name, item),
    ),
    () => button(page, "Settings of width").click(),
  ]) {
    await open();
    await expect(page.locator(".dialog-body > *").first()).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  }
});

test("every template computes in the browser to the command line's results", async ({ page }) => {
  for (const name of templateNames) {
    await page.goto(`/?template=${name}&view=form`);
    await expect(page.locator("[data-result] .value").first()).toBeVisible();
    const printed = execFileSync(process.execPath, ["dist/node/cli.js", "run", name], { encoding: "utf8" });
    const digits = (text) => /[\d.]+/.exec(text.replace(/\s/g, ""))[0];
    for (const row of await page.locator("[data-result]").all()) {
      const line = new RegExp(`^Results$.*?^  ${await row.getAttribute("data-result")} +([^ ]+)`, "ms").exec(printed);
      expect(digits(await row.locator(".value").innerText())).toBe(digits(line[1]));
    }
  }
});
