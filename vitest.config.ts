import { defineConfig } from "vitest/config";

const project = (name: string, include: string[], { exclude = [] as string[], isolate = true } = {}) => ({
  test: {
    name,
    include,
    exclude,
    isolate,
    // The tests make much short-lived data, and a tenth of their time went on collecting it.
    execArgv: ["--max-semi-space-size=64"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: ["test/support/seed.ts"],
  },
});

/** These need their modules loaded afresh: they replace some, or damage a workbook whose bytes depend on its library's state. */
const ISOLATED = [
  "test/writers/loading.test.ts",
  "test/disk/output/failure.test.ts",
  "test/disk/folders.test.ts",
  "test/plan/read/rosters.test.ts",
];

export default defineConfig({
  test: {
    projects: [
      // The files share their modules: to load the source again for each took longer than its tests.
      project("unit", ["test/**/*.test.ts"], {
        exclude: ["test/system/**", "test/windows/**", ...ISOLATED],
        isolate: false,
      }),
      project("isolated", ISOLATED),
      // These need a POSIX shell, Chromium, LibreOffice or the package registry.
      project("system", ["test/system/**/*.test.ts"]),
      // Run on demand. These need Wine.
      project("windows", ["test/windows/**/*.test.ts"]),
    ],
  },
});
