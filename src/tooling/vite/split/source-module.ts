import { parseSync } from 'vite';
import { type ModuleReach, type Reach, SCHEMA_KEYS, scanReach } from '../../source/scan-reach.ts';

/** One module of the app, or of a library that uses Patois. */
export interface SourceModule extends ModuleReach {
  /** From Vite's root. */
  file: string;
}

interface Code {
  file: string;
  /** As the bundler got it, after every plugin. */
  compiled: string;
  /** As the app's author wrote it, if it is theirs and a script. */
  written: string | undefined;
  usesPatois: boolean;
}

const wholeOf = (resource: string | undefined, reason: string, line: number): Reach => ({
  resource,
  key: '',
  kind: 'prefix',
  reason,
  line,
});

const idOf = ({ resource, key, kind }: Reach) => JSON.stringify([resource, key, kind]);

/** Whether no plugin has added a use or changed a key. Compiling alone makes one less certain, by dropping `as const`. */
function isFaithful(written: ModuleReach, compiled: ModuleReach): boolean {
  const known = new Set(written.reaches.map(idOf));
  const added = compiled.reaches.filter((reach) => !known.has(idOf(reach)));
  const hasNoMore = compiled.reaches.length <= written.reaches.length;
  return (
    hasNoMore &&
    added.every(({ kind }) => kind === 'prefix') &&
    written.importsPatois === compiled.importsPatois
  );
}

/** The file as written has the author's lines and types, and so is preferred. But what runs is the compiled code. */
function scanCode({ file, compiled, written }: Code): ModuleReach | undefined {
  // The bundler takes data as it is.
  const isJson = /\.json(\?|$)/.test(file) && /^\s*\{/.test(compiled);
  const found = scanReach('module.js', isJson ? `export default ${compiled}` : compiled, parseSync);
  if (written === undefined || found?.reaches.length === 0) return found;
  const original = scanReach(file, written, parseSync);
  if (!original || !found) return found ?? original;
  return isFaithful(original, found)
    ? { ...found, reaches: original.reaches, importedLabels: original.importedLabels }
    : found;
}

export function scanModule(code: Code): SourceModule {
  const { file, usesPatois } = code;
  const found = scanCode(code);
  if (found && (found.importsPatois || !usesPatois)) return { ...found, file };
  return {
    file,
    reaches: [wholeOf(undefined, found ? 'Patois is imported under another name' : 'it cannot be read', 1)],
    texts: [],
    messageResources: [undefined],
    importedLabels: [],
    actsOnLoad: true,
    importsPatois: usesPatois,
    linksResources: false,
  };
}

/** Labels that a module imports are among the message values of all that it imports. */
export function withImportedLabels(module: SourceModule, imported: () => SourceModule[]): SourceModule {
  const [line] = module.importedLabels;
  if (line === undefined) return module;
  const resources = new Set(imported().flatMap(({ messageResources }) => messageResources));
  const taken = [...resources].map((resource) => wholeOf(resource, SCHEMA_KEYS, line));
  return { ...module, reaches: [...module.reaches, ...taken] };
}
