import { useEntry } from '../components/use-owner.ts';
import { HOST } from '../runtime/host-context.ts';
import type { Host } from './host-options.ts';

/** The host, which is the owner for work that has to outlive the page. */
export const useHost = (): Host => useEntry(HOST).root as Host;
