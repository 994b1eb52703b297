import { useUntypedLocalizer } from '../../components/messages/use-localizer.ts';
import { useParentOwner } from '../../components/use-owner.ts';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import { loadLocalizer } from '../../localization/messages/localizer.ts';
import type { ResourceName } from '../../localization/messages/message-types.ts';
import { embeddedResource } from '../../localization/resources/code-sources.ts';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { en, type Texts } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { ja } from './ja.ts';
import { ru } from './ru.ts';
import { zhHans } from './zh-hans.ts';
import { zhHant } from './zh-hant.ts';

export type Text = (key: keyof Texts, values?: Record<string, unknown>) => string;

/** All but the English are model-written translations. */
export const TEXTS = { en, de, es, fr, ru, ar, ja, 'zh-Hans': zhHans, 'zh-Hant': zhHant };

const RESOURCE = 'PatoisTranslate';

/** The texts travel in the editor's code, so an app that does not use it gets no bundles for it. */
function register(owner: Owner): string {
  contextOf(owner, VIEW).store.sources[RESOURCE] ??= embeddedResource(TEXTS);
  return RESOURCE;
}

export const useText = (): Text => useUntypedLocalizer(register(useParentOwner()));

export const loadText = (owner: Owner) =>
  loadLocalizer(owner, register(owner) as ResourceName) as Promise<unknown> as Promise<Text>;
