import { basename, isAbsolute, relative } from 'node:path';
import { normalizePath, type Plugin, parseSync, type Rollup } from 'vite';
import { childrenOf, type Node, nameOf } from '../../source/syntax-tree.ts';
import { contentHash } from '../content-hash.ts';
import { ownPath } from '../own-modules.ts';
import { type SourceModule, scanModule, withImportedLabels } from './source-module.ts';

/** The build's modules, in the groups that are loaded together. */
export interface ModuleGroups {
  /** Those that run before any `import()` of the app's. */
  main: SourceModule[];
  /** What each such `import()` adds, by the name of its chunk. */
  chunks: Map<string, SourceModule[]>;
  chunkName(id: string): string;
}

export interface ModuleReader {
  plugins: Plugin[];
  /** Call it once every module is transformed. */
  groups(context: Rollup.PluginContext): ModuleGroups;
}

const CODE = /\.[cm]?[jt]sx?$/;

/** Patois's own virtual modules. Another plugin's may have a path in its name, and import the app's code. */
const GENERATED = /^\0(\/@|virtual:)?patois[/:]/;

const importsIn = (node: Node): Node[] => [
  ...(node.type === 'ImportExpression' ? [node] : []),
  ...childrenOf(node).flatMap(importsIn),
];

function closure(starts: Iterable<string>, next: (id: string) => readonly string[]): Set<string> {
  const ids = new Set(starts);
  for (const id of ids) for (const other of next(id)) ids.add(other);
  return ids;
}

/** Has each `import()` of the app wait for its chunk's text, and tells which modules each brings in. */
export function createModuleReader(): ModuleReader {
  let root = '';
  /** An entry that is no page, such as a service worker, runs with no head script. */
  let hasScriptEntry = false;
  /** As the app's author wrote them, so that a reported line is one of theirs. */
  const written = new Map<string, string>();
  /** By importer, the modules whose `import()` waits for text. */
  const lazyImports = new Map<string, Set<string>>();

  const fileOf = (id: string) => normalizePath(relative(root, id));
  const isApps = (id: string) =>
    isAbsolute(id) && !id.includes('/node_modules/') && !fileOf(id).startsWith('../');
  const chunkName = (id: string) =>
    `${basename(id)
      .replace(/\..*/s, '')
      .replace(/[^\w-]/g, '')
      .toLowerCase()}-${contentHash([fileOf(id)]).slice(0, 6)}`;

  function withText(chunk: string, call: string): string {
    const waiting = `__patois.withText("${chunk}", () => ${call})`;
    // It starts with a name, so that it cannot continue the line before it.
    return hasScriptEntry ? `Promise.resolve(globalThis.__patois ? ${waiting} : ${call})` : waiting;
  }

  async function wrapImports(context: Rollup.PluginContext, code: string, importer: string): Promise<string> {
    const lazy = new Set<string>();
    lazyImports.set(importer, lazy);
    const { program } = parseSync('module.js', code);
    let wrapped = code;
    for (const node of importsIn(program).sort((a, b) => b.start - a.start)) {
      const source = node.type === 'ImportExpression' ? node.source : node;
      const isPlainTemplate = source.type === 'TemplateLiteral' && source.expressions.length === 0;
      const specifier = isPlainTemplate ? source.quasis[0]?.value.cooked : nameOf(source, true);
      const target = specifier ? await context.resolve(specifier, importer) : undefined;
      if (!target || target.external) continue;
      lazy.add(target.id);
      const call = withText(chunkName(target.id), wrapped.slice(node.start, node.end));
      wrapped = wrapped.slice(0, node.start) + call + wrapped.slice(node.end);
    }
    return wrapped;
  }

  function scan(id: string, { code, importedIds }: Rollup.ModuleInfo): SourceModule[] {
    const usesPatois = importedIds.includes(ownPath('index'));
    if (!usesPatois && id.includes('/node_modules/')) return [];
    return [scanModule({ file: fileOf(id), compiled: code ?? '', written: written.get(id), usesPatois })];
  }

  function groups(context: Rollup.PluginContext): ModuleGroups {
    const infos = new Map([...context.getModuleIds()].map((id) => [id, context.getModuleInfo(id)]));
    const importsOf = (id: string) => infos.get(id)?.importedIds ?? [];
    const dynamicImportsOf = (id: string) => infos.get(id)?.dynamicallyImportedIds ?? [];
    // A library's `import()` waits for no text, so what it loads counts as loaded with the library.
    const loadedWith = (id: string) => [
      ...importsOf(id),
      ...dynamicImportsOf(id).filter((other) => !lazyImports.get(id)?.has(other)),
    ];
    const ownEntries = ['index', 'editor/index'].map(ownPath);
    const generated = [...infos.keys()].filter((id) => GENERATED.test(id));
    const own = closure([...ownEntries, ...generated], (id) => [...importsOf(id), ...dynamicImportsOf(id)]);
    const scanned = new Map([...infos].map(([id, info]) => [id, info && !own.has(id) ? scan(id, info) : []]));
    const scannedIn = (ids: Iterable<string>) => [...ids].flatMap((id) => scanned.get(id) ?? []);
    const modulesIn = (ids: Iterable<string>) =>
      [...ids].flatMap((id) =>
        scannedIn([id]).map((module) =>
          withImportedLabels(module, () => scannedIn(closure([id], importsOf))),
        ),
      );

    const main = closure(
      [...infos.keys()].filter((id) => infos.get(id)?.isEntry),
      loadedWith,
    );
    const targets = new Set([...infos.keys()].flatMap((id) => [...(lazyImports.get(id) ?? [])]));
    const chunks = [...targets].sort().map((target): [string, SourceModule[]] => {
      const added = [...closure([target], loadedWith)].filter((id) => !main.has(id));
      return [chunkName(target), modulesIn(added)];
    });
    return { main: modulesIn(main), chunks: new Map(chunks), chunkName };
  }

  const apply: Plugin['apply'] = ({ build }, { command }) =>
    command === 'build' && !build?.ssr && !build?.lib;
  const plugins: Plugin[] = [
    {
      name: 'patois:split-sources',
      enforce: 'pre',
      apply,
      configResolved(config) {
        root = config.root;
      },
      buildStart({ input }) {
        hasScriptEntry = Object.values(input).some((entry) => !entry.endsWith('.html'));
      },
      transform: {
        filter: { id: { include: CODE, exclude: /\/node_modules\// } },
        handler(code, id) {
          written.set(id, code);
        },
      },
    },
    {
      name: 'patois:split-imports',
      // By now, `import.meta.glob` and imports with variables have become plain ones.
      enforce: 'post',
      apply,
      transform: {
        filter: { code: /\bimport\s*\(/ },
        async handler(code, id) {
          // No line moves, so the source map still holds.
          return isApps(id) ? { code: await wrapImports(this, code, id), map: null } : undefined;
        },
      },
    },
  ];
  return { plugins, groups };
}
