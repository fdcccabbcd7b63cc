// Options written as text: the widget's attributes and the command's flags read alike.

export const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** What is no number stays text, for the API to take (as 'auto') or to refuse by name. */
export function numberOrText(text: string): number | string {
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

/** The `motifs` of `cluster`, from `triangle:2 4-cycle`, `triangle=2,4-cycle` or `none`. */
export function motifRelevances(text: string): Record<string, number | string> {
  const words = text === 'none' ? [] : wordsOf(text.replace(/\s*[:=]\s*/g, ':'));
  return Object.fromEntries(
    words.map((word) => {
      const [name, ...relevance] = word.split(':');
      return [name, relevance.length > 0 ? numberOrText(relevance.join(':')) : 1];
    }),
  );
}
