/** A drawing is a tree, so that text stays text whether it becomes React elements or a file. */
export interface SvgNode {
  tag: 'svg' | 'g' | 'path' | 'rect' | 'text';
  attributes: Record<string, string | number>;
  children: SvgNode[] | string;
}

export type Point = readonly [x: number, y: number];

type Attributes = Record<string, string | number | undefined>;

const rounded = (value: number) => Math.round(value * 100) / 100;

export function node(tag: SvgNode['tag'], given: Attributes, children: SvgNode['children'] = []): SvgNode {
  const attributes = Object.entries(given).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === 'number' ? rounded(value) : value]],
  );
  return { tag, attributes: Object.fromEntries(attributes), children };
}

export const text = ([x, y]: Point, content: string, attributes: Attributes = {}) =>
  node('text', { x, y, ...attributes }, content);

export const moveTo = ([x, y]: Point) => `M${rounded(x)} ${rounded(y)}`;

export const polyline = (points: readonly Point[]) =>
  `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}`;

/** A generous guess, since pure code has no font to measure with. */
export function textWidth(content: string, fontSize: number): number {
  const ems = (character: string) => {
    if (/[\s.,:;'()ijlft1Ir-]/.test(character)) return 0.38;
    return /[MWmw%@\u2e80-\u{10ffff}]/u.test(character) ? 0.98 : /\p{Lu}/u.test(character) ? 0.7 : 0.6;
  };
  return [...content].reduce((sum, character) => sum + ems(character), 0) * fontSize;
}

/** On one line, and cut short with an ellipsis where it would not fit. */
export function fitted(content: string, width: number, fontSize: number): string {
  const characters = [...content.replace(/[\t\n\r ]+/g, ' ')];
  if (textWidth(characters.join(''), fontSize) <= width) return characters.join('');
  while (characters.length > 0 && textWidth(`${characters.join('')}…`, fontSize) > width) characters.pop();
  return `${characters.join('')}…`;
}

/** XML cannot hold most control characters, even as references. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (value: string | number) =>
  String(value)
    .replace(NOT_XML, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function toMarkup({ tag, attributes, children }: SvgNode): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const content = typeof children === 'string' ? escaped(children) : children.map(toMarkup).join('');
  return `<${tag}${written.join('')}>${content}</${tag}>`;
}
