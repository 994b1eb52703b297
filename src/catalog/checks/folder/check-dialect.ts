import { sameLanguage } from '../../../localization/cultures/culture-chain.ts';
import type { Catalog, DialectName, Message, Resource, ResourceFile } from '../../catalog.ts';
import type { PlainFile } from '../../dialects/dialect.ts';
import { DIALECTS, optionFor } from '../../dialects/dialects.ts';
import { plainFile } from '../../dialects/plain-file.ts';
import { declaredCulture, findSeveralCultures, SEVERAL_CULTURES } from '../../dialects/wrapped.ts';
import { type Notice, noticeIn } from './notice.ts';

interface Sign {
  dialect: DialectName;
  file: ResourceFile;
  at: Message;
  /** Every file that shows it. */
  files: ResourceFile[];
}

const LOOKS: Partial<Record<DialectName, string>> = {
  'i18next-v3': 'This looks like the plurals of i18next v3, which are read as separate keys',
  chrome: "This looks like a browser extension's messages, whose fields are read as separate keys",
  formatjs: "This looks like FormatJS's messages, whose fields are read as separate keys",
  wrapped: 'The messages seem to be wrapped in their culture, and the wrapper is read as part of each key',
};

const jsonFiles = ({ files }: Resource) => [...files.values()].filter(({ format }) => format === 'json');

/** What a wrong dialect, or none, leaves of a file's layout shows in its messages. */
const asRead = (catalog: Catalog, file: ResourceFile): PlainFile => ({
  path: file.path,
  culture: file.culture || catalog.defaultCulture,
  messages: [...file.messages.values()],
});

function findSign(catalog: Catalog, resource: Resource): Sign | undefined {
  const chosen = optionFor(catalog.options.dialect, resource.name);
  if (chosen === 'plain') return undefined;
  const files = jsonFiles(resource).map((file) => ({ file, plain: asRead(catalog, file) }));
  for (const [dialect, reader] of DIALECTS) {
    if (dialect === chosen) continue;
    const found = files.flatMap(({ file, plain }) => {
      const at = reader.findSign(plain);
      return at ? [{ file, at }] : [];
    });
    if (found[0]) return { dialect, ...found[0], files: found.map(({ file }) => file) };
  }
  return undefined;
}

const signs = new WeakMap<Resource, Sign | undefined>();

/** The dialect that a resource seems to be in, other than the one that it is read in. */
export function suspectedDialect(catalog: Catalog, resource: Resource): Sign | undefined {
  if (!signs.has(resource)) signs.set(resource, findSign(catalog, resource));
  return signs.get(resource);
}

function checkWrapper(catalog: Catalog, resource: Resource, file: ResourceFile): Notice[] {
  const plain = plainFile(catalog, file);
  const declared = declaredCulture(plain);
  if (!declared || sameLanguage(declared.culture, plain.culture)) return [];
  const cause = `The file says that it is in ${declared.culture}, and by its name it is read as ${plain.culture}`;
  return [noticeIn(resource, file, { kind: 'culture', cause, fix: 'Make the two agree' }, declared.at)];
}

/** A dialect is never guessed, since `error.message` is a key like any other. Its signs are reported. */
export function checkDialect(catalog: Catalog, resource: Resource): Notice[] {
  const chosen = optionFor(catalog.options.dialect, resource.name);
  const sign = suspectedDialect(catalog, resource);
  if (sign) {
    const { dialect, file, at } = sign;
    const fix = `Set the option dialect: '${dialect}' (--dialect ${dialect}), or 'plain' if the keys are right`;
    return [noticeIn(resource, file, { kind: 'dialect', cause: `${LOOKS[dialect]}`, fix }, at)];
  }
  if (chosen === 'wrapped')
    return jsonFiles(resource).flatMap((file) => checkWrapper(catalog, resource, file));
  if (chosen) return [];
  return jsonFiles(resource).flatMap((file) => {
    const at = file.culture ? undefined : findSeveralCultures(asRead(catalog, file));
    const fix = `${SEVERAL_CULTURES.fix}, or set the option dialect: 'plain' if the keys are right`;
    return at ? [noticeIn(resource, file, { kind: 'dialect', cause: SEVERAL_CULTURES.cause, fix }, at)] : [];
  });
}
