import { type Layer, SAMPLE_PX } from './layers.ts';
import { SMALL_FONT_SIZE } from './look.ts';
import { fitted, type Point, type SvgNode, text, textWidth } from './svg.ts';

const ROW_PX = 22;
const LABEL_OFFSET_PX = SAMPLE_PX + 6;
const GAP_PX = 14;

/** Flows in rows under the plot, where it can cover no data. */
export function drawLegend(layers: readonly Layer[], [left, top]: Point, width: number) {
  const nodes: SvgNode[] = [];
  let [x, rows] = [Number.POSITIVE_INFINITY, 0];
  for (const { label, sample } of layers) {
    if (label === undefined) continue;
    const shown = fitted(label, width - LABEL_OFFSET_PX, SMALL_FONT_SIZE);
    const entryWidth = LABEL_OFFSET_PX + textWidth(shown, SMALL_FONT_SIZE);
    if (x + entryWidth > left + width) [x, rows] = [left, rows + 1];
    const y = top + (rows - 0.5) * ROW_PX;
    nodes.push(...sample([x + SAMPLE_PX / 2, y]), text([x + LABEL_OFFSET_PX, y + 4], shown));
    x += entryWidth + GAP_PX;
  }
  return { nodes, height: rows * ROW_PX };
}
