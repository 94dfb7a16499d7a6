import type { Plugin } from "esbuild";

/**
 * pdf-lib does not declare that its modules only define things. Told so, the bundler keeps the few that we use, and leaves
 * out its forms, images and standard fonts.
 */
export const leanPackages: Plugin = {
  name: "lean-packages",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^\.|^pdf-lib$/ }, async ({ path, kind, resolveDir, pluginData: isResolving }) => {
      if (isResolving || !(path === "pdf-lib" || /node_modules[\\/]pdf-lib[\\/]/.test(resolveDir))) return undefined;
      return { ...(await resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: false };
    });
  },
};
