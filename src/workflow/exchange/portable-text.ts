/** Unicode has a picture for each control character, such as ␇, at this distance. */
const PICTURES = 0x2400;

const CONTROL = /[^\t\n\x20-\u{10FFFF}]/gu;
const PICTURE = /[\u2400-\u241F]/g;
const NO_CHARACTER = /[\p{Cs}\uFFFE\uFFFF]/gu;

export const pictureOf = (control: string): string => String.fromCharCode(PICTURES + control.charCodeAt(0));
const controlOf = (picture: string) => String.fromCharCode(picture.charCodeAt(0) - PICTURES);

const evenLineEnds = (text: string) => text.replace(/\r\n?/g, '\n');

/** A text that XML, gettext and a spreadsheet can all hold, and that a translator can see the whole of. */
export const toPortable = (text: string): string =>
  evenLineEnds(text).replace(CONTROL, pictureOf).replace(NO_CHARACTER, '\uFFFD');

/** A picture stands for its control character only in a message that had one, as `context` tells. */
export const fromPortable = (text: string, context: string): string =>
  evenLineEnds(text).replace(PICTURE, (picture) =>
    context.includes(controlOf(picture)) ? controlOf(picture) : picture,
  );

/** Whether a text comes back from any format as it went. */
export const isPortable = (text: string): boolean => toPortable(text) === text && text.search(PICTURE) < 0;

/** The same for two texts that differ only by what a journey through another tool may change. */
export const foldText = (text: string): string =>
  toPortable(evenLineEnds(text).replaceAll(pictureOf('\n'), '\n')).normalize();

/** JSON that no format has to change. */
export const portableJson = (text: string): string =>
  JSON.stringify(text).replace(NO_CHARACTER, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
