// It imports nothing, so that `--help` stays quick.

type Parser = (text: string) => number;

/** Parsers of numeric flags, which throw the error that the caller's library expects. */
export function flagParsers(Refusal: new (cure: string) => Error): {
  positive: Parser;
  wholeNumber(least: number, most?: number): Parser;
} {
  const parser =
    (cure: string, accepts: (value: number) => boolean): Parser =>
    (text) => {
      if (text.trim() !== '' && Number.isFinite(Number(text)) && accepts(Number(text))) return Number(text);
      throw new Refusal(cure);
    };
  return {
    positive: parser('Give a positive number.', (value) => value > 0),
    wholeNumber: (least, most = Infinity) =>
      parser(
        `Give a whole number from ${least}${most < Infinity ? ` to ${most}` : ''}.`,
        (value) => Number.isInteger(value) && value >= least && value <= most,
      ),
  };
}
