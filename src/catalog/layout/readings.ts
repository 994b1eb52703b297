import { DEFAULT_RESOURCE } from '../catalog.ts';
import { resourceName, withoutExtension } from './placement.ts';

/** One way to read a path: as `resource`, with the culture's name from `start` to `end`. */
export interface Reading {
  path: string;
  resource: string;
  start: number;
  end: number;
}

export const nameIn = ({ path, start, end }: Reading) => path.slice(start, end);
export const fileNameStart = (path: string) => path.lastIndexOf('/') + 1;

export function suffixReading(path: string, suffix: RegExp): Reading[] {
  const stem = withoutExtension(path);
  const start = stem.length - (suffix.exec(stem.slice(fileNameStart(path)))?.[1]?.length ?? 0);
  if (start === stem.length) return [];
  return [{ path, resource: resourceName(stem.slice(0, start - 1)), start, end: stem.length }];
}

export function fileNameReading(path: string): Reading {
  const start = fileNameStart(path);
  const resource = resourceName(path.slice(0, start) + DEFAULT_RESOURCE);
  return { path, resource, start, end: withoutExtension(path).length };
}

export function folderReading(path: string, depth: number): Reading[] {
  const segments = path.split('/');
  if (depth >= segments.length - 1) return [];
  const start = segments.slice(0, depth).join('/').length + Math.sign(depth);
  const end = path.indexOf('/', start);
  const resource = resourceName(withoutExtension(path.slice(0, start) + path.slice(end + 1)));
  return [{ path, resource, start, end }];
}
