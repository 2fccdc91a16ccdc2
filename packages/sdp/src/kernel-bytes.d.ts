/** The compiled kernel. The build writes this module. */
export function kernelBytes(): Uint8Array;
