import { type Line, linesOf } from '../lines.js';

export interface Lines {
  /** Neither blank nor comments. */
  content: Line[];
  /** The comments above the first row, without their markers. */
  preamble: Line[];
}

const COMMENT = /^\s*(?:[#%]+|\/\/)/;
const HASHTAG_ROW = /^\s*#[\p{L}\p{N}_]+\s*[,;|\s]\s*\S/u;
const LATER_HASHTAG =
  /^\s*(?:#[\p{L}\p{N}_]|[^#%\s])[^,;|\s]*[,;|\s]+"?#[\p{L}\p{N}_]+"?\s*(?:[,;|\t]|[\d.]*$)/u;

/** In a network of hashtags, # starts a name: it also starts second cells, or most of the rows. */
function hasHashtags(lines: readonly Line[]): boolean {
  const sample = lines.slice(0, 1000).map(({ text }) => text.slice(0, 1000));
  const tagged = sample.filter((text) => HASHTAG_ROW.test(text)).length;
  const plain = sample.filter((text) => text.trim() && !COMMENT.test(text)).length;
  return (
    (tagged > 1 && plain <= 1 && HASHTAG_ROW.test(sample.at(-1) ?? '')) ||
    sample.some((text) => LATER_HASHTAG.test(text))
  );
}

export function separateComments(text: string, warn: (message: string, topic: string) => void): Lines {
  const lines = [...linesOf(text)].filter((line) => /\S/.test(line.text));
  const keepsHashtags = hasHashtags(lines);
  const content: Line[] = [];
  const preamble: Line[] = [];
  for (const entry of lines) {
    const isTagged = HASHTAG_ROW.test(entry.text);
    if (!COMMENT.test(entry.text) || (keepsHashtags && isTagged)) {
      content.push(entry);
    } else if (content.length === 0) {
      preamble.push({ line: entry.line, text: entry.text.replace(COMMENT, '').trim() });
    } else if (isTagged) {
      warn(
        `Skipped line ${entry.line} as a comment. Put quotes around a name that starts with #.`,
        'hashtag',
      );
    }
  }
  return { content, preamble };
}
