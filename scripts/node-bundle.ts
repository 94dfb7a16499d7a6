import { readFileSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { packagePath } from "../src/disk/package.ts";

const { dependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));

const LIBRARY = "library.cjs";

/** A package is either installed, as one of `dependencies`, or bundled. */
function isInstalled(path: string): boolean {
  return Object.keys(dependencies).some((name) => path === name || path.startsWith(`${name}/`));
}

/**
 * Bundles the command and the library, which share their chunks, and lists the files that went into them. Rolldown leaves
 * in one chunk what is loaded already, where esbuild makes fifty, and each file adds to the time that `check` takes to start.
 */
export async function bundleForNode(): Promise<string[]> {
  const { output } = await build({
    cwd: packagePath(),
    input: { main: "src/cli/main.ts", library: "src/index.ts" },
    platform: "node",
    external: isInstalled,
    resolve: {
      mainFields: ["module", "main"],
      // For a browser, a package holds its data. For Node.js, it may read a file that is not beside the bundle.
      conditionNames: ["browser", "module", "import", "default"],
      alias: {
        // For laying out help. Its own tables of characters take longer to load than a plan takes to check.
        "string-width": packagePath("src", "values", "width.ts"),
        // The main entry would also teach `require` to load templates.
        handlebars: "handlebars/lib/handlebars.js",
      },
    },
    // pdf-lib does not declare that its modules only define things. Told so, the bundler leaves out its forms, images and fonts.
    treeshake: { moduleSideEffects: [{ test: /node_modules[\\/]pdf-lib[\\/]/, sideEffects: false }] },
    // yargs would use it only to extend a configuration file.
    transform: { target: "node20.19", define: { "import.meta.resolve": "undefined" } },
    output: {
      dir: packagePath("dist"),
      // Node.js loads CommonJS more quickly than modules, and ASCII more quickly than other text.
      format: "cjs",
      strict: true,
      dynamicImportInCjs: false,
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name]-[hash].cjs",
      minify: { codegen: { asciiOnly: true } },
      comments: false,
    },
  });
  const chunks = output.filter((file) => file.type === "chunk");
  const names = chunks.find(({ fileName }) => fileName === LIBRARY)?.exports;
  writeFileSync(packagePath("dist", "index.js"), `export { ${names?.join(", ")} } from "./${LIBRARY}";\n`);
  return chunks.flatMap(({ moduleIds }) => moduleIds);
}
