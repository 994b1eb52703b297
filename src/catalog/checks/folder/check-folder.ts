import type { Catalog, PassedOver, Resource } from '../../catalog.ts';
import { quote } from '../../catalog-error.ts';
import { checkDialect } from './check-dialect.ts';
import { checkSources } from './check-sources.ts';
import { checkSyntax } from './check-syntax.ts';
import { findCountries } from './find-countries.ts';
import { findStrays } from './find-strays.ts';
import { type Notice, noticeIn } from './notice.ts';

const extensionOf = (path: string) => path.slice(path.lastIndexOf('.')).toLowerCase();

function describeUnread(path: string): Pick<Notice, 'cause' | 'fix'> {
  const extension = extensionOf(path);
  const remedy = /^\.(po|xlf|xliff)$/.test(extension)
    ? 'Bring its texts in with patois import'
    : 'Convert it to JSON or .resx';
  return {
    cause: `The file is passed over, since Patois does not read ${extension} files`,
    fix: `${remedy}, or move it out of the folder`,
  };
}

function namePassedOver({ shownPath, twin }: PassedOver): Notice {
  const problem = twin
    ? {
        cause: `The file is passed over, since its ${extensionOf(twin)} twin is read in its place`,
        fix: 'Remove one of the two',
      }
    : describeUnread(shownPath);
  return {
    kind: 'unread',
    severity: 'warning',
    ...problem,
    resource: '',
    culture: '',
    key: '',
    file: shownPath,
  };
}

function findRepeats(resource: Resource): Notice[] {
  return [...resource.files.values()].flatMap((file) =>
    [...file.messages.values()].flatMap(({ key, repeatedOn }) => {
      if (!repeatedOn) return [];
      const cause = `${quote(key)} is a duplicate key, with the same text both times`;
      const notice = noticeIn(resource, file, { kind: 'duplicate', cause, fix: 'Remove one' });
      return [{ ...notice, key, line: repeatedOn }];
    }),
  );
}

/** Everything that suggests that the folder is not read as its authors mean it. */
export function checkFolder(catalog: Catalog, libraries: readonly Catalog[] = []): Notice[] {
  return [
    ...catalog.passedOver.map(namePassedOver),
    ...findStrays(catalog),
    ...findCountries(catalog),
    ...checkSources(catalog, libraries),
    ...[...catalog.resources.values()].flatMap((resource) => [
      ...checkDialect(catalog, resource),
      ...checkSyntax(catalog, resource),
      ...findRepeats(resource),
    ]),
  ];
}
