/** Whether a call was a tagged template, and not one with a list of keys. */
export const isTemplate = (first: unknown): first is TemplateStringsArray =>
  Array.isArray(first) && 'raw' in first;

/** The text of a tagged template, with `{0}`, `{1}` for its values. It is the message's key too. */
export const templateText = (pieces: readonly string[]): string =>
  pieces.reduce((text, piece, index) => `${text}{${index - 1}}${piece}`);
