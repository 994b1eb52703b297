import { NEUTRAL } from '../catalog.ts';

/** What a path says about its file. */
export interface Placement {
  resource: string;
  culture: string;
  /** The text around each mention of the culture in the path. */
  pathPieces: string[];
}

export const EXTENSION = /\.(jsonc?|res[xw])$/i;

export const withoutExtension = (path: string): string => path.slice(0, path.lastIndexOf('.'));

/** Composed, since macOS may hand over a decomposed name that no source file would spell that way. */
export const resourceName = (path: string): string =>
  path
    .split('/')
    .map((segment) => segment.trim())
    .join('/')
    .normalize();

export const neutralPlacement = (path: string): Placement => ({
  resource: resourceName(withoutExtension(path)),
  culture: NEUTRAL,
  pathPieces: [path],
});
