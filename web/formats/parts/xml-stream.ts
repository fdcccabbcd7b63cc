import { SaxesParser } from 'saxes';
import type { Bytes } from '../decode.js';
import { checkLimit } from '../limits.js';
import { invalidFile } from '../problems.js';

/** Names come without their prefix. */
export interface XmlListener {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** `text` is what followed the last opening tag. */
  close?(name: string, text: string): void;
}

const CHUNK = 65_536;

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Builds no tree, and pauses after each chunk so that the caller can pass on what it has gathered. */
export function* streamXml(bytes: Bytes | undefined, listener: XmlListener): Generator<void> {
  if (!bytes) return;
  const parser = new SaxesParser({ xmlns: false, position: false });
  const decoder = new TextDecoder();
  let [text, depth, tagEnd] = ['', 0, 0];
  let offset = 0;
  parser.on('text', (more) => {
    text += more;
  });
  parser.on('cdata', (more) => {
    text += more;
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkLimit('levels of nesting', ++depth);
    text = '';
    tagEnd = offset;
    listener.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close?.(local(name), text);
  });
  parser.on('error', () => {
    throw invalidFile('The workbook is damaged. Save it again, or save the sheet as CSV.');
  });
  for (; offset < bytes.length; offset += CHUNK) {
    checkLimit('characters on a line', offset - tagEnd);
    parser.write(decoder.decode(bytes.subarray(offset, offset + CHUNK), { stream: true }));
    yield;
  }
  parser.close();
}

export function readXml(bytes: Bytes | undefined, listener: XmlListener): void {
  Array.from(streamXml(bytes, listener));
}
