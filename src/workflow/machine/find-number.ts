export interface Span {
  start: number;
  end: number;
}

const GROUP = "[ ,.'’\u00a0\u202f\u2009\u066c]?";
const POINT = '[.,\u066b]';
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together, in order from zero. */
function digitValue(digit: string): number {
  const code = digit.charCodeAt(0);
  let zero = code;
  while (DIGIT.test(String.fromCharCode(zero - 1))) zero--;
  return (code - zero) % 10;
}

const patterns = new Map<number, RegExp>();

function patternFor(number: number): RegExp {
  const [whole = '', fraction] = `${number}`.split('.');
  const digits = [...whole].join(whole.length > 3 ? GROUP : '') + (fraction ? POINT + fraction : '');
  return new RegExp(`(?<!\\d${POINT}?)${digits}(?!${POINT}?\\d)`, 'g');
}

/** Where a text has `number`, in any script's digits and with any language's separators. */
export function findNumber(text: string, number: number): Span[] {
  const pattern = patterns.get(number) ?? patternFor(number);
  patterns.set(number, pattern);
  const plain = text.replace(/[\u0660-\uffff]/g, (each) => (DIGIT.test(each) ? `${digitValue(each)}` : each));
  return Array.from(plain.matchAll(pattern), ({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
  }));
}
