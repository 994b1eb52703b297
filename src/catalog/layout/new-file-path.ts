import { type Catalog, DEFAULT_RESOURCE, NEUTRAL, type ResourceFile } from '../catalog.ts';
import { CatalogError, type Problem, quote } from '../catalog-error.ts';
import { EXTENSION } from './placement.ts';

/** Anything that could leave the folder, hide the file or fail on Windows. */
const UNSAFE_NAME = /(^|\/)([./\s]|$)|\s(\/|$)|[\\:*?"<>|\p{Cc}]/u;

/** Why no file can be named after a resource, if none can. */
export function findNameProblem(resource: string): Problem | undefined {
  if (!UNSAFE_NAME.test(resource)) return undefined;
  return {
    cause: `The resource ${quote(resource)} cannot be a file's name`,
    fix: 'Name it like Pages/Index',
  };
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The files of the resource itself, then those of the others, nearest in the tree first. */
export function nearestFiles({ resources }: Catalog, resource: string): ResourceFile[] {
  const nearness = (name: string) => sharedLength(`${name}\0`, `${resource}\0`);
  return [...resources.values()]
    .sort((a, b) => nearness(b.name) - nearness(a.name))
    .flatMap(({ files }) => [...files.values()]);
}

/** Where a culture's first file for a resource goes, in the layout and format of the files around it. */
export function newFilePath(catalog: Catalog, resource: string, culture: string): string {
  const nearest = nearestFiles(catalog, resource);
  const translations = nearest.filter((file) => file.culture !== NEUTRAL);
  const underscored = translations.some(
    (file) => file.culture.includes('-') && file.path.includes(file.culture.replaceAll('-', '_')),
  );
  const spelled = underscored ? culture.replaceAll('-', '_') : culture;
  const own = catalog.resources.get(resource)?.files;
  const [model] = translations;
  if (model && own?.get(model.culture) === model) return model.pathPieces.join(spelled);

  const problem = !own && findNameProblem(resource);
  if (problem) throw new CatalogError([problem]);
  const { pattern } = catalog.options;
  const extension = EXTENSION.exec(nearest[0]?.path ?? pattern ?? '')?.[0].toLowerCase() ?? '.json';
  const isSource = culture === catalog.defaultCulture && !own?.has(NEUTRAL);
  if (isSource && translations.length < nearest.length) return resource + extension;
  if (pattern?.includes('{name}')) {
    const stem = pattern.replace(EXTENSION, '');
    return (
      stem.replace(/\{(name|culture)\}/g, (_, part) => (part === 'name' ? resource : spelled)) + extension
    );
  }
  const [before = '', after = ''] = model?.pathPieces ?? [];
  if (after.startsWith('/') && resource.startsWith(before)) {
    return `${before}${spelled}/${resource.slice(before.length)}${extension}`;
  }
  if (resource === DEFAULT_RESOURCE && !own) return spelled + extension;
  return isSource && !model ? resource + extension : `${resource}.${spelled}${extension}`;
}
