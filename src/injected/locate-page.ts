import { pathOf, readAppUrl } from '../runtime/navigation/app-url.ts';
import { attempt } from '../runtime/platform.ts';
import type { PageData } from './page-data.ts';

export interface Located {
  path: string;
  prefix?: string | undefined;
  resources?: string[] | undefined;
  chunks?: string[] | undefined;
}

/** The part of the head script for an app with routes: which one the URL is for. */
export function locatePage({ manifest: { base, culture }, hash, culturePrefix, routes }: PageData): Located {
  const url = readAppUrl(location.href, { base, hash, prefixes: culturePrefix ? culture.supported : [] });
  const encoded = pathOf(url?.page ?? '');
  // An encoded slash is part of a segment, and stays encoded.
  const path = attempt(() => decodeURIComponent(encoded.replace(/%2F/gi, '%252F'))) ?? encoded;
  const [, resources, chunks] = routes.find(([paths]) => new RegExp(paths, 'i').test(path)) ?? [];
  return { path, prefix: url?.prefix, resources, chunks };
}
