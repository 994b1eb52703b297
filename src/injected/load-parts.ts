import { entryOf, type Manifest, withLinked } from '../localization/resources/manifest.ts';
import { COMMON_PART } from '../localization/resources/split-plan.ts';
import type { Page } from './start-boot.ts';

/** The parts that a page starts with: the common one, those of the resources that it names, and its chunks'. */
export function firstParts(
  manifest: Manifest,
  resources: readonly string[],
  chunks: readonly string[] = [],
): string[] {
  const { split } = manifest;
  if (!split) return [];
  const named = withLinked([...manifest.preload, ...resources], manifest, manifest.uses);
  const parts = [
    COMMON_PART,
    ...named.map((name) => entryOf(split.main, name)),
    ...chunks.flatMap((chunk) => Object.values(entryOf(split.chunks, chunk) ?? {})),
  ];
  return [...new Set(parts)].filter((part) => part !== undefined);
}

/** The part of the head script for an app that is built with `split`. */
export function loadParts({ boot, ui, chunks }: Page): void {
  // The host asks for the same parts, and it is the one to deal with a failure.
  for (const part of firstParts(boot.manifest, [], chunks)) boot.hosted.load(part, ui).catch(() => {});
}
