import type { Catalog, Resource, ResourceFile } from '../../catalog.ts';
import { quote } from '../../catalog-error.ts';
import { optionFor } from '../../dialects/dialects.ts';
import { sourceFiles } from '../../fallback-files.ts';
import { suspectedDialect } from './check-dialect.ts';
import { type Notice, noticeIn } from './notice.ts';

const ICU_ARGUMENT =
  /(?<!\{)\{\s*[\p{L}\p{N}_]+\s*,\s*((plural|select|selectordinal)\s*,|(number|date|time)\s*[,}])/u;

const VUE_LINK = /(?<![\p{L}\p{N}])@(\.[a-z]+)?:[\p{L}({]/u;

/** Turkish and Basque write the percent sign first, and a URL's escape may end in a value. */
const hasRailsPlaceholder = (text: string, culture: string) =>
  !/^(tr|eu|ku|az)\b/.test(culture) && /(?<![}\d])%\{[a-z_]\w*\}/i.test(text);

/** `Cart | Shop` is a title. The choices of a plural print the count, or are forms of one word. */
function hasVuePlural(text: string): boolean {
  if (!text.includes('|') || text.includes('\n')) return false;
  const choices = text.split('|').map((choice) => choice.trim());
  if (choices.length > 6 || choices.includes('')) return false;
  const [one = '', several = ''] = choices.slice(-2);
  if (/(?<!\{)\{(n|count)\}/.test(several)) return true;
  return (
    one !== several &&
    /^\p{L}{3,}$/u.test(one) &&
    new RegExp(`^${one.slice(0, -1)}\\p{L}{1,3}$`, 'u').test(several)
  );
}

const KEEP = "or set the option dialect: 'plain' if it is meant as text";

const FOREIGN_SYNTAXES = [
  {
    isIn: hasVuePlural,
    cause: "looks like a plural with vue-i18n's pipes, which are not read: the whole text is shown",
    fix: `Write key_one and key_other, ${KEEP}`,
  },
  {
    isIn: (text: string) => VUE_LINK.test(text),
    cause: "looks like one of vue-i18n's links (@:key), which are not read: it is shown as written",
    fix: `Write $t(key), ${KEEP}`,
  },
  {
    isIn: hasRailsPlaceholder,
    cause: 'looks like a placeholder of Rails (%{name}), whose percent sign is shown',
    fix: `Write {{name}}, ${KEEP}`,
  },
];

/** Whether a text is in ICU, though nothing has told Patois how to read its file. */
export function isUnreadIcu(catalog: Catalog, resource: Resource, file: ResourceFile, text: string): boolean {
  if (file.syntax === 'icu' || !ICU_ARGUMENT.test(text)) return false;
  const { syntax } = catalog.options;
  const reachesFile = file.format === 'json' || typeof syntax === 'object';
  return !(reachesFile && optionFor(syntax, resource.name));
}

/** One notice for each message of a file that `isIn` accepts. */
function noticesFor(
  resource: Resource,
  file: ResourceFile,
  isIn: (text: string) => boolean,
  { cause, fix }: Pick<Notice, 'cause' | 'fix'>,
): Notice[] {
  return [...file.messages.values()]
    .filter(({ text }) => isIn(text))
    .map((message) => ({
      ...noticeIn(resource, file, { kind: 'syntax', cause: `${quote(message.key)} ${cause}`, fix }, message),
      key: message.key,
    }));
}

function checkIcu(catalog: Catalog, resource: Resource): Notice[] {
  if (suspectedDialect(catalog, resource)?.dialect === 'formatjs') return [];
  const { name } = resource;
  return [...resource.files.values()].flatMap((file) => {
    const option =
      file.format === 'json' ? "'icu' (--syntax icu)" : `{ '${name}': 'icu' } (--syntax ${name}=icu)`;
    return noticesFor(resource, file, (text) => isUnreadIcu(catalog, resource, file, text), {
      cause: 'looks like ICU, which is shown as written',
      fix: `Set the option syntax: ${option}, or '${file.syntax}' if it is meant as text`,
    });
  });
}

/** Only the source is searched, since a translator's slip is no sign of another tool. */
function checkForeign(catalog: Catalog, resource: Resource): Notice[] {
  if (optionFor(catalog.options.dialect, resource.name) === 'plain') return [];
  const files = sourceFiles(catalog, resource).filter(
    ({ format, syntax }) => format === 'json' && syntax === 'default',
  );
  return files.flatMap((file) =>
    FOREIGN_SYNTAXES.flatMap((foreign) =>
      noticesFor(resource, file, (text) => foreign.isIn(text, resource.sourceCulture), foreign),
    ),
  );
}

/** The messages that seem to be in another syntax than the one that they are read in. */
export const checkSyntax = (catalog: Catalog, resource: Resource): Notice[] => [
  ...checkIcu(catalog, resource),
  ...checkForeign(catalog, resource),
];
