// Draws each <figure> from the description that Chart.java put in it. Text reaches the page only as text nodes.
(() => {
  'use strict';
  const COLOURS = ['#17598c', '#d9730d', '#2a8c6a', '#b8375a', '#7656a8', '#8a6d3b', '#3fa3c9', '#6b7785', '#a3a61f'];
  // Names that keep their colour from chart to chart.
  const FIXED = new Map([['Cross-flow', COLOURS[0]], ['In-line', COLOURS[1]], ['Could be excited', '#c9d9e7'],
    ['Is excited', COLOURS[0]], ['Mode shape', COLOURS[0]], ['Dominant mode', COLOURS[1]], ['flex joint', '#1b2733'],
    ['point mass', '#f2c230'], ['Ridge', COLOURS[1]], ['Cone of influence', '#6b7785'],
    ['In still water', '#6b7785'], ['in-plane', COLOURS[2]], ['out-of-plane', COLOURS[0]], ['mixed', COLOURS[4]]]);
  const SEVERITY = ['#26408b', '#3fa3c9', '#f2c230', '#d9730d', '#b3122e'];
  const HEAT = ['#f7fbff', '#bcdcec', '#5fb0c9', '#2a7ab0', '#26408b', '#1a1040'];
  const SOFT = '#5a6875';

  function number(value, digits = 4) {
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace('+', '') : String(rounded);
  }

  /** Writes a tick of a logarithmic axis: 100, but 10⁴. */
  function power(value) {
    const exponent = Math.round(Math.log10(value));
    const raised = [...String(exponent)].map(c => c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[c]).join('');
    return Math.abs(exponent) < 3 || Math.abs(Math.log10(value) - exponent) > 1e-9 ? number(value, 2) : `10${raised}`;
  }

  function element(tag, className, text) {
    return Object.assign(document.createElement(tag), {className, textContent: text || ''});
  }

  function extent(values) {
    return values.reduce(([low, high], v) => v === null ? [low, high] : [Math.min(low, v), Math.max(high, v)],
      [Infinity, -Infinity]);
  }

  function axis(spec, horizontal) {
    const names = spec.scale === 'names';
    const limited = spec.min !== undefined;
    const log = spec.scale === 'log';
    // A limit that is not a round number gets no label, which would crowd the round one beside it.
    const round = v => log ? Math.abs(Math.log10(v) - Math.round(Math.log10(v))) < 1e-9 : v === 0;
    // A logarithmic axis has few labels, so there a limit gets one wherever it has room.
    const labelled = (v, inwards) => round(v) || (log && ((inwards * Math.log10(v)) % 1 + 1) % 1 < 0.7);
    const decades = log && limited ? Math.ceil(Math.log10(spec.max / spec.min)) : 0;
    const ticks = spec.scale === 'whole' && spec.max - spec.min < 13 ? 12 : horizontal ? 4 : 6;
    return {
      type: names ? 'category' : log ? 'log' : 'value', data: spec.names, min: spec.min, max: spec.max,
      scale: spec.scale !== 'zero', minInterval: spec.scale === 'whole' ? 1 : undefined,
      splitNumber: Math.max(ticks, decades),
      name: spec.label, nameLocation: 'middle', nameGap: horizontal ? 26 : 44,
      nameTextStyle: {color: SOFT, fontSize: 12},
      axisLine: {show: true, onZero: false, lineStyle: {color: '#9aa6b1'}}, axisTick: {show: false},
      splitLine: {show: !names, lineStyle: {color: '#e9edf1'}},
      axisLabel: {
        color: SOFT, fontSize: 11, hideOverlap: true, formatter: names ? v => v : log ? power : v => number(v, 7),
        showMinLabel: limited ? labelled(spec.min, 1) : undefined,
        showMaxLabel: limited ? labelled(spec.max, -1) : undefined,
      },
    };
  }

  /** Ends a logarithmic axis on the powers of ten next to its data, at most nine apart. */
  function fitDecades(one, values) {
    const [low, high] = extent(values.filter(v => v > 0).map(Math.log10));
    if (one.scale === 'log' && one.min === undefined && low <= high) {
      const top = Math.floor(high) + 1;
      // ECharts rounds a tick under 1e-10 to zero, which has no place on the axis.
      const least = Math.max(top - 9, Math.min(-10, top - 1));
      Object.assign(one, {min: 10 ** Math.max(Math.floor(low), least), max: 10 ** top});
    }
  }

  /** Gives both axes of an orbit the same length, each about the middle of its data. */
  function square(spec) {
    const ranges = ['at', 'values'].map(key => extent(spec.series.flatMap(s => s[key] || [])));
    const half = 0.55 * Math.max(...ranges.map(([low, high]) => high - low)) || 1;
    [spec.at, spec.value].forEach((one, i) => {
      const middle = (ranges[i][0] + ranges[i][1]) / 2 || 0;
      Object.assign(one, {min: middle - half, max: middle + half});
    });
  }

  /** Gives a side view one scale on both axes for a plot of this size, with the surface and any seabed in sight. */
  function toScale(spec, width, height) {
    const [left, right] = extent(spec.series.flatMap(s => s.at));
    const [low, high] = extent([...spec.series.flatMap(s => s.values), spec.sea.surface, spec.sea.bed ?? null]);
    const metresPerPixel = Math.max(1.2 * (right - left) / width, 1.14 * (high - low) / height);
    const about = (middle, pixels) => ({min: middle - metresPerPixel * pixels / 2, max: middle + metresPerPixel * pixels / 2});
    Object.assign(spec.at, about((left + right) / 2, width));
    Object.assign(spec.value, about((low + high) / 2, height));
  }

  function sea(spec) {
    const layer = (name, from, to, color) => [{name, yAxis: from, itemStyle: {color}}, {yAxis: to}];
    const floor = spec.sea.bed ?? spec.value.min;
    return {
      type: 'line', data: [], z: 0,
      markArea: {
        silent: true, z: 0, label: {position: 'insideTopLeft', color: SOFT, fontSize: 10},
        data: [layer('surface', floor, spec.sea.surface, '#3fa3c920'),
          ...spec.sea.bed !== undefined ? [layer('seabed', spec.value.min, floor, '#8a6d3b40')] : []],
      },
    };
  }

  /** Cuts a coloured line into pieces, each as severe as its worse end. The worst come last, to be drawn on top. */
  function pieces(s) {
    const scaled = s.log ? Math.log : v => v;
    const [mild, severe] = s.ends.map(scaled);
    const severity = v => v === null ? -1 : Math.min(1, Math.max(0, (scaled(v) - mild) / (severe - mild) || 0));
    return s.at.slice(1).map((at, i) => ({
      ends: [[s.at[i], s.values[i]], [at, s.values[i + 1]]],
      severity: Math.max(severity(s.shades[i]), severity(s.shades[i + 1])),
    })).sort((a, b) => a.severity - b.severity);
  }

  /** Returns a function for each kind of series, which turns it into one of ECharts'. */
  function painters(spec) {
    const xy = (at, value) => spec.upright ? [value, at] : [at, value];
    const [atDims, valueDims] = [spec.upright ? 'y' : 'x', spec.upright ? 'x' : 'y'];
    const shown = (v, along) => v === null || (along.scale === 'log' && v <= 0) ? '-' : v;
    const pairs = s => s.at.map((at, i) => xy(shown(at, spec.at), shown(s.values[i], spec.value)));
    const line = (s, colour, style) => ({
      type: 'line', data: pairs(s), showSymbol: false, color: colour, lineStyle: style, emphasis: {disabled: true},
      // Without it ECharts 5.3.1 warns when the pointer meets a line.
      zlevel: 0,
    });
    const rect = (api, from, to, low, high) => {
      const [a, b] = [api.coord(xy(from, low)), api.coord(xy(to, high))];
      return {x: Math.min(a[0], b[0]), y: Math.min(a[1], b[1]),
        width: Math.max(1, Math.abs(a[0] - b[0])), height: Math.max(1, Math.abs(a[1] - b[1]))};
    };
    const custom = (data, at, values, renderItem) =>
      ({type: 'custom', clip: true, data, encode: {[atDims]: at, [valueDims]: values}, renderItem,
        emphasis: {disabled: true}});
    const whole = (s, values, renderItem) => ({
      ...custom([[...extent(s.at), ...extent(values.filter(v => shown(v, spec.value) !== '-'))]], [0, 1], [2, 3],
        renderItem), silent: true, z: 1,
    });
    const edges = (centres, log) => {
      const c = log ? centres.map(Math.log) : centres;
      const last = c.length - 1;
      const middle = [c[0], ...c.slice(1).map((v, i) => (v + c[i]) / 2), c[last]];
      return log ? middle.map(Math.exp) : middle;
    };
    return {
      line: (s, colour) => line(s, colour, {width: 1.7}),
      dashed: (s, colour) => line(s, colour, {width: 1.2, type: [5, 3]}),
      path: (s, colour) => ({...line(s, colour, {width: 1.2}), silent: true, tooltip: {show: false}}),
      points: (s, colour) => ({
        type: 'scatter', data: pairs(s), color: colour, symbolSize: s.at.length > 60 ? 4 : 8, z: 5, clip: false,
        itemStyle: {opacity: 0.95},
      }),
      coloured: s => ({
        ...whole(s, s.values, (params, api) => ({
          type: 'group',
          children: pieces(s).map(({ends, severity}) => ({
            type: 'polyline', shape: {points: ends.map(end => api.coord(end))},
            style: {stroke: severity < 0 ? '#9aa6b1' : echarts.color.lerp(severity, SEVERITY), lineWidth: 4.5,
              lineCap: 'round', fill: null},
          })),
        })), z: 4,
      }),
      label: s => ({
        type: 'scatter', data: pairs(s), symbolSize: 12, z: 5, silent: true,
        itemStyle: {color: 'transparent', borderColor: '#1b2733', borderWidth: 1.2, opacity: 1},
        label: {show: true, formatter: () => s.name, position: s.side, color: '#1b2733', fontSize: 11},
      }),
      bars: (s, colour) => ({type: 'bar', data: pairs(s), color: colour, barMaxWidth: 36}),
      band: (s, colour) => whole(s, [...s.low, ...s.values], (params, api) => {
        const floor = v => spec.value.scale === 'log' ? Math.max(v, Number.MIN_VALUE) : v;
        const side = values => s.at.flatMap((at, i) =>
          s.low[i] === null || s.values[i] === null ? [] : [api.coord(xy(at, floor(values[i])))]);
        return {type: 'polygon', shape: {points: [...side(s.low), ...side(s.values).reverse()]},
          style: {fill: colour, opacity: 0.2}};
      }),
      blocks: (s, colour) => custom(s.items.map(item => ({value: item.box, text: item.label})), [0, 1], [2, 3],
        (params, api) => ({type: 'rect', shape: rect(api, ...s.items[params.dataIndex].box), style: {fill: colour}})),
      boxes: (s, colour) => custom(
        s.items.map(({box}) => ({value: box, text: box.slice(1).map(v => number(v)).join(' · ')})), 0, [1, 5],
        (params, api) => {
          const [at, low, lower, median, upper, high] = s.items[params.dataIndex].box;
          const point = (value, side) => {
            const [x, y] = api.coord(xy(at, value));
            return spec.upright ? [x, y + 8 * side] : [x + 8 * side, y];
          };
          const stroke = (...points) =>
            ({type: 'polyline', z2: 1, shape: {points}, style: {stroke: colour, lineWidth: 1.5, fill: null}});
          return {type: 'group', children: [
            {type: 'polygon', z2: 0, shape: {points: [point(lower, -1), point(lower, 1), point(upper, 1), point(upper, -1)]},
              style: {stroke: colour, fill: colour, fillOpacity: 0.2}},
            stroke(point(low, 0), point(lower, 0)), stroke(point(upper, 0), point(high, 0)),
            stroke(point(median, -1), point(median, 1))]};
        }),
      // One picture, since tens of thousands of SVG rectangles would be slow to show and to print.
      heat: s => whole(s, s.values, (params, api) => {
        const {x, y, width, height} = params.coordSys;
        const canvas = Object.assign(document.createElement('canvas'), {width: 2 * width, height: 2 * height});
        const pen = canvas.getContext('2d');
        const [low, high] = extent(s.cells);
        const [along, across] = [edges(s.at, spec.at.scale === 'log'), edges(s.values, spec.value.scale === 'log')];
        s.cells.forEach((cell, k) => {
          if (cell !== null) {
            const [i, j] = [k % s.at.length, Math.floor(k / s.at.length)];
            const r = rect(api, along[i], along[i + 1], across[j], across[j + 1]);
            pen.fillStyle = echarts.color.lerp(high > low ? (cell - low) / (high - low) : 0, HEAT);
            pen.fillRect(Math.floor(2 * (r.x - x)), Math.floor(2 * (r.y - y)), Math.ceil(2 * r.width) + 1, Math.ceil(2 * r.height) + 1);
          }
        });
        return {type: 'image', style: {image: canvas.toDataURL(), x, y, width, height}};
      }),
    };
  }

  function marks(spec) {
    const all = spec.surface < spec.at.max ? [{label: 'surface', at: spec.surface}, ...spec.marks] : spec.marks;
    return {
      type: 'line', data: [],
      markLine: {
        silent: true, symbol: 'none', precision: -1, lineStyle: {color: '#6b7785', type: 'dotted'},
        data: all.map(mark => {
          const level = (mark.at !== undefined) === Boolean(spec.upright);
          const position = level ? 'insideEndBottom' : 'insideStartTop';
          return {[level ? 'yAxis' : 'xAxis']: mark.at ?? mark.value,
            label: {formatter: () => mark.label, position, color: SOFT, fontSize: 10}};
        }),
      },
    };
  }

  /** The depth at round numbers, on the right of an upright chart. */
  function depthAxis(spec) {
    const depth = axis({label: 'Depth (m)', scale: 'fitted', min: spec.surface - spec.at.max, max: spec.surface}, false);
    return {...depth, inverse: true, position: 'right', nameGap: 36, nameRotate: -90, splitLine: {show: false}};
  }

  function tooltip(spec) {
    const along = spec.series.some(s => s.kind === 'line' || s.kind === 'dashed');
    const [at, value] = spec.upright ? [1, 0] : [0, 1];
    return {
      trigger: along ? 'axis' : 'item', confine: true, axisPointer: {axis: spec.upright ? 'y' : 'x'},
      textStyle: {fontSize: 12},
      formatter: params => {
        const items = [params].flat().filter(item => item.data.text || typeof item.value[value] === 'number');
        const place = item => spec.at.names?.[item.value[at]] ?? number(item.value[at], 6);
        const name = item => item.seriesName + (spec.series[item.seriesIndex].kind === 'dashed' ? ' (dashed)' : '');
        const lines = [...new Set(items.map(item => item.data.text || `${name(item)}: ${number(item.value[value])}`))];
        const box = element('div', '');
        if (items.length && !items[0].data.text) {
          lines.unshift(`${spec.at.label}: ${place(items[0])}`);
        }
        box.append(...lines.map(text => element('div', '', text)));
        return box;
      },
    };
  }

  function legend(series, colours) {
    const box = element('div', 'legend');
    for (const [name, colour] of colours) {
      const first = series.find(s => s.name === name);
      const [entry, key] = [element('span', ''), element('i', first.kind)];
      if (first.kind === 'heat') {
        const [low, high] = extent(first.cells);
        key.style.background = `linear-gradient(to right, ${HEAT})`;
        entry.append(`${name}: ${number(low, 3)}`, key, number(high, 3));
        box.append(entry);
      } else if (first.kind === 'coloured') {
        key.style.background = `linear-gradient(to right, ${SEVERITY})`;
        entry.append(`${name}: ${first.log ? '≥ ' : ''}${number(first.ends[0], 2)}`, key, number(first.ends[1], 2));
        box.append(entry);
      } else if (first.kind !== 'label' && (colours.size > 1 || FIXED.has(name))) {
        Object.assign(key.style, {background: colour, color: colour});
        entry.append(key, name);
        box.append(entry);
      }
    }
    return box;
  }

  function colourByName(series) {
    const names = [...new Set(series.map(s => s.name))];
    const free = COLOURS.filter(colour => !names.some(name => FIXED.get(name) === colour));
    let next = 0;
    return new Map(names.map(name => [name, FIXED.get(name) ?? free[next++ % free.length]]));
  }

  function prepare(figure) {
    const spec = JSON.parse(figure.querySelector('script').textContent);
    spec.series = spec.series.filter(s => (s.at || s.items).length > 0);
    const colours = colourByName(spec.series);
    const plot = element('div', `plot${spec.upright ? ' upright' : ''}${spec.square ? ' square' : ''}${spec.sea ? ' sea' : ''}`);
    figure.append(legend(spec.series, colours), plot);
    if (spec.upright) {
      figure.parentElement.classList.add('upright-row');
    }
    fitDecades(spec.value, spec.series.flatMap(s => [...s.values || [], ...s.low || [],
      ...(s.items || []).flatMap(item => item.box.slice(s.kind === 'boxes' ? 1 : 2))]));
    if (spec.square) {
      square(spec);
    }
    return {spec, colours, plot};
  }

  function draw({spec, colours, plot}) {
    const paint = painters(spec);
    const chart = echarts.init(plot, null, {renderer: 'svg'});
    const depths = spec.surface !== undefined;
    const grid = {left: 58, right: depths ? 52 : 14, top: spec.square ? 28 : 10, bottom: 44};
    const render = () => {
      if (spec.sea) {
        toScale(spec, chart.getWidth() - grid.left - grid.right, chart.getHeight() - grid.top - grid.bottom);
      }
      chart.setOption({
        animation: false, textStyle: {fontFamily: getComputedStyle(plot).fontFamily}, grid,
        xAxis: axis(spec.upright ? spec.value : spec.at, true),
        yAxis: [axis(spec.upright ? spec.at : spec.value, false), ...depths ? [depthAxis(spec)] : []],
        tooltip: tooltip(spec),
        series: [...spec.series.map(s => ({name: s.name, ...paint[s.kind](s, colours.get(s.name))})),
          spec.sea ? sea(spec) : marks(spec)],
      });
    };
    render();
    const scalable = () => plot.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    scalable();
    addEventListener('resize', () => {
      if (!matchMedia('print').matches) {
        chart.resize();
        if (spec.sea) {
          render();
        }
        scalable();
      }
    });
  }

  // Every figure is laid out before any is drawn, since a row's height depends on all of its charts.
  [...document.querySelectorAll('figure')].map(prepare).forEach(draw);
})();
