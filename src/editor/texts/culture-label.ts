import { useMemo } from 'preact/hooks';
import { useCulture } from '../../components/cultures/use-culture.ts';

/** Names cultures in the reader's language: a translator cannot be expected to read fifty scripts. */
export function useCultureLabel(): (culture: string) => string {
  const ui = useCulture().ui.value;
  return useMemo(() => {
    const names = new Intl.DisplayNames(ui, { type: 'language', languageDisplay: 'standard' });
    return (culture) => names.of(culture) ?? culture;
  }, [ui]);
}
