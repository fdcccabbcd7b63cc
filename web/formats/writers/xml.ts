import type { AttributeValue } from '../types.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** XML cannot hold control characters at all, so they are spelled out, as `\u0001`. */
export function escapeXml(value: AttributeValue): string {
  const text = String(value);
  if (/^[\w .-]*$/.test(text)) return text;
  return text
    .replace(/[&<>"\t\n\r\x85\u2028]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(/[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
}

/** Leaves out the attributes that are undefined. `content` is XML. */
export function element(
  name: string,
  attributes: Record<string, AttributeValue | undefined>,
  content = '',
): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${escapeXml(value)}"`;
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
}

/** Content with each of these elements on a line of its own. */
export function block(elements: readonly string[]): string {
  return `${['', ...elements].join('\n').replaceAll('\n', '\n  ')}\n`;
}
