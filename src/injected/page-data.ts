import type { Manifest } from '../localization/resources/manifest.ts';

/** The JSON that the plugin writes into each page, just before the head script. */
export interface PageData {
  manifest: Manifest;
  /** The cultures that read right to left. Asking `Intl` would cost the head script about 10 ms. */
  rtl: string[];
  hash?: boolean | undefined;
  culturePrefix?: boolean | undefined;
  /** A regular expression for a route's paths, the resources it names, and its chunks. Most specific first. */
  routes: [paths: string, resources: string[], chunks?: string[]][];
  /** What to say when the app cannot open, by language. */
  failureTexts: Record<string, [message: string, reload: string]>;
  /** Set where the page keeps its markup in a `<template>`, because the URL does not settle the culture. */
  markup?: {
    path: string;
    prefix?: string | undefined;
    /** Of the markup in the template. */
    culture: string;
    /** Where the others are, from the base, with `{culture}`. */
    url: string;
  };
  /** Where the app's code comes from, besides the page's own origin. */
  origins?: string[] | undefined;
  /** The service worker looks for this, and removes itself when it is gone. */
  offline?: boolean | undefined;
}
