import type { Total } from '@tailrace/model/internal';

export const headOf = ({ name, unit }: Pick<Total, 'name' | 'unit'>): string =>
  `${name} (${unit ? `${unit}/year` : 'a year'})`;
export const yearlyUnit = ({ unit }: Total): string => `${unit} a year`.trim();
