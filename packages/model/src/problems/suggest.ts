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
      const stem = Math.min(5, lower.length, typed.length);
      const sameStem = stem > 2 && typed.slice(0, stem) === lower.slice(0, stem);
      return { candidate, distance: editDistance(typed, lower), sameStem };
    })
    .filter(({ distance, sameStem }) => sameStem || distance <= Math.max(2, typed.length / 3))
    .sort((a, b) => a.distance - b.distance);
  if (nearest) return `Did you mean "${nearest.candidate}"?`;
  return `Use one of: ${known.join(', ')}.`;
}
