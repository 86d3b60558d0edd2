import { isDeepStrictEqual } from 'node:util';
import { Document, isSeq, parseDocument } from 'yaml';
import { type Rig, rigSchema } from '../../rigs/rig.ts';

type Leaf = [path: string[], value: unknown];

const isSection = (value: unknown): value is object => typeof value === 'object' && !Array.isArray(value);

const leavesOf = (section: object, parent: string[] = []): Leaf[] =>
  Object.entries(section).flatMap(([key, value]): Leaf[] =>
    isSection(value) ? leavesOf(value, [...parent, key]) : value === undefined ? [] : [[[...parent, key], value]],
  );

/** A rig as a person would write it: with no key that a default gives, and with an earlier text's comments. */
export function rigYaml(rig: Rig, earlierText?: string): string {
  const earlier = earlierText === undefined ? undefined : parseDocument(earlierText);
  const document: Document = earlier?.errors.length === 0 ? earlier : new Document({});
  const wanted = leavesOf(rig);
  const sameKey = (path: string[]) => (leaf: Leaf) => isDeepStrictEqual(leaf[0], path);
  const written = leavesOf(document.toJS());
  for (const [path] of written) if (!wanted.some(sameKey(path))) document.deleteIn(path);
  for (const key of Object.keys(document.toJS())) if (!(key in rig)) document.delete(key);
  for (const [path, value] of wanted) {
    if (isDeepStrictEqual(written.find(sameKey(path))?.[1], value)) continue;
    const node = Array.isArray(value) ? document.createNode(value) : value;
    if (isSeq(node)) node.flow = true;
    document.setIn(path, node);
  }
  const isRig = (candidate: Document) =>
    JSON.stringify(rigSchema.safeParse(candidate.toJS()).data) === JSON.stringify(rig);
  const added = [...wanted.map(([path]) => path), ...Object.keys(rig).map((key) => [key])];
  for (const path of added.filter((key) => !written.some(([old]) => key.every((part, at) => old[at] === part)))) {
    const without = document.clone();
    if (without.hasIn(path) && without.deleteIn(path) && isRig(without)) document.deleteIn(path);
  }
  return document.toString({ singleQuote: true, flowCollectionPadding: false, lineWidth: 0 });
}
