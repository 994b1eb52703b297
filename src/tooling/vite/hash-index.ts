import { firstParts } from '../../injected/load-parts.ts';
import type { PageData } from '../../injected/page-data.ts';
import type { Bundle } from '../../localization/resources/bundle.ts';
import { withLinked } from '../../localization/resources/manifest.ts';
import { contentHash } from './content-hash.ts';
import type { Project } from './project.ts';

/** Up to here, the hashes cost a page about half a kilobyte, which is less than a request would. */
const MOST_INLINE = 32;
/** With `split` there is a hash for each culture. This many characters of them take about two kilobytes. */
const MOST_CHARACTERS = 3000;

const INDEX = 'Patois-index';

/**
 * Gives a large app one more hosted resource, whose messages are the hashes of the others. As a bundle, it is
 * retried, cached and kept offline like any other.
 */
export function withHashIndex(project: Project): Project {
  const { manifest, bundles } = project;
  const { hashes, culture } = manifest;
  const all = Object.values(hashes);
  if (all.length <= MOST_INLINE && all.join('').length <= MOST_CHARACTERS) return project;
  const json = JSON.stringify([{ culture: culture.default, messages: hashes }] satisfies Bundle);
  return {
    ...project,
    bundles: new Map([...bundles, [INDEX, new Map(culture.supported.map((tag) => [tag, json]))]]),
    manifest: { ...manifest, index: INDEX, hashes: { ...hashes, [INDEX]: contentHash([json]) } },
  };
}

/** Leaves a page of such an app the hashes that its first render needs. */
export function withOwnHashes(data: PageData, [, resources, chunks]: PageData['routes'][number]): PageData {
  const { manifest } = data;
  if (!manifest.index) return data;
  const own = withLinked([manifest.index, ...manifest.preload, ...resources], manifest, manifest.uses);
  own.push(...firstParts(manifest, resources, chunks));
  const hashes = Object.fromEntries(Object.entries(manifest.hashes).filter(([name]) => own.includes(name)));
  return { ...data, manifest: { ...manifest, hashes } };
}
