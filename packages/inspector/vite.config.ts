import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: fileURLToPath(new URL("../../dist/inspector", import.meta.url)),
    emptyOutDir: true,
    // The bundle holds other people's code, so their licences ship beside it.
    license: { fileName: "licenses.md" },
    // The page comes over loopback, where one script is quickest.
    chunkSizeWarningLimit: 1200,
  },
});
