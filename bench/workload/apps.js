// Each contender's app, as the folder of apps/ that it starts from and the files that are generated for it.
import { i18nextCatalog, inlangCatalog, poCatalog } from './catalogs.js';
import { SAVED_CULTURE } from './messages.js';
import { appShell, keyedCall, messagesModule, staticPage, valuesSource } from './page.js';

const perCulture = ({ texts }, file) =>
  Object.fromEntries(Object.entries(texts).map(([culture, messages]) => file(culture, messages)));

const common = (workload, dialect) => ({
  'index.html': appShell(),
  'src/cultures.json': workload.cultureNames,
  'src/messages.jsx': messagesModule(workload, dialect),
});

function linguiMacro({ kind, forms }) {
  const literal = (text) => `\`${text.replace('{', '${')}\``;
  if (kind !== 'plural') return `t${literal(forms.other)}`;
  return `t({ message: plural(count, { one: ${literal(forms.one)}, other: ${literal(forms.other)} }) })`;
}

/** How each contender's code asks for a message. */
export const CALLS = {
  i18next: {
    imports: "import { useTranslation } from 'react-i18next';",
    hook: 'const { t } = useTranslation();',
    call: keyedCall,
  },
  lingui: {
    imports: "import { plural } from '@lingui/core/macro';\nimport { useLingui } from '@lingui/react/macro';",
    hook: 'const { t } = useLingui();',
    call: linguiMacro,
  },
  paraglide: {
    imports: "import { m } from './paraglide/messages.js';",
    call: (message) => `m.${message.key}(${valuesSource(message)})`,
  },
  patois: {
    imports: "import { useLocalizer } from 'patois';",
    hook: "const t = useLocalizer('App');",
    call: keyedCall,
  },
};

export const floorApp = (workload) => ({
  files: { 'dist/index.html': staticPage(workload, SAVED_CULTURE) },
});

export const i18nextApp = (workload) => ({
  template: 'i18next',
  files: {
    ...common(workload, CALLS.i18next),
    ...perCulture(workload, (culture, messages) => [
      `public/locales/${culture}/translation.json`,
      i18nextCatalog(messages),
    ]),
  },
});

export const linguiApp = (workload) => ({
  template: 'lingui',
  files: {
    ...common(workload, CALLS.lingui),
    '.linguirc': {
      sourceLocale: 'en',
      locales: workload.cultures,
      catalogs: [{ path: '<rootDir>/src/locales/{locale}', include: ['src'] }],
    },
    ...perCulture(workload, (culture, messages) => [
      `src/locales/${culture}.po`,
      poCatalog(messages, workload.texts.en, culture),
    ]),
  },
});

export const paraglideApp = (workload, options = {}) => ({
  template: 'paraglide',
  files: {
    ...common(workload, CALLS.paraglide),
    'options.json': options,
    'project.inlang/settings.json': {
      baseLocale: 'en',
      locales: workload.cultures,
      modules: ['../../node_modules/@inlang/plugin-message-format/dist/index.js'],
      'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
    },
    ...perCulture(workload, (culture, messages) => [`messages/${culture}.json`, inlangCatalog(messages)]),
  },
});

/** `perResource` divides the messages among several resources. The page's own come first, in `App`. */
export function patoisApp(workload, { perResource = workload.texts.en.length, ...options } = {}) {
  const files = common(workload, CALLS.patois);
  for (const [culture, messages] of Object.entries(workload.texts)) {
    for (let start = 0; start < messages.length; start += perResource) {
      const name = start ? `${messages[start].key}Page` : 'App';
      files[`public/resources/${name}.${culture}.json`] = i18nextCatalog(
        messages.slice(start, start + perResource),
      );
    }
  }
  return { template: 'patois', files: { ...files, 'options.json': options } };
}
