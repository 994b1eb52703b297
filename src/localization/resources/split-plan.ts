import type { Bundle, Layer } from './bundle.ts';

/** For each resource, the part that holds the messages in question. */
export type PartsByResource = Readonly<Record<string, string>>;

/** Where the option `split` has put an app's messages. A part is a hosted bundle, with a name and a hash like any other. */
export interface SplitPlan {
  /** What the code that every page runs can reach. It names each resource that is split. */
  main: PartsByResource;
  /** What each lazy chunk can reach besides, by the name that its `import()` was given. */
  chunks: Readonly<Record<string, PartsByResource>>;
  /** The chunks that may show text as soon as they are loaded. Their code waits for it. */
  acting?: readonly string[];
  /** All of each resource that is split, for keys that no code shows. */
  whole: PartsByResource;
}

export interface PartLayer extends Layer {
  resource: string;
  /** Where each message stands in the whole layer, if `t.list()` may show the order. */
  places?: number[];
}

/** A part has every layer of each resource in it, empty ones too, so that parts can be joined layer by layer. */
export type Part = PartLayer[];

/** The part that every page loads. */
export const COMMON_PART = 'Patois-parts/common';

export const layersIn = (part: Bundle, resource: string): Part =>
  (part as Part).filter((layer) => layer.resource === resource);

/** The name of an empty resource. Loading it makes all of `resource` count, and no file can have that name. */
export const allOf = (resource: string): string => `${resource}*`;
