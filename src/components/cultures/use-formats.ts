import { useMemo } from 'preact/hooks';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import { createFormats, type Formats } from '../../localization/formats/formats.ts';
import { useEntry } from '../use-owner.ts';

/** `Intl` formatting in the format culture. Like a localizer, it is a new object after a switch. */
export function useFormats(): Formats {
  // The edition also changes when a culture's data arrives after the culture was chosen.
  const { edition } = useEntry(VIEW);
  return useMemo(() => createFormats(() => edition.value.format), [edition, edition.value]);
}
