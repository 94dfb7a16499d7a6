import { zlibSync } from "fflate";
import type { Deflate } from "../host/host.ts";

/** For a host that lends no faster one. */
export const deflateInScript: Deflate = (bytes, level) => zlibSync(bytes, { level });
