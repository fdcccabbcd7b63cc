// Options written as text: the widget's attributes and the command's flags read alike.

export const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** What is no number stays text, for the API to take (as 'auto') or to refuse by name. */
export function numberOrText(text: string): number | string {
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

/** The `motifs` of `cluster`, from `triangle:2 4-cycle`, `triangle=2,4-cycle` or `none`. An empty list is left to be refused. */
export function motifRelevances(text: string): Record<string, number | string> | string {
  // 'edges' is how `overlap` and `cover` say the same.
  if (text === 'none' || text === 'edges') return {};
  const words = wordsOf(text.replace(/\s*[:=]\s*/g, ':'));
  if (words.length === 0) return text;
  return Object.fromEntries(
    words.map((word) => {
      const [name, ...relevance] = word.split(':');
      return [name, relevance.length > 0 ? numberOrText(relevance.join(':')) : 1];
    }),
  );
}
