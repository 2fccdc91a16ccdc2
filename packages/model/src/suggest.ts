function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** The cure for an unknown word: the nearest known one if any is near, and the whole list otherwise. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 100).toLowerCase();
  const [nearest] = known
    .map((candidate) => {
      const lower = candidate.toLowerCase();
      const sameStem = lower.length > 2 && typed.length > 2 && (typed.startsWith(lower) || lower.startsWith(typed));
      return { candidate, distance: Math.min(editDistance(typed, lower), sameStem ? 2 : Infinity) };
    })
    .sort((a, b) => a.distance - b.distance);
  if (nearest && nearest.distance <= Math.max(2, typed.length / 3)) return `Did you mean "${nearest.candidate}"?`;
  return `Use one of: ${known.join(', ')}.`;
}
