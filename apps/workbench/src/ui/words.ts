import type { Problem } from '@tailrace/model';

export const sentence = (text: string): string =>
  text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/(?<![.?!])$/, '.');

export const placeOf = ({ file, line, path }: Problem): string =>
  [file && `${file}${line ? `, line ${line}` : ''}`, path].filter(Boolean).join(' · ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
