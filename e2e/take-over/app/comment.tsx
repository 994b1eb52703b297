import { useState } from 'preact/hooks';

export default function Comment() {
  const [text, setText] = useState('');
  return (
    <div>
      <input aria-label="comment" value={text} onInput={(event) => setText(event.currentTarget.value)} />
      <output>{text}</output>
    </div>
  );
}
