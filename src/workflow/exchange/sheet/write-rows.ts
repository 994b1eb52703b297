import { toPortable } from '../portable-text.ts';
import { notesOf, type Outgoing } from '../unit.ts';

/** The most that a cell holds in Excel, which cuts off the rest. */
export const LONGEST_CELL = 32_767;

/** A header, and a row for each unit. */
export function writeRows({ sourceCulture, culture, units }: Outgoing): string[][] {
  const header = [
    'Resource',
    'Key',
    `Source (${sourceCulture})`,
    `Translation (${culture})`,
    'State',
    'Comment',
    'Stamp',
    'Original',
  ];
  const rows = units.map((unit) => {
    const { resource, name, source, target, state, stamp, original = '' } = unit;
    const notes = notesOf(unit)
      .join('\n')
      .slice(0, LONGEST_CELL - 1);
    const carried = original.length < LONGEST_CELL ? original : '';
    return [resource, name, source.text, target?.text ?? '', state, notes, stamp, carried].map(toPortable);
  });
  return [header, ...rows];
}
