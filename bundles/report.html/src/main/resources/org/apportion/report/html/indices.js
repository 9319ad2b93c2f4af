// Charts of indices that have a form of their own.

const MOST_SLICES = 7;
const LEAST_SLICE = 0.005;
const MOST_IN_MAP = 15;

/** The pie of Saltelli, Tarantola and Chan (1999), Fig. 1. Dependent factors' shares do not add up. */
function splitCard(output, section) {
  const shapley = measuresOf(section.singles).includes('shapley');
  const measure = shapley ? 'shapley' : 'S1';
  const parts = section.singles.map(row => ({label: row.name, share: valueOf(row, measure)}));
  const whole = parts.length === section.factors;
  const association = section.overall.get('association')?.value;
  if (
    !parts.length ||
    (data.dependent && !shapley) ||
    !parts.every(part => Number.isFinite(part.share))
  ) {
    return null;
  }
  const named = [...parts]
    .sort((a, b) => b.share - a.share)
    .filter(part => part.share >= LEAST_SLICE)
    .slice(0, MOST_SLICES);
  const keys = keysFor(named.map(part => part.label));
  const slices = named.map((part, i) => ({...part, colour: keys[i].colour}));
  // The small estimates are added before any is dropped, so that their noise cancels.
  const explained = shapley
    ? 1
    : whole || !Number.isFinite(association)
      ? sum(parts.map(part => part.share))
      : 1 - association;
  const known = whole || Number.isFinite(association);
  slices.push({
    label: 'other factors',
    share: explained - sum(named.map(part => part.share)),
    colour: '#d3d8df',
  });
  slices.push({
    label: known ? 'interactions' : 'the rest',
    share: 1 - explained,
    colour: '#6b7482',
  });
  const shown = slices.filter(slice => slice.share >= LEAST_SLICE);
  const total = sum(shown.map(slice => slice.share));
  const percent = slice => `${Math.round(100 * slice.share)}%`;
  const build = width => {
    const legend = legendOf(
      shown.map(slice => ({
        ...slice,
        label: `${fitted(slice.label, width / 2)} ${percent(slice)}`,
      })),
      width,
    );
    const pie = {
      type: 'pie',
      top: legend.height,
      radius: [48, 100],
      itemStyle: {borderColor: '#fff', borderWidth: 2},
      label: {
        ...FONT,
        position: 'inside',
        fontWeight: 'bold',
        formatter: ({dataIndex}) => percent(shown[dataIndex]),
      },
      data: shown.map((slice, i) => ({
        name: `key${i}`,
        value: slice.share,
        itemStyle: {color: slice.colour},
        label: {
          show: slice.share >= 0.05 * total,
          color: echarts.color.lum(slice.colour, 1) < 0.48 ? '#fff' : '#000',
        },
      })),
      tip: i => [shown[i].label, `${percent(shown[i])} of the variance`],
    };
    return {
      height: legend.height + 214,
      option: {legend: {...legend.option, selectedMode: false}, series: [pie]},
    };
  };
  const note = shapley
    ? "Each factor's Shapley effect, which includes its part of the interactions."
    : 'What each factor causes alone (S1); interactions are what remains.';
  const excess =
    total > 1.02
      ? ` Through sampling error these estimates add up to ${Math.round(100 * total)}%.`
      : '';
  return card({
    title: `Split of the variance of ${subject(output, section)}`,
    build,
    note: note + excess,
  });
}

/** One hue from white to dark, which reads the same without colour. */
function shade(part) {
  const depth = Math.min(1, Math.max(0, part));
  return `rgb(${[
    [244, 8],
    [248, 69],
    [252, 133],
  ].map(([light, dark]) => Math.round(light + depth * (dark - light)))})`;
}

/** The dark end of a map's scale: a round number, and never so small that mere noise looks strong. */
function topOf(cells) {
  const largest = ascending(cells.map(cell => cell.value)).at(-1) ?? 0;
  return [0.1, 0.2, 0.4, 0.6, 0.8].find(top => top >= largest) ?? 1;
}

/** A grid of {column, row, value, tip} cells, shaded from 0 to `top`, with their values where there is room. */
function heatMap({width, columns, rows, cells, top, xTitle}) {
  const y = nameScale(rows, 0.3 * width);
  const cellWidth = (width - labelWidth(y) - 26) / columns.length;
  const x = nameScale(columns, Math.max(cellWidth - 10, 90));
  const shapes = ({column, row, value}, at) => {
    const fill = Number.isFinite(value) ? shade(value / top) : '#d3d8df';
    const edge = cellWidth > 8 ? {stroke: '#fff', lineWidth: 1} : {};
    const text =
      cellWidth >= 40 && Number.isFinite(value)
        ? [
            caption(at(column, row), decimals(value), {
              align: 'center',
              fontSize: 11,
              fill: value > 0.55 * top ? '#fff' : FONT.color,
            }),
          ]
        : [];
    return [
      rectangle(at(column - 0.5, row - 0.5), at(column + 0.5, row + 0.5), {fill, ...edge}),
      ...text,
    ];
  };
  const keys = [0, 0.25, 0.5, 0.75, 1].map(part => ({
    label: significant(part * top, 2),
    colour: shade(part),
  }));
  const series = [drawn(cells, shapes, {tip: i => cells[i].tip()})];
  const chart = plane({
    width,
    x,
    y,
    xTitle,
    keys,
    series,
    flip: true,
    height: Math.max(120, 22 * rows.length),
  });
  chart.option.legend.selectedMode = false;
  // Every column keeps its name, on its side if need be, as long as the names do not touch.
  if (labelWidth(x) + 8 > cellWidth && cellWidth >= 14) {
    const more = labelWidth(x) - 12;
    Object.assign(chart.option.xAxis, {minInterval: 1, nameGap: 27 + more});
    chart.option.xAxis.axisLabel.rotate = 90;
    chart.option.grid.bottom += more;
    chart.height += more;
  }
  return chart;
}

