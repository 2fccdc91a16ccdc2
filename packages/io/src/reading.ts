import type { TableReader } from './tables/read-tables.js';

/** What the readers of one system's files share. Files are named as the system file names them. */
export interface Reading {
  /** The path from the working directory. */
  locate(file: string): string;
  tables: TableReader;
  warn(warning: string): void;
}
