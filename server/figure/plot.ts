import type { Axis, Tick } from './axis.ts';
import type { Layer, Place, Plotted } from './layers.ts';
import { drawLegend } from './legend.ts';
import { FONT_SIZE, type Look, SMALL_FONT_SIZE } from './look.ts';
import { moveTo, node, type Point, type SvgNode, text, textWidth } from './svg.ts';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Figure {
  svg: SvgNode;
  width: number;
  height: number;
  /** The area inside the axes. */
  box: Box;
  place: Place;
  /** Every result drawn, in pixels. */
  plotted: Plotted[];
}

interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  simulated: boolean;
  /** Listed after the marks in the legend, and drawn under them, the first on top. */
  curves: Layer[];
  marks: Layer[];
}

const TOP_PX = 10;
const RIGHT_PX = 14;
const BOTTOM_PX = 48;
const EXPONENT_SIZE = 10;
/** Below this width the legend also takes the room under the axis's labels. */
const NARROW_PX = 520;

const exponentWidth = ({ exponent = '' }: Tick) => exponent.length * 0.6 * EXPONENT_SIZE;
const labelWidth = (tick: Tick) => textWidth(tick.label ?? '', FONT_SIZE) + exponentWidth(tick);

function drawLabel(tick: Tick, [x, y]: Point, anchor: 'middle' | 'end'): SvgNode[] {
  if (tick.label === undefined) return [];
  if (tick.exponent === undefined) return [text([x, y], tick.label, { 'text-anchor': anchor })];
  const joint = x - exponentWidth(tick) + (anchor === 'middle' ? labelWidth(tick) / 2 : 0);
  return [
    text([joint, y], tick.label, { 'text-anchor': 'end' }),
    text([joint + 0.5, y - 5.5], tick.exponent, { 'font-size': EXPONENT_SIZE }),
  ];
}

/** A closed frame with ticks pointing inwards on all four sides, and a faint grid to go under the data. */
function drawAxes({ palette }: Look, { x, y }: Plot, box: Box, yTicks: Tick[]) {
  const { left, top, width, height } = box;
  const [right, bottom] = [left + width, top + height];
  const across = x.ticks(width).map((tick) => ({ tick, at: left + width * x.share(tick.value) }));
  const up = yTicks.map((tick) => ({ tick, at: bottom - height * y.share(tick.value) }));
  const isMajor = ({ tick }: { tick: Tick }) => tick.label !== undefined;
  const reach = (entry: { tick: Tick }) => (isMajor(entry) ? 6 : 3);
  const gridLines = [
    ...across.filter(isMajor).map(({ at }) => `${moveTo([at, top])}v${height}`),
    ...up.filter(isMajor).map(({ at }) => `${moveTo([left, at])}h${width}`),
  ];
  const ticks = [
    ...across.map((one) => `${moveTo([one.at, top])}v${reach(one)}${moveTo([one.at, bottom])}v${-reach(one)}`),
    ...up.map((one) => `${moveTo([left, one.at])}h${reach(one)}${moveTo([right, one.at])}h${-reach(one)}`),
  ];
  const outline = `${moveTo([left, top])}h${width}v${height}h${-width}z`;
  return {
    grid: node('path', { d: gridLines.join(''), fill: 'none', stroke: palette.grid }),
    frame: [
      node('path', { d: outline + ticks.join(''), fill: 'none', stroke: palette.ink }),
      ...across.flatMap(({ tick, at }) => drawLabel(tick, [at, bottom + 20], 'middle')),
      ...up.flatMap(({ tick, at }) => drawLabel(tick, [left - 7, at + 4.5], 'end')),
      text([left + width / 2, bottom + 40], x.title, { 'text-anchor': 'middle' }),
      text([-(top + height / 2), 14], y.title, { 'text-anchor': 'middle', transform: 'rotate(-90)' }),
    ],
  };
}

/** Keeps a curve that runs far off the plot within what renderers can draw. */
const bounded = (share: number) => Math.max(-50, Math.min(50, share));

/** Whether a segment, given in shares of the axes, passes between their ends. */
function entersPlot([fromX, fromY]: Point, [toX, toY]: Point): boolean {
  const [acrossIn, acrossOut] = insideSpan(fromX, toX);
  const [upIn, upOut] = insideSpan(fromY, toY);
  return Math.max(0, acrossIn, upIn) <= Math.min(1, acrossOut, upOut);
}

/** How far from `from` to `to` a share enters 0 to 1, and how far it leaves. */
function insideSpan(from: number, to: number): [number, number] {
  const ends = [-from / (to - from), (1 - from) / (to - from)];
  return [Math.min(...ends), Math.max(...ends)];
}

/** A line that lies wholly outside the axes gets no sample in the legend, which says where it went. */
function legendEntry({ words }: Look, { x, y }: Plot, layer: Layer): Layer {
  const { label, lines } = layer;
  if (label === undefined || !lines) return layer;
  const shares = ([across, up]: Point): Point => [bounded(x.share(across)), bounded(y.share(up))];
  const isSeen = lines.some((line) => line.some((to, index) => entersPlot(shares(line[index - 1] ?? to), shares(to))));
  return isSeen ? layer : { ...layer, label: words.offPlot(label), sample: () => [] };
}

export function drawPlot(look: Look, plot: Plot): Figure {
  const { width, palette, words } = look;
  const { title, x, y, curves, marks, simulated } = plot;
  const top = (simulated ? TOP_PX + 12 : TOP_PX) + 0.5;
  const innerHeight = Math.round(look.height - top - BOTTOM_PX);
  const yTicks = y.ticks(innerHeight);
  const left = Math.round(30 + Math.max(...yTicks.map(labelWidth), 0)) + 0.5;
  const box = { left, top, width: Math.round(width - left - RIGHT_PX), height: innerHeight };
  const place: Place = ([across, up]) => [
    left + box.width * bounded(x.share(across)),
    top + box.height * (1 - bounded(y.share(up))),
  ];

  const { grid, frame } = drawAxes(look, plot, box, yTicks);
  const legendLeft = width < NARROW_PX ? 4 : left;
  const entries = [...marks, ...curves].map((layer) => legendEntry(look, plot, layer));
  const legend = drawLegend(entries, [legendLeft, look.height + 2], width - legendLeft - 4);
  const height = look.height + legend.height + 4;
  // A nested svg clips its content without the id that a clip path needs, which two figures on a page would share.
  const window = { x: left, y: top, width: box.width, height: box.height, overflow: 'hidden' };
  const clipped = node(
    'svg',
    { ...window, viewBox: `${left} ${top} ${box.width} ${box.height}` },
    curves.toReversed().flatMap((layer) => layer.draw(place, palette)),
  );
  const stamp = { 'text-anchor': 'end', 'font-size': SMALL_FONT_SIZE, 'font-weight': 'bold', fill: palette.simulated };
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': simulated ? `${title}, ${words.simulated}` : title,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: palette.ink,
  };
  const svg = node('svg', root, [
    node('rect', { width, height, fill: palette.paper }),
    grid,
    clipped,
    ...frame,
    ...marks.flatMap((layer) => layer.draw(place, palette)),
    ...(simulated ? [text([left + box.width, top - 7], words.simulated, stamp)] : []),
    node('g', { 'font-size': SMALL_FONT_SIZE }, legend.nodes),
  ]);
  const results = new Map(marks.flatMap(({ plotted = [] }) => plotted.map((one) => [one.point.runId, one] as const)));
  const plotted = [...results.values()].map(({ at, point }) => ({ at: place(at), point }));
  return { svg, width, height, box, place, plotted };
}
