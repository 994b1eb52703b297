// Each contender's app for a workload of lazy pages, in the set-up that its docs give for loading text by page.
import { CALLS, paraglideApp } from './apps.js';
import { i18nextCatalog, poCatalog } from './catalogs.js';
import { appShell, messagesModule } from './page.js';

/** Each page has a name, and shows the next `shown` messages of the catalog. */
function pagesOf({ texts, shown }) {
  return Array.from({ length: texts.en.length / shown }, (_, index) => ({
    name: `page${index}`,
    first: index * shown,
    messagesIn: (culture) => texts[culture].slice(index * shown, (index + 1) * shown),
  }));
}

function common(workload, calls) {
  const pages = pagesOf(workload).map(({ name, first }) => [
    `src/pages/${name}.jsx`,
    messagesModule(workload, calls, first),
  ]);
  return {
    // Smaller type keeps the last message on screen, where its paint can be timed.
    'index.html': appShell('/src/main.jsx', '<style>body{font-size:9px}</style>'),
    'src/cultures.json': workload.cultureNames,
    ...Object.fromEntries(pages),
  };
}

const perPageAndCulture = (workload, file) =>
  Object.fromEntries(
    pagesOf(workload).flatMap((page) => workload.cultures.map((culture) => file(page, culture))),
  );

export const pagedI18nextApp = (workload) => ({
  template: ['i18next', 'i18next-pages'],
  files: {
    ...common(workload, CALLS.i18next),
    ...perPageAndCulture(workload, ({ name, messagesIn }, culture) => [
      `public/locales/${culture}/${name}.json`,
      i18nextCatalog(messagesIn(culture)),
    ]),
  },
});

export const pagedLinguiApp = (workload) => ({
  template: ['lingui', 'lingui-pages'],
  files: {
    ...common(workload, CALLS.lingui),
    '.linguirc': {
      sourceLocale: 'en',
      locales: workload.cultures,
      catalogs: pagesOf(workload).map(({ name }) => ({
        path: `<rootDir>/src/locales/${name}/{locale}`,
        include: [`src/pages/${name}.jsx`],
      })),
    },
    ...perPageAndCulture(workload, ({ name, messagesIn }, culture) => [
      `src/locales/${name}/${culture}.po`,
      poCatalog(messagesIn(culture), messagesIn('en'), culture),
    ]),
  },
});

export const pagedParaglideApp = (workload) => ({
  template: ['paraglide', 'paraglide-pages'],
  files: {
    ...paraglideApp(workload).files,
    ...common(workload, { ...CALLS.paraglide, imports: "import { m } from '../paraglide/messages.js';" }),
  },
});

export function pagedPatoisApp(workload, options) {
  const routes = pagesOf(workload).map(
    ({ name, first }) =>
      `route('/${first ? `${name}/` : ''}', { load: () => import('./pages/${name}.jsx'), resources: ['App'] })`,
  );
  const catalogs = workload.cultures.map((culture) => [
    `public/resources/App.${culture}.json`,
    i18nextCatalog(workload.texts[culture]),
  ]);
  return {
    template: ['patois', 'patois-pages'],
    files: {
      ...common(workload, { ...CALLS.patois, ending: 'export default Messages;' }),
      ...Object.fromEntries(catalogs),
      'src/routes.jsx': `import { defineRoutes, route } from 'patois';\nexport const routes = defineRoutes([${routes}]);`,
      'options.json': options,
    },
  };
}
