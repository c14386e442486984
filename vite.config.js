import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot("src/web"),
  // Relative addresses let a proxy serve the pages under a path of its own.
  base: "./",
  build: {
    outDir: fromRoot("dist/web"),
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: "licences.md" },
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: [
        fromRoot("src/web/index.html"),
        fromRoot("src/web/participant.html"),
        fromRoot("src/web/supervisor.html"),
        fromRoot("src/web/class-link.html"),
      ],
    },
  },
});
