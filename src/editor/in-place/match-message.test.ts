import { expect, test } from 'vitest';
import { matchMessage, wordingsOf } from './match-message.ts';

const CATS = '{who, select, me {I have} other {They have}} {n, plural, one {a cat} other {# cats}}';

test.each([
  ['default', 'Save', ' Save ', 'whole'],
  ['default', 'Hello, {{name}}!', 'Hello, Ada! Ada!', 'whole'],
  ['default', 'Read the <link>terms</link> of $t(name)', 'Read the terms of Acme', 'whole'],
  ['default', 'ab{{x}}ba', 'aba', undefined],
  ['default', '(.*) {{n}}', 'anything 3', undefined],
  ['default', 'Home', '→ Home (3)', 'part'],
  ['default', 'Straße {{n}}', 'STRASSE 5', 'part'],
  ['default', 'Home', 'Go home', undefined],
  ['default', 'Home', 'Homework', undefined],
  ['default', '保存', '下書きを保存します', 'part'],
  ['default', '{{a}}: {{b}}', 'No colon', undefined],
  ['dotnet', '{{{0:N2}}} left', '{1.50} left', 'whole'],
  ['icu', CATS, 'They have 3 cats', 'whole'],
  ['icu', CATS, 'I have a dog', undefined],
  ['icu', "It''s '{'odd'}'", "It's {odd}", 'whole'],
  ['icu', "Ouvrez l'<b>atelier de {name}</b>", "Ouvrez l'atelier de Ada", 'whole'],
])('the %s message %s makes "%s": %s', (syntax, message, text, expected) => {
  const match = matchMessage(wordingsOf(message, syntax), text);
  expect(match && (match.whole ? 'whole' : 'part')).toBe(expected);
});
