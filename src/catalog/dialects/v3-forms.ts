type Form = Intl.LDMLPluralRule;

/** The plural form that each of `_0`, `_1`… stands for. A gap is a number that has no form in CLDR. */
export type NumberedForms = readonly (Form | undefined)[];

/** Version 3 followed gettext's rules, whose order is not always CLDR's. */
const LANGUAGES: readonly [languages: string, forms: NumberedForms][] = [
  ['ay bo cgg ht id ja jbo km ko lo ms my sah su th tt ug vi wo yue zh', ['other']],
  ['be pl ru uk', ['one', 'few', 'many']],
  ['bs cnr cs csb hr lt ro sk sr', ['one', 'few', 'other']],
  ['ar', ['zero', 'one', 'two', 'few', 'many', 'other']],
  ['cy', ['one', 'two', 'other', undefined]],
  ['dz', [undefined, undefined, 'other']],
  ['ga', ['one', 'two', 'few', 'many', 'other']],
  ['gd kw', ['one', 'two', 'few', 'other']],
  ['he', ['one', 'two', undefined, 'other']],
  ['jv', ['zero', 'other']],
  ['lv', ['one', 'other', 'zero']],
  ['mnk', ['zero', 'one', 'other']],
  ['mt', ['one', 'few', 'many', 'other']],
  ['or', ['one', 'other']],
  ['sl', ['other', 'one', 'two', 'few']],
];

/** These have two forms in CLDR, and had one in version 3. */
const ONCE_SINGLE = ['fa', 'ka', 'ky'];

const BY_LANGUAGE = new Map<string, NumberedForms>([
  ...LANGUAGES.flatMap(([languages, forms]) => languages.split(' ').map((name) => [name, forms] as const)),
  ...ONCE_SINGLE.map((name) => [name, ['other']] as const),
]);

/** `undefined` for a language that writes its two forms as `key` and `key_plural`. */
export const numberedForms = (culture: string): NumberedForms | undefined =>
  BY_LANGUAGE.get(new Intl.Locale(culture).language);

/** Where CLDR has split one of version 3's forms, the further forms that its text stands for. */
const SPLIT_FORMS = new Map<string, Partial<Record<Form, Form[]>>>([
  ['cy', { other: ['zero', 'few', 'many'] }],
  ['mt', { few: ['two'] }],
  ...ONCE_SINGLE.map((name): [string, { other: Form[] }] => [name, { other: ['one'] }]),
]);

export const furtherForms = (culture: string, form: Form): readonly Form[] =>
  SPLIT_FORMS.get(new Intl.Locale(culture).language)?.[form] ?? [];
