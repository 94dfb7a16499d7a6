import { defineConfig } from "vitest/config";

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 120_000, setupFiles: ["test/support/seed.ts"] },
});

export default defineConfig({
  test: {
    projects: [
      project("unit", ["test/**/*.test.ts"], ["test/system/**", "test/windows/**"]),
      // These need Chromium, LibreOffice or the package registry.
      project("system", ["test/system/**/*.test.ts"]),
      // Run on demand. These need Wine.
      project("windows", ["test/windows/**/*.test.ts"]),
    ],
  },
});
