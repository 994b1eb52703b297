import { createRandom } from './random.js';

export const VOCABULARY_SIZE = 1500;

/** How a syllable starts, its middle, and how a word ends. */
const SOUNDS = {
  en: ['b c d f g h l m n p r s t w th st pr ch', 'a e i o u ea ou', 's d t n r ng ll y'],
  de: ['b d f g h k l m n r s t w z sch st ver ge', 'a e i o u ei au ie ä ü', 'n r t ng ch cht ß nd'],
  fr: ['b c d f j l m n p r s t v ch qu tr', 'a e i o u é ou ai è', 's r nt z x l n'],
  es: ['b c d g l m n p r s t v ll ñ tr', 'a e i o u ue ó í', 's r n do l da'],
  it: ['b c d f g l m n p r s t v z gl sc', 'a e i o u io à', 're to ne ti le'],
  pt: ['b c d f g l m n p r s t v nh ç', 'a e i o u ã õ ei', 's r m do l'],
  pl: ['b d k l m n p r s t w z cz sz prz ł', 'a e i o u y ą ę ie', 'ć ch m j ny k'],
  ru: ['б в г д з к л м н п р с т ч ст пр', 'а е и о у ы я', 'ть й м х ние т'],
  ja: [
    '設 定 保 存 表 示 更 新 選 択 削 除 入 力 デ ファ ユ ロ',
    'ー ン ル 中 先 名',
    'を の に が します は',
  ],
  ar: ['ال م ت ب س ع ح ق ك ل ن ف ر د', 'ا و ي ل ر م', 'ة ات ن ه ين'],
};

export const CULTURES = Object.keys(SOUNDS);

const MORE_CULTURES =
  'bg bn ca cs cy da el et eu fa fi ga gl he hi hr hu hy id is ka ko lt lv ms nb nl ro sk sl sq sr sv sw ta th tr uk vi zh';
export const FIFTY_CULTURES = [...CULTURES, ...MORE_CULTURES.split(' ')];

/**
 * Invented words in a culture's letters, the commonest first and shortest. Repeated sentences would gzip to
 * almost nothing and random letters hardly at all, and either would misjudge the cost of a catalog.
 */
export function createVocabulary(culture) {
  const random = createRandom(`words ${culture}`);
  const [starts, middles, ends] = (SOUNDS[culture] ?? SOUNDS[random.pick(CULTURES)]).map((list) =>
    list.split(' '),
  );
  const longest = culture === 'ja' ? 1 : 3;
  const words = Array.from({ length: VOCABULARY_SIZE }, (_, rank) => {
    const syllables = rank < 12 ? 1 : 1 + random.below(longest);
    const stem = Array.from({ length: syllables }, () => random.pick(starts) + random.pick(middles));
    return stem.join('') + (random.next() < 0.6 ? random.pick(ends) : '');
  });
  return { words, ends, space: culture === 'ja' ? '' : ' ' };
}
