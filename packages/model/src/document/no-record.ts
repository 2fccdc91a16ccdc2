import { MONTH_NAMES } from '../quantities/calendar.js';

/** A document with a dry year for its record if it has none, for a study that brings its own inflows. */
export function withAnyInflows<Document>(document: Document): Document {
  const { reservoirs, inflows } = Object(document) as { reservoirs?: unknown; inflows?: unknown };
  if (inflows !== undefined || !Array.isArray(reservoirs)) return document;
  const series = Object.fromEntries(reservoirs.map((lake) => [Object(lake).id, MONTH_NAMES.map(() => 0)]));
  return { ...document, inflows: { start: '2001-01', unit: 'hm3', series } };
}
