import type { Folder } from "../../host/host.ts";

type FontFiles = [regular: Uint8Array, bold: Uint8Array];

const read = new WeakMap<Folder, Promise<FontFiles>>();

/** The shipped fonts, read once. This stands apart from the writer, so that they can be read while it loads. */
export function fontFilesIn(shipped: Folder): Promise<FontFiles> {
  const inWeight = (weight: string): Promise<Uint8Array> => shipped.read(`assets/fonts/NotoSerifSC-${weight}.ttf`);
  const files = read.get(shipped) ?? Promise.all([inWeight("Regular"), inWeight("Bold")]);
  read.set(shipped, files);
  return files.catch((error) => {
    read.delete(shipped);
    throw error;
  });
}
