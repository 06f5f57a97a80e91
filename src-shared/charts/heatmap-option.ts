import type { EChartsCoreOption } from 'echarts/core';
import { axisOption, FONT_SIZE, HORIZONTAL_AXIS_HEIGHT, shareAlong, textWidth, verticalAxisWidth } from './axes.ts';
import type { Axis, Heatmap, Marker, Rectangle, Size, View } from './chart.ts';
import { paletteStops } from './palette.ts';
import { headingGraphics, headingHeight, wallSeries } from './site-layer.ts';
import { type ChartTheme, FONT_FAMILY } from './theme.ts';

const TOP = 16;
/** For half of the last tick's label. */
const RIGHT = 14;
const BAR_GAP = 26;
const BAR_WIDTH = 14;
const LEAST_BAR_HEIGHT = 200;
/** Names would cover much of a smaller map, so there only the panels have theirs. */
const LEAST_LABELLED_SIDE = 205;
/** A map longer than this beside its width would be a hairline, so it is stretched, and its axis says so. */
const MAX_ASPECT = 12;

const SYMBOLS: Record<Marker['kind'], string> = {
  transmitter: 'triangle',
  receiver: 'circle',
  surface: 'rect',
  focus: 'diamond',
  peak: 'path://M4 0h2v4h4v2H6v4H4V6H0V4h4z',
};

const span = (axis: Axis): number => Math.abs(axis.to - axis.from);

function isToScale({ trueAspect, x, y }: Heatmap): boolean {
  return trueAspect && Math.max(span(x) / span(y), span(y) / span(x)) <= MAX_ASPECT;
}

/** The room that the colour bar takes, with its labels. */
export const barWidth = ({ scale, noBar }: Heatmap, height: number): number =>
  noBar ? RIGHT : BAR_GAP + BAR_WIDTH + verticalAxisWidth(scale, height);

/** Where the map and its colour bar go, centred in the space that there is. */
export function heatmapLayout(chart: Heatmap, size: Size): { plot: Rectangle; bar: Rectangle } {
  const view = chart.view ?? chart;
  const top = TOP + headingHeight(chart);
  const roomHeight = Math.max(20, size.height - top - HORIZONTAL_AXIS_HEIGHT);
  // At least four characters' room, so that the map keeps still while its labels change.
  const left = Math.max(verticalAxisWidth(view.y, roomHeight), 42 + textWidth('−000'));
  const right = barWidth(chart, roomHeight);
  const roomWidth = Math.max(20, size.width - left - right);
  const aspect = isToScale(chart) ? span(view.x) / span(view.y) : roomWidth / roomHeight;
  const width = Math.max(1, Math.round(Math.min(roomWidth, roomHeight * aspect)));
  const height = Math.max(1, Math.round(width / aspect));
  const plot = {
    left: Math.round(left + (roomWidth - width) / 2),
    top: Math.round(top + (roomHeight - height) / 2),
    width,
    height,
  };
  const barHeight = Math.max(height, Math.min(roomHeight, LEAST_BAR_HEIGHT));
  return {
    plot,
    bar: {
      left: plot.left + width + BAR_GAP,
      top: Math.round(top + (roomHeight - barHeight) / 2),
      width: BAR_WIDTH,
      height: barHeight,
    },
  };
}

/** The height at which a map of this width leaves no space unused. */
export function snugHeight(chart: Heatmap, size: Size): number {
  return heatmapLayout(chart, size).bar.height + TOP + headingHeight(chart) + HORIZONTAL_AXIS_HEIGHT;
}

/** Toward the inside of the map. A peak is often beside a device, so its label goes the other way. */
function labelSide(kind: Marker['kind'], across: number, up: number): string {
  if (across < 0.08) return 'right';
  if (across > 0.92) return 'left';
  return up < 0.12 || (up < 0.88 && kind === 'peak') ? 'top' : 'bottom';
}

function markerSeries(markers: readonly Marker[], view: View, isSmall: boolean): object[] {
  const inSight = markers.filter(({ at }) =>
    [shareAlong(view.x, at[0]), shareAlong(view.y, at[1])].every((share) => share > -1e-6 && share < 1 + 1e-6),
  );
  const outlines = markers.flatMap(({ outline }) =>
    outline
      ? [
          {
            type: 'line',
            data: outline,
            symbol: 'none',
            silent: true,
            lineStyle: { color: '#ff5a5f', width: 4, join: 'round' },
          },
        ]
      : [],
  );
  const points = inSight.map(({ kind, label, at }) => ({
    value: at,
    symbol: SYMBOLS[kind],
    symbolSize: kind === 'surface' || isSmall ? 7 : 11,
    itemStyle: {
      color: kind === 'surface' ? '#ff5a5f' : '#ffffff',
      borderColor: '#10151c',
      borderWidth: 1,
      opacity: 1,
    },
    label: {
      show: !isSmall || kind === 'surface',
      position: labelSide(kind, shareAlong(view.x, at[0]), shareAlong(view.y, at[1])),
      // A function, so that braces in a name are not taken for a template.
      formatter: () => (label.length > 24 ? `${label.slice(0, 23)}…` : label),
      color: '#ffffff',
      backgroundColor: 'rgba(16, 21, 28, 0.7)',
      padding: [3, 6],
      borderRadius: 3,
      fontFamily: FONT_FAMILY,
      fontSize: FONT_SIZE - 1,
    },
  }));
  return [
    ...outlines,
    { type: 'scatter', data: points, clip: false, silent: true, z: 5, labelLayout: { hideOverlap: true } },
  ];
}

/** Axes, markers and colour bar. The map itself is an image under them, since a series is too slow for a megapixel. */
export function heatmapOption(chart: Heatmap, size: Size, theme: ChartTheme, imageUrl?: string): EChartsCoreOption {
  const view = chart.view ?? chart;
  const { plot, bar } = heatmapLayout(chart, size);
  const frame = { show: true, borderColor: theme.axis, outerBoundsMode: 'none' };
  const yAxis = chart.trueAspect && !isToScale(chart) ? { ...view.y, label: `${view.y.label}, not to scale` } : view.y;
  const gradient = { type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops: paletteStops(chart.scale.palette) };
  const image = {
    type: 'image',
    z: -1,
    silent: true,
    style: { image: imageUrl, x: plot.left, y: plot.top, width: plot.width, height: plot.height },
  };
  return {
    animation: false,
    grid: [
      { ...plot, ...frame },
      { ...bar, ...frame, backgroundColor: gradient, show: !chart.noBar },
    ],
    graphic: [...(imageUrl === undefined ? [] : [image]), ...headingGraphics(chart, { plot, bar }, theme)],
    xAxis: [axisOption(view.x, plot.width, 'x', theme, false), { gridIndex: 1, show: false }],
    yAxis: [
      axisOption(yAxis, plot.height, 'y', theme, false),
      {
        ...axisOption(chart.scale, bar.height, 'y', theme, false),
        gridIndex: 1,
        position: 'right',
        show: !chart.noBar,
      },
    ],
    series: [
      ...wallSeries(chart, view),
      ...markerSeries(chart.markers, view, Math.max(plot.width, plot.height) < LEAST_LABELLED_SIDE),
    ],
  };
}