function pairCard(output, section) {
  const pairs = section.sets.filter(
    row => row.names.length === 2 && Number.isFinite(valueOf(row, 'S2')),
  );
  if (!pairs.length) {
    return null;
  }
  const involved = distinct(pairs.flatMap(pair => pair.names));
  const chosen = involved.slice(0, MOST_IN_MAP);
  const names = distinct([...section.singles.map(row => row.name), ...chosen]).filter(name =>
    chosen.includes(name),
  );
  const cells = pairs
    .filter(pair => pair.names.every(name => names.includes(name)))
    .map(pair => {
      const [column, row] = pair.names.map(name => names.indexOf(name)).sort((a, b) => a - b);
      return {
        column,
        row: row - 1,
        value: valueOf(pair, 'S2'),
        tip: () => [pair.name, figureText('S2', pair.figures.get('S2'))],
      };
    });
  const top = topOf(cells);
  const cut =
    involved.length > names.length
      ? ` These are the ${names.length} factors of the strongest pairs.`
      : '';
  return card({
    title: `Pair interactions in ${subject(output, section)}`,
    note: `${meanings(['S2'])} The table of figures has the intervals.${cut}`,
    build: width =>
      heatMap({width, columns: names.slice(0, -1), rows: names.slice(1), cells, top, xTitle: ''}),
  });
}

const MOST_NAMED_POINTS = 10;

function morrisCard(output, section) {
  const rows = section.singles.filter(row =>
    Number.isFinite(valueOf(row, 'mu_star') + valueOf(row, 'sigma')),
  );
  if (!rows.length) {
    return null;
  }
  const build = width => {
    const [means, spreads] = ['mu_star', 'sigma'].map(measure =>
      rows.map(row => valueOf(row, measure)),
    );
    const reach = Math.max(...means, ...spreads);
    const [x, y] = [
      linearScale([0, 1.15 * Math.max(...means)]),
      linearScale([0, 1.1 * Math.max(...spreads, reach / 4)]),
    ];
    const points = {
      type: 'scatter',
      symbolSize: 9,
      itemStyle: {color: COLOURS[0], opacity: 1},
      data: rows.map((_, i) => ({
        value: [x.to(means[i]), y.to(spreads[i])],
        label: {show: i < MOST_NAMED_POINTS},
      })),
      label: {
        ...FONT,
        position: 'top',
        formatter: ({dataIndex}) => fitted(rows[dataIndex].name, 110),
      },
      labelLayout: {hideOverlap: true},
      tip: i => [
        rows[i].name,
        ...['mu_star', 'sigma'].map(measure => figureText(measure, rows[i].figures.get(measure))),
      ],
    };
    const series = [guide([0, 0], [x.to(reach), y.to(reach)]), points];
    return plane({
      width,
      height: 230,
      x,
      y,
      xTitle: 'μ*, the mean size of the effects',
      yTitle: 'σ, their spread',
      series,
    });
  };
  return card({
    title: `μ* against σ for ${subject(output, section)}`,
    note: 'Factors to the right matter most. On the dashed line σ = μ*; near or above it, a factor acts through interactions or a curved response.',
    build,
  });
}

/** The leading factors of every output at a glance; a click shows that output. */
function overviewCard(shown, choose) {
  const first = shown.flatMap(output => output.sections).find(section => section.leading);
  const sections = shown.map(output =>
    output.sections.find(section => section.method === first?.method),
  );
  const measure = first?.leading;
  const names = leadersOf(sections, measure, MOST_BARS);
  const cells = sections.flatMap((section, column) => {
    const rows = section?.singles ?? [];
    // Only shares can be compared between outputs; any other measure is taken relative to its leader.
    const unit = isShare(measure) ? 1 : Math.max(...rows.map(row => importance(row, measure)));
    return rows
      .filter(row => names.includes(row.name) && row.figures.has(measure))
      .map(row => ({
        column,
        row: names.indexOf(row.name),
        value: importance(row, measure) / unit,
        tip: () => [
          `${row.name} on ${shown[column].name}`,
          figureText(measure, row.figures.get(measure)),
        ],
      }));
  });
  if (!cells.length) {
    return null;
  }
  const top = topOf(cells);
  const columns = shown.map(output => output.name);
  const relative = isShare(measure) ? '' : ', as a part of the largest for each output';
  const cut =
    first.factors > names.length
      ? ` These are the ${names.length} factors with the highest peaks, of ${count(first.factors)}.`
      : '';
  return card({
    title: `${measure} by ${first.method}${first.transform ? ` with transform=${first.transform}` : ''}${relative}`,
    size: 'wide',
    note: `${meanings([measure])} Choose a cell to see its output.${cut}`,
    build: width => ({
      ...heatMap({width, columns, rows: names, cells, top, xTitle: 'output'}),
      click: i => choose(shown[cells[i].column].number),
    }),
  });
}
