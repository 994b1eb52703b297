import { type HostOptions, HttpMiddleware, singleton } from 'patois';
import { routes } from './routes.ts';
import { createExpenses, Expenses } from './services/expenses.ts';
import { mockServer } from './services/mock-server.ts';
import { createSession, Session } from './services/session.ts';

export default {
  routes,
  services: [
    singleton(Session, createSession),
    singleton(Expenses, createExpenses),
    singleton(HttpMiddleware, () => mockServer),
  ],
} satisfies HostOptions;
