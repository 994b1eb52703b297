import type { Catalog, Resource, ResourceFile } from '../../catalog.ts';
import { optionFor } from '../../dialects/dialects.ts';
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
    cause: "This looks like a plural with vue-i18n's pipes, which are not read: the whole text is shown",
    fix: `Write key_one and key_other, ${KEEP}`,
  },
  {
    isIn: (text: string) => VUE_LINK.test(text),
    cause: "This looks like one of vue-i18n's links (@:key), which are not read: it is shown as written",
    fix: `Write $t(key), ${KEEP}`,
  },
  {
    isIn: hasRailsPlaceholder,
    cause: 'This looks like a placeholder of Rails (%{name}), whose percent sign is shown',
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

function findFirst(resource: Resource, test: (text: string, file: ResourceFile) => boolean) {
  // The source is the place to mend, so it is searched first.
  const isSource = ({ culture }: ResourceFile) => Number(!culture || culture === resource.sourceCulture);
  for (const file of [...resource.files.values()].sort((a, b) => isSource(b) - isSource(a))) {
    for (const message of file.messages.values()) {
      if (test(message.text, file)) return { file, message };
    }
  }
  return undefined;
}

function checkIcu(catalog: Catalog, resource: Resource): Notice[] {
  const found = findFirst(resource, (text, file) => isUnreadIcu(catalog, resource, file, text));
  if (!found || suspectedDialect(catalog, resource)?.dialect === 'formatjs') return [];
  const { name } = resource;
  const option =
    found.file.format === 'json' ? "'icu' (--syntax icu)" : `{ '${name}': 'icu' } (--syntax ${name}=icu)`;
  const cause = 'This looks like ICU, which is shown as written';
  const fix = `Set the option syntax: ${option}, or '${found.file.syntax}' if it is meant as text`;
  return [noticeIn(resource, found.file, { kind: 'syntax', cause, fix }, found.message)];
}

/** The first sign, in a resource, of each syntax that is not the one it is read in. */
export function checkSyntax(catalog: Catalog, resource: Resource): Notice[] {
  const isPlain = optionFor(catalog.options.dialect, resource.name) === 'plain';
  const foreign = (isPlain ? [] : FOREIGN_SYNTAXES).flatMap(({ isIn, cause, fix }) => {
    // A translator's slip in one culture is no sign of another tool.
    const found = findFirst(resource, (text, { syntax, culture }) => {
      const isSource = !culture || culture === resource.sourceCulture;
      return isSource && syntax === 'default' && isIn(text, resource.sourceCulture);
    });
    return found ? [noticeIn(resource, found.file, { kind: 'syntax', cause, fix }, found.message)] : [];
  });
  return [...checkIcu(catalog, resource), ...foreign];
}
