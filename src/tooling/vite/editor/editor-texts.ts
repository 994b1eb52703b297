import type { Rollup } from 'vite';
import type { Catalog } from '../../../catalog/catalog.ts';
import { EDITOR_RESOURCE } from '../../../editor/texts/resource-name.ts';
import type { Project } from '../project.ts';
import { holdsEditor } from './editor-modules.ts';

const isOther = ([name]: [string, unknown]) => name !== EDITOR_RESOURCE;

/** For the generated types: no app's code asks for the editor's texts. */
export const withoutEditorResource = (catalog: Catalog): Catalog => ({
  ...catalog,
  resources: new Map([...catalog.resources].filter(isOther)),
});

/** Takes the editor's texts out of a build that does not hold the editor, and the app's overrides with them. */
export function withoutUnusedEditor(project: Project, output: Rollup.OutputBundle): Project {
  if (holdsEditor(output)) return project;
  const { manifest, bundles } = project;
  return {
    ...project,
    bundles: new Map([...bundles].filter(isOther)),
    manifest: { ...manifest, hashes: Object.fromEntries(Object.entries(manifest.hashes).filter(isOther)) },
  };
}
