import { untracked } from '@preact/signals';
import { type ContextKey, contextOf, createChildOwner, type Owner } from '../dispatcher/owner.ts';
import { HOST } from '../host-context.ts';
import type { Registration, ServiceKey, Token } from './token.ts';

/** A service that is being made or has been, and the one that asked for it. */
interface Link {
  registration: Registration;
  from: Link | undefined;
  building: boolean;
}

export const REGISTRATIONS = 'services' as ContextKey<readonly Registration[] | undefined>;
const SCOPE = 'scope' as ContextKey<(() => Owner) | undefined>;
const LINK = 'link' as ContextKey<Link | undefined>;

/** The instances that each host or scope has made. They go when their owner does. */
const instances = /* @__PURE__ */ new WeakMap<Owner, Map<Registration, unknown>>();

export function createScope(parent: Owner): Owner {
  const scope: Owner = createChildOwner(parent, { [SCOPE]: () => scope });
  return scope;
}

function chainOf(link: Link | undefined): Link[] {
  return link ? [...chainOf(link.from), link] : [];
}

const nameOf = ({ token, key }: Pick<Registration, 'token' | 'key'>) =>
  key === undefined ? token.name : `${token.name}[${String(key)}]`;

function serviceError(owner: Owner, wanted: Pick<Registration, 'token' | 'key'>, problem: string): Error {
  const chain = [...chainOf(contextOf(owner, LINK)).map((link) => link.registration), wanted];
  return new Error(`${chain.map(nameOf).join(' → ')}: ${problem}`);
}

function disposeInstance(instance: unknown): unknown {
  const service = Object(instance);
  const dispose = service[Symbol.asyncDispose] ?? service[Symbol.dispose] ?? service.dispose;
  return dispose?.call(service);
}

function build<T>(registration: Registration<T>, home: Owner, from: Link | undefined): T {
  const link = { registration, from, building: true };
  const owner = createChildOwner(home, { [LINK]: link });
  try {
    // A factory's signal reads must not subscribe the component that happened to ask first.
    const instance = untracked(() => registration.factory(owner));
    owner.onDispose(() => disposeInstance(instance));
    // Registered again now that it is whole, so that it goes before the dependencies it has just made.
    const withdraw = home.onDispose(owner.dispose);
    owner.onDispose(withdraw);
    return instance;
  } catch (error) {
    owner.dispose();
    throw error;
  } finally {
    link.building = false;
  }
}

function resolve<T>(owner: Owner, registration: Registration<T>): T {
  const { lifetime } = registration;
  const from = contextOf(owner, LINK);
  const chain = chainOf(from);
  if (chain.some((link) => link.building && link.registration === registration)) {
    throw serviceError(
      owner,
      registration,
      'these services need each other. Inject one of them later, when it is used.',
    );
  }
  if (lifetime === 'transient') return build(registration, owner, from);

  const captor = chain.findLast((link) => link.registration.lifetime === 'singleton')?.registration;
  if (lifetime === 'scoped' && captor) {
    const problem = `the singleton ${nameOf(captor)} would outlive the scoped ${nameOf(registration)}.`;
    throw serviceError(owner, registration, `${problem} Give them the same lifetime.`);
  }
  const scope = lifetime === 'scoped' ? contextOf(owner, SCOPE)?.() : undefined;
  const home = scope ?? contextOf(owner, HOST).root;
  const made = instances.get(home) ?? new Map<Registration, unknown>();
  instances.set(home, made);
  if (!made.has(registration)) made.set(registration, build(registration, home, from));
  return made.get(registration) as T;
}

function registrationsOf<T>(owner: Owner, token: Token<T>, key?: ServiceKey): Registration<T>[] {
  const all = contextOf(owner, REGISTRATIONS) ?? [];
  return all.filter((entry) => entry.token === token && entry.key === key) as Registration<T>[];
}

/** The service last registered for the token, so a later registration replaces an earlier one. */
export function inject<T>(owner: Owner, token: Token<T>, key?: ServiceKey): T {
  const builtIn = key === undefined ? token.builtIn : undefined;
  const registration = registrationsOf(owner, token, key).at(-1) ?? builtIn;
  if (registration) return resolve(owner, registration);
  throw serviceError(
    owner,
    { token, key },
    "this service is not registered. Add it to the host's `services`.",
  );
}

/** Every service registered for the token, in order. */
export function injectAll<T>(owner: Owner, token: Token<T>, key?: ServiceKey): T[] {
  return registrationsOf(owner, token, key).map((registration) => resolve(owner, registration));
}
