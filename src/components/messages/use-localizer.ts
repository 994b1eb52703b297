import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import {
  createLocalizer,
  type Localizer,
  type UntypedLocalizer,
} from '../../localization/messages/localizer.ts';
import { type Message, resourceToLoad } from '../../localization/messages/message.ts';
import { type MessageTable, tableOf } from '../../localization/messages/message-table.ts';
import type { ResourceName } from '../../localization/messages/message-types.ts';
import { OWN_RESOURCE } from '../../localization/resources/manifest.ts';
import { useEntry } from '../use-owner.ts';
import { waitForText } from './wait-for-text.ts';

/** Holds the render back until the resource is loaded, and makes it part of every switch from then on. */
export function useTable(name: string): MessageTable {
  const view = useEntry(VIEW);
  const [, renderAgain] = useReducer<number, void>((count) => count + 1, 0);
  const table = tableOf(view, view.edition.value, name);
  if (!table) waitForText(view, name, renderAgain);
  useLayoutEffect(() => view.retain([name]), [view, name]);
  return table;
}

/** For Patois's own components, which cannot know an app's generated types. */
export function useUntypedLocalizer(name: string): UntypedLocalizer {
  const table = useTable(name);
  return useMemo(() => createLocalizer(table), [table]);
}

/** The localizer that can show a message value. */
export function useLocalizerFor(message: Message | undefined): UntypedLocalizer {
  const { manifest } = useEntry(VIEW).store;
  useTable(message ? resourceToLoad(message, manifest) : OWN_RESOURCE);
  return useUntypedLocalizer(message?.resource ?? OWN_RESOURCE);
}

/**
 * The messages of a resource. The component waits until they are there, so call this before `useEffect`.
 * The function is a new one after a switch, for `useMemo`'s sake; an old one gives current text too.
 */
export function useLocalizer<Name extends ResourceName = 'translation'>(
  name: Name = 'translation' as Name,
): Localizer<Name> {
  return useUntypedLocalizer(name) as unknown as Localizer<Name>;
}
