/** A number for a warning. */
export const figure = (value: number): string => String(Number(value.toPrecision(4)));
