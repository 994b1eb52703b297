import type { ReadonlySignal } from '@preact/signals';
import { cultureName } from '../../localization/cultures/culture-name.ts';
import type { Text } from '../texts/editor-text.ts';
import '../styles/theme.css';

interface PreviewBarProps {
  t: Text;
  culture: ReadonlySignal<string>;
  onBack: (() => void) | undefined;
  onEnd(): void;
}

export function PreviewBar({ t, culture, onBack, onEnd }: PreviewBarProps) {
  return (
    <aside class="pt-theme pt-preview-bar" aria-label={t('site.label')}>
      <span>
        <b>{t('site.label')}</b> · <bdi lang={culture.value}>{cultureName(culture.value)}</bdi>
      </span>
      {onBack && (
        <button type="button" onClick={onBack}>
          {t('site.back')}
        </button>
      )}
      <button type="button" onClick={onEnd}>
        {t('site.end')}
      </button>
    </aside>
  );
}
