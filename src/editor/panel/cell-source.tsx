import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { MessageText } from '../message-text/message-text.tsx';
import { useText } from '../texts/editor-text.ts';
import { type Cell, commentOf, inheritedText, keysOf, placeIn, syntaxAt } from '../workspace/cell.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The texts and the comment of a cell in the source culture. */
export function CellSource({ workspace, cell }: { workspace: Workspace; cell: Cell }) {
  const t = useText();
  const comment = commentOf(workspace, cell);
  const syntax = syntaxAt(workspace, placeIn(cell, cell.row.key));
  const texts = keysOf(cell.row)
    .map((key) => ({
      key,
      text: workspace.valueAt(placeIn(cell, key)) || inheritedText(workspace, cell, key),
    }))
    .filter(({ text }) => text);
  if (texts.length === 0 && !comment) return null;
  return (
    <div class="pt-source">
      <h3>{t('cell.source')}</h3>
      {texts.map(({ key, text }) => (
        <p key={key} lang={cell.culture} dir={directionOf(cell.culture)}>
          {key !== cell.row.key && <code>{key.slice(cell.row.key.length + 1)}</code>}{' '}
          <MessageText text={text} syntax={syntax} />
        </p>
      ))}
      {comment && (
        <p class="pt-hint pt-note" dir="auto">
          {comment}
        </p>
      )}
    </div>
  );
}
