const MB = 2 ** 20;

/** Far above real use: a century of daily flows at ten dams is 3 MB and 365,000 rows as a long table. */
export const LIMITS = {
  systemBytes: 8 * MB,
  tableBytes: 64 * MB,
  policyBytes: 500 * MB,
  unpackedBytes: 256 * MB,
  rows: 2_000_000,
  cells: 20_000_000,
  columns: 2_000,
  aliases: 1_000,
  years: 10_000,
};

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;
