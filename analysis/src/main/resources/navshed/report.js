// Draws the report's map. Users' text reaches the page only through textContent.
(() => {
  const BASE_MAP = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
  const ON_A_POINT_PX = 9;
  const NEAR_A_POINT_PX = 24;
  const MOST_LABELS = 300;
  const MOST_ON_THE_EDGE = 5;
  const data = JSON.parse(document.getElementById('map-data').textContent);
  const pairs = (numbers) => Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
  const element = (tag, textContent = '', more = {}) => Object.assign(document.createElement(tag), { textContent }, more);

  // The wheel and one finger scroll the page. A mouse drags the map, and two fingers move and zoom it.
  const map = L.map('map', {
    zoomSnap: 0, maxZoom: 19, scrollWheelZoom: false, dragging: false, attributionControl: false,
    fadeAnimation: false, zoomAnimation: false, closePopupOnClick: false,
  });
  const frame = map.getContainer();
  frame.addEventListener('pointerenter', (event) => event.pointerType === 'mouse' && map.dragging.enable());
  frame.addEventListener('pointerleave', (event) => event.buttons || map.dragging.disable());
  const fit = (bounds) => map.invalidateSize({ animate: false }).fitBounds(bounds, { animate: false, padding: [36, 36] });
  fit(pairs(data.view));
  ['relief', 'picture', 'online', 'heights'].forEach((pane, i) => { map.createPane(pane).style.zIndex = 300 + i; });
  L.control.scale({ maxWidth: 120, imperial: false }).addTo(map);
  const views = Object.assign(L.control({ position: 'topright' }), { onAdd: () => element('div', '', { className: 'leaflet-bar' }) });
  views.addTo(map).getContainer().append(
    element('button', 'Site', { onclick: () => fit(pairs(data.view)) }),
    element('button', 'All', { onclick: () => fit(L.latLngBounds(pairs(data.whole))) }));
  L.DomEvent.disableClickPropagation(views.getContainer());

  // The legend is also the list of switches.
  const leading = element('div');
  const further = element('div');
  const more = element('details');
  more.append(element('summary', 'More layers'), further);
  document.getElementById('legend').append(leading, more);
  const painted = (css) => element('i', '', { style: css });

  function addSwitch(name, layer, shown, sample, key = []) {
    const box = element('input', '', { type: 'checkbox', checked: shown });
    const label = element('label');
    label.append(box, sample ?? '', element('span', name));
    for (const step of key) {
      label.append(element('span', step.name, { className: 'key' }));
      label.lastChild.prepend(painted(`background: ${step.paint}`));
    }
    box.addEventListener('change', () => {
      if (box.checked) layer.addTo(map); else layer.remove();
      drawLabels();
    });
    (shown ? leading : further).append(label);
    if (shown) layer.addTo(map);
    return box;
  }

  const PICTURES = { relief: 'linear-gradient(90deg, #999, #fff, #bbb)', picture: 'linear-gradient(90deg, #7a9a5b, #c9b98a)' };
  for (const { name, pane, parts, key } of data.images) {
    const overlays = parts.map((part) => L.imageOverlay(part.url, pairs(part.bounds), { pane }));
    addSwitch(name, L.layerGroup(overlays), true, key ? null : painted(`background: ${PICTURES[pane]}`), key);
  }

  // Points, with what matters most first.
  const places = data.points.flatMap(({ kind, name, places: own }, rank) => {
    const icon = () => element('i', '', { className: `point ${kind}` });
    const group = L.layerGroup(own.flatMap((place) => [
      L.marker(place.at, {
        interactive: false, keyboard: false, zIndexOffset: -10000 * rank,
        icon: L.divIcon({ className: 'mark', html: icon(), iconSize: [14, 14] }),
      }),
      ...place.from ? [L.polyline([place.from, place.at], { color: '#007a55', weight: 2, interactive: false })] : [],
    ]));
    const box = addSwitch(name, group, true, icon());
    return own.map((place) => ({ ...place, kind, box }));
  });

  let shapeClicked = null;
  for (const layer of data.layers) {
    const open = layer.dimension === 1 || layer.fill === 0;
    const style = {
      color: layer.colour, weight: Math.max(1.2, layer.width), dashArray: layer.dashed ? '6 4' : null,
      smoothFactor: 0.3, fill: !open, fillOpacity: 0.35,
    };
    const shapes = layer.features.map((feature) =>
      (layer.dimension === 1 ? L.polyline : L.polygon)(feature.parts.map((part) => pairs(part.points)), style)
        .on('click', () => { shapeClicked = feature; }));
    addSwitch(layer.name, L.layerGroup(shapes), layer.shown, painted(open
      ? `height: 0; border-top: 2px ${layer.dashed ? 'dashed' : 'solid'} ${layer.colour}`
      : `background: color-mix(in srgb, ${layer.colour} 35%, white); border: 1px solid ${layer.colour}`));
  }

  const rings = L.layerGroup(data.rings.map((ring) =>
    L.polyline(pairs(ring.points), { color: '#555', weight: 0.6, smoothFactor: 0, interactive: false })));
  if (data.rings.length) addSwitch('Distance from the beacon', rings, true, painted('height: 0; border-top: 1px solid #555'));

  // Nothing is asked of the network until the reader turns this on.
  const credit = L.control.attribution({ prefix: false }).addAttribution('\u00a9 OpenStreetMap contributors');
  const online = L.tileLayer(BASE_MAP, { pane: 'online', maxZoom: 19 })
    .on('add', () => credit.addTo(map))
    .on('remove', () => credit.remove());
  addSwitch('Online base map (OpenStreetMap)', online, false, painted('background: linear-gradient(90deg, #aad3df 50%, #cdebb0 0)'));

  // Labels cover no proposed turbine, facility, control or other label. One that finds no room waits for a closer view.
  const labels = map.createPane('labels').appendChild(element('div', '', { className: 'labels' }));
  map.getPane('labels').style.zIndex = 620;
  const ruler = element('canvas').getContext('2d');
  ruler.font = '600 12px sans-serif';
  let labelled = [];
  const shownPlaces = () => places.filter((place) => place.box.checked)
    .map((place) => ({ place, at: map.latLngToContainerPoint(place.at) }));

  function drawLabels() {
    const size = map.getSize();
    const inside = L.bounds([2, 2], size.subtract([2, 2]));
    const origin = frame.getBoundingClientRect();
    const shown = shownPlaces();
    const taken = [
      ...[...frame.querySelectorAll('.leaflet-control')].map((control) => control.getBoundingClientRect())
        .map((box) => L.bounds([box.left - origin.left, box.top - origin.top], [box.right - origin.left, box.bottom - origin.top])),
      ...shown.filter(({ place, at }) => place.kind !== 'existing' && inside.contains(at))
        .map(({ at }) => L.bounds(at.subtract([6, 6]), at.add([6, 6]))),
    ];
    labelled = [];
    labels.replaceChildren();
    L.DomUtil.setPosition(labels, map.containerPointToLayerPoint([0, 0]));

    function put(text, kind, at, place) {
      const width = ruler.measureText(text).width + 4;
      const corners = [[9, -7], [-9 - width, -7], [-width / 2, -23], [-width / 2, 9], [7, -21], [7, 7], [-7 - width, -21], [-7 - width, 7]];
      const box = corners.map((corner) => L.bounds(at.add(corner), at.add(corner).add([width, 14])))
        .find((tried) => inside.contains(tried) && !taken.some((other) => other.overlaps(tried)));
      if (box && labelled.length < MOST_LABELS) {
        taken.push(box);
        labelled.push({ box, place });
        labels.append(element('span', text, { className: kind, style: `transform: translate(${box.min.x}px, ${box.min.y}px)` }));
      }
      return box;
    }

    const middle = size.divideBy(2);
    const crowded = shown.filter(({ place, at }) => place.kind === 'existing' && inside.contains(at)).length > 40;
    let onTheEdge = 0;
    for (const { place, at } of shown) {
      const name = place.name.length > 28 ? `${place.name.slice(0, 26)}\u2026` : place.name;
      if (inside.contains(at)) {
        if (place.kind !== 'move' && !(crowded && place.kind === 'existing')) put(name, place.kind, at, place);
      } else if ((place.kind === 'beacon' || place.kind === 'facility') && onTheEdge++ < MOST_ON_THE_EDGE) {
        // One that is off the map is named on the edge, in its direction. Those whose limits are broken come first.
        const away = at.subtract(middle);
        const edge = middle.add(away.divideBy(Math.max(Math.abs(away.x) / (middle.x - 4), Math.abs(away.y) / (middle.y - 4))));
        const arrow = '\u2192\u2198\u2193\u2199\u2190\u2196\u2191\u2197'[(Math.round(Math.atan2(away.y, away.x) * 4 / Math.PI) + 8) % 8];
        const text = `${arrow} ${name}, ${(map.getCenter().distanceTo(place.at) / 1000).toFixed(0)} km`;
        [0, 0.08, 0.16, 0.24].some((inward) => put(text, place.kind, edge.add(middle.subtract(edge).multiplyBy(inward)), place));
      }
    }
    for (const ring of map.hasLayer(rings) ? data.rings : []) {
      pairs(ring.points).map((point) => map.latLngToContainerPoint(point))
        .filter((at) => inside.contains(at)).some((at) => put(ring.name, 'ring', at));
    }
  }
  map.on('moveend resize', drawLabels);
  drawLabels();

  // The map and the tables lead to each other.
  const rowsOf = (place) => [...document.querySelectorAll(`tr[data-place="${place.key}"]`)];
  function open(about, at) {
    const content = element('div');
    const table = element('table');
    about.rows.forEach((cells) => table.insertRow().append(...cells.map((cell) => element('td', cell))));
    content.append(element('strong', about.name), table);
    document.querySelectorAll('tr.picked').forEach((row) => row.classList.remove('picked'));
    const rows = about.key ? rowsOf(about) : [];
    rows.forEach((row) => row.classList.add('picked'));
    const listed = rows.find((row) => !row.closest('#verdict'));
    if (listed) {
      content.append(element('a', 'Show in the table', {
        href: `#${listed.closest('section').id}`,
        onclick: (event) => {
          event.preventDefault();
          listed.scrollIntoView({ block: 'center' });
          listed.querySelector('a').focus({ preventScroll: true });
        },
      }));
    }
    const size = map.getSize();
    const width = Math.min(320, size.x - 70);
    const clearOfButtons = [Math.min(60, (size.x - width - 40) / 2), 8];
    L.popup({ minWidth: width, maxWidth: width, maxHeight: size.y - 80, autoPanPadding: clearOfButtons })
      .setLatLng(at).setContent(content).openOn(map);
  }

  function show(place) {
    if (!place.box.checked) place.box.click();
    if (!map.getBounds().contains(place.at)) fit(L.latLngBounds(pairs(data.view)).extend(place.at));
    open(place, place.at);
  }

  map.on('click', ({ containerPoint, latlng }) => {
    // The mark of a short move lies under its turbine's, which must still be the one that opens.
    const away = ({ place, at }) => at.distanceTo(containerPoint) + (place.kind === 'move' ? 6 : 0);
    const nearest = shownPlaces().reduce((best, one) => (best && away(best) <= away(one) ? best : one), null);
    const within = (px) => (nearest && away(nearest) <= px ? nearest.place : null);
    const place = within(ON_A_POINT_PX) ?? labelled.find(({ box }) => box.contains(containerPoint))?.place ?? within(NEAR_A_POINT_PX);
    if (place) show(place); else if (shapeClicked) open(shapeClicked, latlng); else map.closePopup();
    shapeClicked = null;
  });
  document.addEventListener('click', (event) => {
    const key = event.target.closest('tr[data-place] a')?.closest('tr').dataset.place;
    if (key) {
      event.preventDefault();
      frame.scrollIntoView({ block: 'center' });
      show(places.find((place) => place.key === key));
      frame.querySelector('.leaflet-popup-content a')?.focus({ preventScroll: true });
    }
  });

  // A page is narrower than a screen, and the map must be drawn at its printed size before the browser takes it.
  let beforePrinting = null;
  window.addEventListener('beforeprint', () => {
    beforePrinting ??= { centre: map.getCenter(), zoom: map.getZoom(), open: more.open };
    more.open = true;
    frame.style.width = frame.style.height = '680px';
    fit(pairs(data.view));
  });
  window.addEventListener('afterprint', () => {
    frame.style.width = frame.style.height = '';
    more.open = beforePrinting.open;
    map.invalidateSize({ animate: false }).setView(beforePrinting.centre, beforePrinting.zoom, { animate: false });
    beforePrinting = null;
  });
})();
