export interface Terminal {
  /** What relative paths start from. */
  cwd: string;
  /** The command's result. */
  out(text: string): void;
  /** Everything else. */
  err(text: string): void;
}

export const EXIT = {
  ok: 0,
  /** The command ran, and found what it looks for. */
  faults: 1,
  usage: 2,
  /** A file could not be read or written. */
  files: 3,
} as const;

export interface Option {
  /** The name of its value in the help. An option without one is a switch. */
  value?: string;
  help: string;
}

export interface Arguments {
  /** The one argument that is not an option. */
  path: string | undefined;
  /** All of them, for a command that takes many. */
  paths: readonly string[];
  has(option: string): boolean;
  /** The last value given. */
  value(option: string): string | undefined;
  values(option: string): string[];
}

export interface Command {
  summary: string;
  /** What follows the command's name. */
  usage: string;
  takesManyPaths?: boolean;
  options: Record<string, Option>;
  /** Gives the exit code. */
  run(args: Arguments, terminal: Terminal): Promise<number>;
}

/** A mistake on the command line. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
