import type english from '../../../resources/PatoisTranslate.json';
import { useUntypedLocalizer } from '../../components/messages/use-localizer.ts';
import { loadLocalizer } from '../../localization/messages/localizer.ts';
import type { ResourceName } from '../../localization/messages/message-types.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { EDITOR_RESOURCE } from './resource-name.ts';

export type Text = (key: keyof typeof english, values?: Record<string, unknown>) => string;

export const useText = (): Text => useUntypedLocalizer(EDITOR_RESOURCE);

/** An app's generated types leave this resource out, so its name has to be passed off as one of theirs. */
export const loadText = (owner: Owner) =>
  loadLocalizer(owner, EDITOR_RESOURCE as ResourceName) as Promise<unknown> as Promise<Text>;
