import type { Exact, Shares } from "../../values/exact.ts";

/** The share capital, or a change in it. A part that the files do not settle is undefined. */
export interface Structure {
  total: Shares | undefined;
  restricted: Shares | undefined;
  unrestricted: Shares | undefined;
}

export const UNKNOWN: Structure = { total: undefined, restricted: undefined, unrestricted: undefined };

export function plus(a: Shares | undefined, b: Shares | undefined): Shares | undefined {
  return a === undefined || b === undefined ? undefined : a + b;
}

export function minus(a: Shares | undefined, b: Shares | undefined): Shares | undefined {
  return a === undefined || b === undefined ? undefined : a - b;
}

/** Any two parts give the third. */
export function structure({ total, restricted, unrestricted }: Partial<Structure>): Structure {
  return {
    total: total ?? plus(restricted, unrestricted),
    restricted: restricted ?? minus(total, unrestricted),
    unrestricted: unrestricted ?? minus(total, restricted),
  };
}

export function combined(a: Structure, b: Structure, by: typeof plus): Structure {
  return {
    total: by(a.total, b.total),
    restricted: by(a.restricted, b.restricted),
    unrestricted: by(a.unrestricted, b.unrestricted),
  };
}

/** After a bonus issue or a consolidation, in which `idle` unrestricted shares take no part. */
export function scaled({ total, restricted }: Structure, factor: Exact, idle: Shares | undefined): Structure {
  const scale = (shares: Shares | undefined): Shares | undefined => shares && factor.ofShares(shares);
  return structure({ total: plus(scale(minus(total, idle)), idle), restricted: scale(restricted) });
}
