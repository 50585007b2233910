import { expect } from "./fixtures.ts";
import { downloaded, enter, openText } from "./page.ts";

export const card = (page, id) => page.locator(`.react-flow__node-card[data-id="${id}"]`);
export const cards = (page) => page.locator(".react-flow__node-card");
export const selectedCards = (page) => page.locator(".react-flow__node-card.selected");

/** Ports are named as in a file: "flow.Re", "balance.hot_out.t". */
const split = (port) => port.split(/\.(.*)/s);
const row = (page, port, side) =>
  card(page, split(port)[0]).locator(`[data-side=${side}][data-port="${split(port)[1]}"]`);
export const input = (page, port) => row(page, port, "in");
export const output = (page, port) => row(page, port, "out");

/** `side` is "in" or "out". A bare node's output is the node as a method. */
export const socket = (page, port, side) =>
  card(page, split(port)[0]).locator(`[data-handleid="${side}:${split(port)[1] ?? ""}"]`);

/** The wire that ends in an input. */
export const wireInto = (page, port) => page.locator(`.react-flow__edge[data-id="wire:${port}"]`);

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point of the canvas, as shares of its width and height. */
export async function canvasPoint(page, across, down) {
  const { x, y, width, height } = await page.locator(".react-flow__pane").boundingBox();
  return { x: x + across * width, y: y + down * height };
}

/** A point of the canvas, in pixels from its top left corner. */
export async function spot(page, right, down) {
  const { x, y } = await canvasPoint(page, 0, 0);
  return { x: x + right, y: y + down };
}

const pointOf = (place) => ("x" in place ? place : middleOf(place));

export const clickAt = (page, { x, y }) => page.mouse.click(x, y);

/** Presses on one place and moves to another, without letting go. Each is a locator or a point. */
export async function carry(page, from, to) {
  const [start, end] = [await pointOf(from), await pointOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 5, start.y);
  await page.mouse.move(end.x, end.y, { steps: 4 });
}

export async function drag(page, from, to) {
  await carry(page, from, to);
  await page.mouse.up();
}

/** Pulls a wire from an output to an input, or to a point. */
export async function pullWire(page, from, to) {
  // Hovering waits until the view has stopped gliding.
  await output(page, from).hover();
  await drag(page, socket(page, from, "out"), typeof to === "string" ? socket(page, to, "in") : to);
}

/** Takes the first hit of the quick search that is open, and gives the new node's id. */
export async function pickInSearch(page, query) {
  const before = await cards(page).count();
  const search = page.getByRole("combobox", { name: "Search for a node" });
  await expect(search).toBeFocused();
  await page.keyboard.type(query);
  await page.keyboard.press("Enter");
  await expect(cards(page)).toHaveCount(before + 1);
  return selectedCards(page).getAttribute("data-id");
}

/** Double-clicks a point of the canvas and adds the first hit for `query`. Gives the new node's id. */
export async function addNode(page, query, { x, y }) {
  await page.mouse.dblclick(x, y);
  return pickInSearch(page, query);
}

export const typeInto = (page, port, text) => enter(input(page, port).getByRole("textbox"), text);

export async function typeEquations(page, text) {
  await expect(page.getByRole("textbox", { name: "Equations" })).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press("Escape");
}

export const selectCard = (page, id, options = {}) =>
  card(page, id)
    .locator(".card-title")
    .click({ position: { x: 24, y: 8 }, ...options });

/** Builds and selects the node "formula", whose A is 9 m². */
export async function addSquare(page) {
  await addNode(page, "formula", await spot(page, 60, 60));
  await typeEquations(page, "A = a^2");
  await typeInto(page, "formula.a", "3 m");
  await selectCard(page, "formula");
}

export async function shownNumber(page, port) {
  const text = await output(page, port).locator(".value").innerText();
  return Number.parseFloat(text.replaceAll("\u202f", ""));
}

export async function startEmpty(page) {
  await page.goto("/?template=");
  await expect(page.getByText("Each node is one step")).toBeVisible();
}

/** Opens a graph as a file. Only `nodes` is needed. */
export async function openGraph(page, graph) {
  if (page.url() === "about:blank") await startEmpty(page);
  await openText(page, { format: "heatwire", version: 1, ...graph });
  const [first] = Object.keys(graph.nodes);
  await (first ? card(page, first) : page.locator(".canvas-empty")).waitFor();
}

/** The document as Ctrl+S saves it. */
export async function savedGraph(page) {
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
  return JSON.parse((await downloaded(page, () => page.keyboard.press("Control+s"))).text);
}
