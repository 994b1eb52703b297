import { useLocalizer, useNavigation, useRichText, useUnsavedWork } from 'patois';
import { Fragment } from 'preact';
import { useState } from 'preact/hooks';

const ARRANGEMENTS = {
  start: ['red ', 'green ', 'blue '],
  reverse: ['blue ', 'green ', 'red '],
  remove: ['red ', 'blue '],
  insert: ['red ', 'pink ', 'green ', 'blue '],
};

/** What the site's own pages lack: unsaved work, values in the URL, and bare text nodes that move. */
export default function Workbench() {
  const t = useLocalizer('Workbench');
  const rich = useRichText('Workbench');
  const { query, setQuery, pending } = useNavigation();
  const name = query.value.get('name') ?? '';
  const [draft, setDraft] = useState('');
  const [words, setWords] = useState(ARRANGEMENTS.start);
  useUnsavedWork(!!draft);
  return (
    <>
      <h1>{t('title')}</h1>
      <input aria-label="Draft" value={draft} onInput={(event) => setDraft(event.currentTarget.value)} />
      <input
        id="level"
        type="range"
        aria-label="Level"
        max={500}
        value={query.value.get('level') ?? 0}
        onInput={(event) => setQuery({ level: event.currentTarget.value })}
      />
      <p id="progress">
        level {query.value.get('level')}, {pending.value ? 'pending' : 'settled'}
      </p>
      <p id="plain">{t('plain', { name })}</p>
      <p id="rich">{rich('rich', { name })}</p>
      <p id="words">
        {words.map((word) => (
          <Fragment key={word}>{word}</Fragment>
        ))}
      </p>
      <p id="sentence">
        You have {words.length} <b>bright</b> colours{words.length === 2 ? '' : ' or so'}
      </p>
      {Object.entries(ARRANGEMENTS).map(([id, arrangement]) => (
        <button key={id} id={id} type="button" onClick={() => setWords(arrangement)}>
          {id}
        </button>
      ))}
    </>
  );
}
