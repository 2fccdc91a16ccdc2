// write-constants.mjs writes this module.
export const VERSION: string;
/** The SHA-256 of the style sheet, in base64. */
export const STYLE_HASH: string;
