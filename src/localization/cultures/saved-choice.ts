import { attempt, type Platform } from '../../runtime/platform.ts';
import { type Choice, type CultureSettings, readSavedChoice } from './resolve-culture.ts';

/** The visitor's choice. It is held in memory too, so it lasts for the visit if storage refuses or loses it. */
export interface SavedChoice extends Choice {
  save(field: keyof Choice, tag: string | undefined): void;
  /** Takes in what another tab has stored, and tells whether there was anything. */
  reread(): boolean;
}

export function createSavedChoice(platform: Platform, settings: CultureSettings): SavedChoice {
  let stored = readSavedChoice(platform, settings);
  const choice: SavedChoice = {
    ...stored,
    save(field, tag) {
      choice[field] = tag;
      if (!settings.sources.includes('storage')) return;
      const key = field === 'ui' ? settings.storageKey : settings.formatStorageKey;
      if (tag) attempt(() => platform.localStorage.setItem(key, tag));
      else attempt(() => platform.localStorage.removeItem(key));
      stored = readSavedChoice(platform, settings);
    },
    reread() {
      const before = stored;
      stored = readSavedChoice(platform, settings);
      const cleared = before.ui && !stored.ui;
      const unchanged = stored.ui === before.ui && stored.format === before.format;
      if (cleared || unchanged) return false;
      choice.ui = stored.ui ?? choice.ui;
      choice.format = stored.format;
      return true;
    },
  };
  return choice;
}
