import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const editor: ViteUserConfig = {
  base: "./",
  plugins: [react()],
  build: { outDir: "dist/editor", chunkSizeWarningLimit: 1500 },
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 60_000, css: { include: [/\?raw$/] } },
};

// Dependencies are bundled because loading one file starts faster than resolving many.
const commandLineAndLibrary: ViteUserConfig = {
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    outDir: "dist/node",
    target: "node20",
    copyPublicDir: false,
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", index: "src/index.ts" },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLineAndLibrary : editor));
