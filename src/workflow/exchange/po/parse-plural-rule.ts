type Rule = (n: number) => number;
type Operator = (a: number, b: number) => number | boolean;

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

/** The longest real rule, Cornish, has about 200. This bounds the recursion. */
const MOST_TOKENS = 500;

/** gettext's `plural=` expression as a function, or nothing if it is not one. It is parsed, and never run as code. */
export function parsePluralRule(expression: string): Rule | undefined {
  const tokens: string[] = expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) return undefined;
  let isValid = true;

  function expect(token: string): void {
    if (tokens.shift() !== token) isValid = false;
  }

  function operand(): Rule {
    const token = tokens.shift() ?? '';
    if (token === 'n') return (n) => n;
    if (token === '!') {
      const inner = operand();
      return (n) => Number(!inner(n));
    }
    if (token === '(') {
      const inner = conditional();
      expect(')');
      return inner;
    }
    if (!/^\d/.test(token)) isValid = false;
    return () => Number(token);
  }

  function binary(level: number): Rule {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let rule = binary(level + 1);
    for (let apply = operators[tokens[0] ?? '']; apply; apply = operators[tokens[0] ?? '']) {
      tokens.shift();
      const [operator, left, right] = [apply, rule, binary(level + 1)];
      rule = (n) => Number(operator(left(n), right(n)));
    }
    return rule;
  }

  function conditional(): Rule {
    const test = binary(0);
    if (tokens[0] !== '?') return test;
    tokens.shift();
    const yes = conditional();
    expect(':');
    const no = conditional();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  const rule = conditional();
  return isValid && tokens.length === 0 ? rule : undefined;
}
