import { defineConfig } from "@playwright/test";
import { findChromium, quietFlags } from "./scripts/chromium.mjs";

export default defineConfig({
  testDir: "test/browser",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium(), args: quietFlags },
  },
});
