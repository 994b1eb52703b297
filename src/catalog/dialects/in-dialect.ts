import type { Catalog, ResourceFile } from '../catalog.ts';
import type { FileEdit } from '../editing/file-edit.ts';
import { sourceFiles } from '../fallback-files.ts';
import { decode } from '../formats/decode.ts';
import { parseJson } from '../formats/parse-json.ts';
import { requireFormat } from '../formats/read-messages.ts';
import { nearestFiles } from '../layout/new-file-path.ts';
import { dialectFor } from './dialects.ts';
import { plainFile } from './plain-file.ts';

const isFilledJson = ({ format, messages }: ResourceFile) => format === 'json' && messages.size > 0;

/** The edits that make these changes in a file of a resource, in the dialect that the resource has. */
export function inDialect(
  catalog: Catalog,
  name: string,
  file: Pick<ResourceFile, 'path' | 'bytes' | 'culture'>,
  edits: readonly FileEdit[],
): readonly FileEdit[] {
  const dialect = dialectFor(catalog.options, name, requireFormat(file.path));
  if (!dialect) return edits;
  const resource = catalog.resources.get(name);
  const source = resource && sourceFiles(catalog, resource).find(isFilledJson);
  const plain = plainFile(catalog, file);
  // Translations often have a simpler shape than their source.
  const isSource = (culture: string) => !culture || culture === catalog.defaultCulture;
  const nearest = nearestFiles(catalog, name).filter(isFilledJson);
  const peer = nearest.find(({ culture }) => isSource(culture) === isSource(file.culture)) ?? nearest[0];
  return dialect.write(edits, plain, {
    source: source && plainFile(catalog, source),
    model: plain.messages.length > 0 ? plain : peer && plainFile(catalog, peer),
    outerNames: parseJson(decode(file.bytes, 'json').text)?.children.map((node) => node.name) ?? [],
  });
}
