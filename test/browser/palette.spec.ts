import { addNode, addSquare, card, output, pickInSearch, selectCard, spot, startEmpty } from "./canvas-actions.ts";
import { expect, expectAccessible, test } from "./fixtures.ts";
import { downloaded } from "./page.ts";

const inPalette = (page, name) =>
  page.getByRole("region", { name: "Palette" }).getByRole("button", { name, exact: true });

async function keepSquare(page) {
  await addSquare(page);
  await page.keyboard.press("F2");
  await page.keyboard.type("Square");
  await page.keyboard.press("Enter");
  await selectCard(page, "formula", { button: "right" });
  await page.getByRole("menuitem", { name: "Keep in my library" }).click();
}

test("the palette explains a node, and adds it on a click or a drag", async ({ page }) => {
  await startEmpty(page);
  await inPalette(page, "Stream").hover();
  await expect(page.getByRole("tooltip")).toContainText("Gives");
  await inPalette(page, "Stream").click();
  await inPalette(page, "Templates").click();
  await inPalette(page, "Gas-turbine regenerator").dragTo(page.locator(".canvas-surface"), {
    targetPosition: { x: 500, y: 100 },
  });
  await expect(card(page, "stream")).toBeVisible();
  await expect(output(page, "regenerator.duty")).toContainText("MW");
  await page.keyboard.press("Shift+A");
  await page.getByRole("combobox", { name: "Search for a node" }).fill("prostup");
  await expect(page.getByRole("dialog").getByRole("option").first()).toContainText("Overall coefficient");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("the library follows into another tab, and importing it twice adds nothing", async ({ page, context }) => {
  const other = await context.newPage();
  await startEmpty(other);
  await startEmpty(page);
  await keepSquare(page);
  await inPalette(other, "Square").click();
  await expect(output(other, "square.A")).toContainText("9 m²");

  const [download] = await Promise.all([page.waitForEvent("download"), inPalette(page, "Export").click()]);
  await inPalette(other, "More for Square").click();
  await other.getByRole("menuitem", { name: "Remove" }).click();
  await expect(inPalette(page, "Square")).toBeHidden();
  for (const said of ["1 added to your library, 0 already", "0 added to your library, 1 already"]) {
    await page.getByLabel("Library to import").setInputFiles(await download.path());
    await expect(page.getByText(said)).toBeVisible();
  }
  await inPalette(page, "More for Square").click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await page.keyboard.type("Face of a cube");
  await page.keyboard.press("Enter");
  await expect(inPalette(other, "Face of a cube")).toHaveCount(1);
  await other.reload();
  await expect(output(other, "square.A")).toContainText("9 m²");
  await addNode(other, "cube", await spot(other, 10, 10));
  await expect(output(other, "face_of_a.A")).toContainText("9 m²");
});

const failures = {
  "is full": () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
  "is not available": () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
  },
};

for (const [cause, failure] of Object.entries(failures)) {
  test(`when storage ${cause} the library says so, and can still be used and exported`, async ({ page }) => {
    await page.addInitScript(failure);
    await startEmpty(page);
    await keepSquare(page);
    await expect(page.getByRole("region", { name: "Palette" })).toContainText(`storage ${cause}`);
    expect((await downloaded(page, () => inPalette(page, "Export").click())).text).toContain("A = a^2");
    await page.keyboard.press("Shift+A");
    await pickInSearch(page, "square");
    await expect(output(page, "square.A")).toContainText("9 m²");
  });
}
