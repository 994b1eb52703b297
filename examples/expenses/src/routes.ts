import { defineRoutes, type EntryCheck, inject, layout, message, route } from 'patois';
import { Account } from './account.tsx';
import Home from './pages/home.tsx';
import { Expenses } from './services/expenses.ts';
import { Session } from './services/session.ts';
import { Shell } from './shell.tsx';

const signedIn: EntryCheck = (owner, { url }) =>
  inject(owner, Session).user.value ? true : `/sign-in/?${new URLSearchParams({ returnUrl: url })}`;

const accountPages = [
  route('/expenses/', {
    load: () => import('./pages/expense-list.tsx'),
    title: message('App', 'list.title'),
    paths: { de: '/ausgaben/', fr: '/dépenses/', ar: '/المصروفات/' },
  }),
  route('/expenses/new/', {
    load: () => import('./pages/expense-page.tsx'),
    title: message('Expense', 'new'),
    paths: { de: '/ausgaben/neu/', fr: '/dépenses/nouvelle/', ar: '/المصروفات/جديد/' },
  }),
  route('/expenses/{id:guid}/', {
    load: () => import('./pages/expense-page.tsx'),
    title: message('Expense', 'edit'),
    paths: { de: '/ausgaben/{id:guid}/', fr: '/dépenses/{id:guid}/', ar: '/المصروفات/{id:guid}/' },
    beforeEnter: async (owner, { params }) => (await inject(owner, Expenses).find(params.id)) !== undefined,
  }),
];

export const routes = defineRoutes(
  layout(
    Shell,
    ['App'],
    [
      route('/', {
        page: Home,
        title: message('App', 'home.title'),
        description: message('App', 'home.lead'),
      }),
      route('/sign-in/', {
        load: () => import('./pages/sign-in.tsx'),
        title: message('SignIn', 'title'),
        paths: { de: '/anmelden/', fr: '/connexion/', ar: '/دخول/' },
      }),
      layout(Account, ['App'], accountPages, { beforeEnter: signedIn }),
    ],
  ),
  { culturePrefix: true },
);
