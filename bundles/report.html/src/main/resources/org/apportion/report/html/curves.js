// Diagnostic curves, of any method.

const MOST_MARKED_POINTS = 40;

function curveSeries(curve, key, style, x, y, chart) {
  const points = curve.xs.map((value, i) => [x.to(value), y.to(curve.ys[i])]);
  const tip = i => [
    curve.label || chart.title,
    `${chart.x}: ${significant(curve.xs[i], 5)}`,
    `${chart.y}: ${significant(curve.ys[i], 4)}`,
  ];
  const itemStyle = {color: style.colour, opacity: 1};
  if (curve.style === 'BARS') {
    const base = y.log ? y.min : y.to(0);
    const lineWidth = Math.max(1.5, Math.min(12, 150 / points.length));
    const stem = ([along, up], at) =>
      Number.isFinite(along + up)
        ? [segment(at(along, base), at(along, up), {stroke: style.colour, lineWidth})]
        : [];
    return drawn(points, stem, {key, tip});
  }
  const few = points.length <= MOST_MARKED_POINTS;
  return curve.style === 'POINTS'
    ? {
        type: 'scatter',
        key,
        tip,
        data: points,
        symbol: style.symbol,
        symbolSize: few ? 8 : 4,
        itemStyle: {...itemStyle, opacity: few ? 1 : 0.5},
      }
    : {
        type: 'line',
        key,
        tip,
        data: points,
        symbol: style.symbol,
        symbolSize: 6,
        showSymbol: few,
        itemStyle,
      };
}

/** Whether a line's steps grow by a steady factor, as doubling numbers of runs do. */
function isGeometric(values) {
  const ratios = values.slice(1).map((value, i) => value / values[i]);
  return values[0] > 0 && ratios.length > 2 && ratios.slice(0, -1).every(ratio => ratio > 1.3);
}

function curveCard(output, chart, method) {
  const curves = chart.curves.map(curve => ({
    ...curve,
    xs: plotted(curve.x),
    ys: plotted(curve.y),
  }));
  const [xs, ys] = [curves.flatMap(curve => curve.xs), curves.flatMap(curve => curve.ys)];
  const bars = curves.some(curve => curve.style === 'BARS');
  const fit = /predict/i.test(chart.x + chart.y) && curves.every(curve => curve.style === 'POINTS');
  const keys = keysFor(curves.map(curve => curve.label));
  const positive =
    ascending(fit ? [...xs, ...ys] : ys)[0] > 0 ||
    (bars && ascending(ys)[0] === 0 && ascending(ys).at(-1) > 0);
  const build = (width, log) => {
    const logX =
      !bars &&
      curves.every(
        curve => suitsLog(curve.xs) || (curve.style === 'LINE' && isGeometric(curve.xs)),
      );
    const x = fit ? scaleOf([...xs, ...ys], log) : scaleOf(xs, logX);
    const y = fit
      ? x
      : scaleOf((bars || chart.title === 'Convergence') && !log ? [0, ...ys] : ys, log);
    const series = curves.map((curve, key) => curveSeries(curve, key, keys[key], x, y, chart));
    if (fit) {
      series.push(guide([x.min, x.min], [x.max, x.max]));
    }
    return plane({
      width,
      height: 210,
      x,
      y,
      xTitle: chart.x,
      yTitle: chart.y,
      series,
      keys: curves.length > 1 || (curves[0].label && !fit) ? keys : [],
    });
  };
  const notes = [
    chart.title === 'Convergence' &&
      'The estimates from a growing part of the runs. Lines that have ' +
        'levelled off are a sign, though no proof, that the runs were enough.',
    fit && 'A perfect fit would put every point on the dashed line.',
    chart.total > curves.length &&
      `These are ${curves.length} of the ${count(chart.total)} curves.`,
    curves.some(curve => curve.thinned) &&
      (fit
        ? 'A random part of the points is shown.'
        : 'Long curves are thinned; results.json has every point.'),
  ];
  const title = chart.title === 'Convergence' ? `Convergence of ${chart.y}` : chart.title;
  return card({
    title: `${title} for ${output.name}${method}`,
    log: positive && chart.title !== 'Convergence' ? false : undefined,
    note: notes.filter(Boolean).join(' '),
    build,
  });
}

function curveCards(output) {
  const several =
    distinct([...output.sections, ...output.charts].map(part => part.method)).length > 1;
  const cards = output.charts
    .filter(chart => chart.curves.some(curve => plotted(curve.y).some(Number.isFinite)))
    .map(chart => curveCard(output, chart, several ? `, by ${chart.method}` : ''));
  return group('Diagnostics', cards);
}
