import { CultureSelector } from '../components/cultures/culture-selector.tsx';
import { usePageTitle } from '../components/use-page-title.ts';
import { useText } from './texts/editor-text.ts';
import { TranslationEditor } from './translation-editor.tsx';
import './styles/standalone.css';

/** The whole page, for the dev server of an app that has none of its own for the editor. */
export function StandalonePage() {
  const t = useText();
  usePageTitle(t('title'));
  return (
    <div class="pt-theme pt-page">
      <header>
        <h1>{t('title')}</h1>
        <CultureSelector />
      </header>
      <main>
        <TranslationEditor />
      </main>
    </div>
  );
}
