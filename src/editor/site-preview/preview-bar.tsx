import { useCulture } from '../../components/cultures/use-culture.ts';
import { cultureName } from '../../localization/cultures/culture-name.ts';
import { useText } from '../texts/editor-text.ts';
import { SaveControl } from '../toolbar/save-control.tsx';
import type { AppFiles } from '../workspace/app-files.ts';
import '../styles/theme.css';

interface PreviewBarProps {
  app: AppFiles;
  onEdit(): void;
  onBack: (() => void) | undefined;
  onEnd(): void;
}

export function PreviewBar({ app: { workspace, save }, onEdit, onBack, onEnd }: PreviewBarProps) {
  const t = useText();
  const culture = useCulture().ui.value;
  return (
    <aside class="pt-theme pt-preview-bar" aria-label={t('site.label')}>
      <span>
        <b>{t('site.label')}</b> · <bdi lang={culture}>{cultureName(culture)}</bdi>
      </span>
      <span class="pt-hint">{t('place.hint')}</span>
      {save && <SaveControl workspace={workspace} save={save} />}
      <button type="button" onClick={onEdit}>
        {t('place.open')}
      </button>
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
