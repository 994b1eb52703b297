import { useMemo } from 'preact/hooks';
import { useFormats } from '../../components/cultures/use-formats.ts';
import { useAsync } from '../../components/use-async.ts';
import { useEntry } from '../../components/use-owner.ts';
import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import { MessageText } from '../message-text/message-text.tsx';
import { useText } from '../texts/editor-text.ts';
import type { Cell } from '../workspace/cell.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { loadSyntaxes } from './load-syntaxes.ts';
import { previewLines } from './preview-lines.ts';

export function MessagePreview({ workspace, cell }: { workspace: Workspace; cell: Cell }) {
  const t = useText();
  const formats = useFormats();
  const { store } = useEntry(VIEW);
  const catalog = workspace.catalog.value;
  const syntaxes = useAsync(loadSyntaxes, []).value;
  const lines = useMemo(
    () => (syntaxes ? previewLines({ ...store, syntaxes }, catalog, cell) : []),
    [store, syntaxes, catalog, cell],
  );
  if (lines.length === 0) return null;
  return (
    <div>
      <h3>{t('cell.preview')}</h3>
      <ul class="pt-preview" aria-label={t('cell.preview')}>
        {lines.map(({ count, text }) => (
          <li key={count}>
            {count !== undefined && <span class="pt-count">{formats.number(count)}</span>}
            <samp lang={cell.culture} dir={directionOf(cell.culture)}>
              <MessageText text={text} syntax="default" />
            </samp>
          </li>
        ))}
      </ul>
    </div>
  );
}
