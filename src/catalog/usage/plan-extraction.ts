import { type ResourceLinks, withLinked } from '../../localization/resources/manifest.ts';
import { type Catalog, NEUTRAL, type SourceFile } from '../catalog.ts';
import { type Problem, quote } from '../catalog-error.ts';
import { type Form, sourceEntries } from '../checks/entries.ts';
import { keysInDoubt } from '../checks/folder/keys-in-doubt.ts';
import { editMessages, type MessageEdit } from '../editing/edit-messages.ts';
import { sourceFiles } from '../fallback-files.ts';
import { requireFormat } from '../formats/read-messages.ts';
import { groupBy } from '../group-by.ts';
import { newFilePath } from '../layout/new-file-path.ts';
import { convertMessage } from '../messages/convert-message.ts';
import { syntaxFor } from '../read-catalog.ts';
import { callingKeys, spellingsOf } from './calling-keys.ts';
import { createDefinedTest } from './find-undefined.ts';
import { usedKeys } from './find-unused.ts';
import { qualifiedReach } from './qualified-reach.ts';
import type { KeyUse, Surroundings, Usage } from './usage.ts';

export interface FileChange extends SourceFile {
  /** What the file held when it was read. `undefined` for a new file. */
  before: Uint8Array | undefined;
  edits: MessageEdit[];
}

export interface Extraction {
  changes: FileChange[];
  warnings: Problem[];
}

interface PlannedEdit extends MessageEdit {
  resource: string;
  culture: string;
}

/** Finds the source messages that a use reaches in one resource. */
function createFinder(catalog: Catalog, name: string): (use: KeyUse) => Form[] | undefined {
  const resource = catalog.resources.get(name);
  const forms = resource ? [...sourceEntries(catalog, resource).values()].flat() : [];
  const index = (kind: 'plain' | 'withContext') =>
    groupBy(
      forms.flatMap((form) => [...new Set(callingKeys(form.key)[kind])].map((key) => ({ key, form }))),
      ({ key }) => key,
    );
  const [plain, withContext] = [index('plain'), index('withContext')];
  return ({ key, context }) =>
    (
      spellingsOf(key)
        .map((spelling) => plain.get(spelling))
        .find(Boolean) ?? (context ? withContext.get(key) : undefined)
    )?.map(({ form }) => form);
}

/** New keys go where every culture falls back to: the neutral file if there is one. */
function sourceTarget(catalog: Catalog, name: string) {
  const resource = catalog.resources.get(name);
  const file = resource && (resource.files.get(NEUTRAL) ?? sourceFiles(catalog, resource)[0]);
  const culture = catalog.defaultCulture;
  return (
    file ?? {
      culture,
      syntax: syntaxFor(catalog.options, name, requireFormat(newFilePath(catalog, name, culture))),
    }
  );
}

function planAdditions(
  catalog: Catalog,
  resource: string,
  uses: KeyUse[],
  options: ResourceLinks,
  warnings: Problem[],
) {
  const finders = withLinked([resource], options).map((name) => createFinder(catalog, name));
  const target = sourceTarget(catalog, resource);
  const warn = ({ file, line, column, key }: KeyUse, cause: string, fix: string) =>
    warnings.push({ file, line, column, cause: `${quote(key)} ${cause}`, fix });

  const own = catalog.resources.get(resource);
  // The file may have the key in its dialect, and a plain one beside it would hide the signs of that.
  const isInDoubt = own && keysInDoubt(catalog, own, catalog.defaultCulture);

  return [...groupBy(uses, ({ key }) => key)].flatMap(([key, calls]): PlannedEdit[] => {
    if (isInDoubt?.(key)) return [];
    const [inOwn, ...inherited] = finders.map((find) => calls.map(find).find(Boolean));
    if (!inOwn && inherited.some(Boolean)) return [];
    const [first] = inOwn ?? [];
    const { culture, syntax } = first?.file ?? target;
    const [given, ...others] = calls.filter(({ defaultText }) => defaultText);
    const rival = others.find(({ defaultText }) => defaultText !== given?.defaultText);
    if (given && rival)
      warn(rival, `has another default text at ${given.file}:${given.line}`, 'Use one text, or two keys');

    const untranslated = !inOwn?.some(({ text }) => text);
    const { text, lost } = convertMessage(given?.defaultText ?? '', 'default', syntax);
    if (given && lost && untranslated) {
      warn(
        given,
        `has a default text of which the ${syntax} syntax cannot express ${lost}`,
        'Write its text in the file',
      );
    }
    const comment = [...new Set(calls.flatMap((call) => call.comment ?? []))].join('\n');
    const edit = {
      text: !first || (untranslated && text && !lost) ? (lost ? '' : text) : undefined,
      comment: comment && !inOwn?.some(({ message }) => message.comment) ? comment : undefined,
    };
    return (edit.text ?? edit.comment) === undefined
      ? []
      : [{ resource, culture, key: first?.key ?? key, ...edit }];
  });
}

function planRemovals(catalog: Catalog, usage: Usage, options: Surroundings): PlannedEdit[] {
  return [...usedKeys(catalog, usage, options)].flatMap(([resource, isUsed]) =>
    [...(catalog.resources.get(resource)?.files.values() ?? [])].flatMap(({ culture, messages }) =>
      [...messages.keys()]
        .filter((key) => !isUsed(key))
        .map((key) => ({ resource, culture, key, remove: true })),
    ),
  );
}

/** The changes that give the source files every key the code uses. A text or comment is never replaced. */
export function planExtraction(
  catalog: Catalog,
  usage: Usage,
  options: Surroundings & { prune?: boolean | undefined } = {},
): Extraction {
  const warnings: Problem[] = [];
  // A file is no place for the keys of a library, or of a resource that the code supplies.
  const isDefinedElsewhere = createDefinedTest(options.libraries ?? [], usage, options);
  const isDefined = createDefinedTest([catalog, ...(options.libraries ?? [])], usage, options);
  // A key `Shared:ok` in the caller's own file would hide each translation that `Shared` has.
  const isAnothers = (use: KeyUse) => isDefinedElsewhere(use) || qualifiedReach(use).some(isDefined);
  const lookups = groupBy(
    usage.uses.filter((use) => use.kind === 'lookup' && !isAnothers(use)),
    ({ resource }) => resource,
  );
  const planned = [
    ...[...lookups].flatMap(([resource, calls]) =>
      resource === undefined ? [] : planAdditions(catalog, resource, calls, options, warnings),
    ),
    ...(options.prune ? planRemovals(catalog, usage, options) : []),
  ];
  const changes = [...groupBy(planned, ({ resource }) => resource)].flatMap(([resource, inResource]) =>
    Array.from(
      groupBy(inResource, ({ culture }) => culture),
      ([culture, edits]) => ({
        ...editMessages(catalog, resource, culture, edits),
        before: catalog.resources.get(resource)?.files.get(culture)?.bytes,
        edits,
      }),
    ),
  );
  return { changes, warnings };
}
