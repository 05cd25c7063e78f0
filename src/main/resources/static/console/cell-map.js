import { html, svg } from './dom.js';

const WIDTH = 560;
const MAP_RADIUS = 255;
const MAP_HEIGHT = 490;
const ROW_HEIGHT = 30;
const MOST_ROWS = 40;
const MOST_LABELLED_LINKS = 25;
const LONGEST_LABEL = 16;

const circle = (kind) => svg('circle', { class: kind, r: kind === 'hired' ? 6 : 4 });
const square = (kind) => svg('rect', { class: kind, x: -6, y: -6, width: 12, height: 12, rx: 2 });
const baseStation = () => svg('path', { class: 'base-station', d: 'M0-10 8 8H-8z' });
const cross = () => svg('path', { class: 'uplink-user', d: 'm-4-4 8 8m0-8-8 8' });
const line = (kind, from, to) => svg('line', { class: kind, x1: from.x, y1: from.y, x2: to.x, y2: to.y });
const at = ({ x, y }) => `translate(${x} ${y})`;

/** Draws a map if the layout places every phone, and otherwise a graph of the links. Returns the drawing, its key and a note. */
export function drawCell(csi, layout, outcome, onRelay) {
  const hired = new Set(outcome.assignments.map(({ relay }) => relay));
  const served = new Set(outcome.assignments.map(({ destination }) => destination));
  const scene = placesEveryPhone(layout, csi) ? mapScene(layout, outcome) : graphScene(csi, outcome);
  const label = (id, place) => place.label && svg('text', place.label, shortened(id));

  const links = outcome.assignments
    .filter(({ relay, destination }) => scene.relays.has(relay) && scene.destinations.has(destination))
    .map(({ relay, destination }) => line('chosen-link', scene.relays.get(relay), scene.destinations.get(destination)));
  const destinations = [...scene.destinations].map(([id, place]) =>
    svg('g', { transform: at(place) }, svg('title', {}, `Destination ${id}`), square(served.has(id) ? 'served' : 'unserved'), label(id, place)));
  const relay = ([id, place]) =>
    svg('g', {
      class: 'relay',
      transform: at(place),
      role: 'button',
      // Tab stops only at hired relays, since there can be hundreds of others. The probe's list has them all.
      tabindex: hired.has(id) ? 0 : -1,
      'data-relay': id,
      click: () => onRelay(id),
      keydown: (event) => {
        if (event.key === 'Enter' || event.key === ' ') {
          event.preventDefault();
          onRelay(id);
        }
      },
    }, svg('title', {}, `Probe relay ${id}`), svg('circle', { class: 'halo', r: 11 }), circle(hired.has(id) ? 'hired' : 'idle'), label(id, place));
  const relays = (wanted) => [...scene.relays].filter(([id]) => hired.has(id) === wanted).map(relay);

  return [
    svg('svg', { class: `map ${scene.kind}`, viewBox: `0 0 ${WIDTH} ${scene.height}`, role: 'group', 'aria-label': 'Relays, destinations and the chosen links' },
      scene.backdrop, links, relays(false), destinations, relays(true)),
    key([...scene.key, [circle('hired'), 'Hired relay'], [circle('idle'), 'Other relay'], [square('served'), 'Served destination'], [square('unserved'), 'Without a relay']]),
    html('p', { class: 'hint' }, scene.note),
  ];
}

export function markProbed(container, relay) {
  container.querySelectorAll('.relay').forEach((node) => node.classList.toggle('probed', node.dataset.relay === relay));
}

function placesEveryPhone(layout, csi) {
  const covers = (places, phones) => Array.isArray(places) && places.length === phones.length
    && phones.every(({ id }, index) => places[index]?.id === id && Number.isFinite(places[index].x + places[index].y));
  return layout?.radiusM > 0 && covers(layout.relays, csi.relays) && covers(layout.destinations, csi.destinations);
}

function mapScene(layout, outcome) {
  const scale = MAP_RADIUS / layout.radiusM;
  const centre = { x: WIDTH / 2, y: MAP_HEIGHT / 2 };
  const project = ({ x, y }) => ({ x: centre.x + x * scale, y: centre.y - y * scale });
  const relays = new Map(layout.relays.map((place) => [place.id, project(place)]));
  const destinations = new Map(layout.destinations.map((place) => [place.id, project(place)]));
  const winners = outcome.assignments.map(({ relay }) => relays.get(relay));
  if (destinations.size <= MOST_LABELLED_LINKS) {
    placeLabels([...destinations.values(), ...winners], centre);
  }
  const corners = [0, 1, 2, 3, 4, 5].map((corner) =>
    [centre.x + MAP_RADIUS * Math.cos((corner * Math.PI) / 3), centre.y + MAP_RADIUS * Math.sin((corner * Math.PI) / 3)]);
  return {
    kind: 'hexagonal',
    height: MAP_HEIGHT,
    relays,
    destinations,
    backdrop: [
      svg('polygon', { class: 'hexagon', points: corners.join(' ') }),
      (layout.uplinkUsers ?? []).map((user) =>
        svg('g', { transform: at(project(user)) }, svg('title', {}, `Uplink user on the channel of ${user.id}`), cross())),
      winners.map((winner) => line('first-hop', centre, winner)),
      svg('g', { transform: at(centre) }, baseStation()),
    ],
    key: [[baseStation(), 'Base station'], [cross(), 'Uplink user']],
    note: `The radius is ${layout.radiusM} m. Choose a relay to see whether it gains by lying.`,
  };
}

/** Puts each label on the side of its phone that has the most room. */
function placeLabels(phones, centre) {
  const taken = [centre, ...phones];
  for (const phone of phones) {
    const room = ([dx, dy]) => Math.min(...taken.filter((other) => other !== phone)
      .map((other) => Math.hypot(phone.x + dx - other.x, phone.y + dy - other.y)));
    const [dx, dy] = [[0, -20], [0, 20], [26, 0], [-26, 0]].reduce((best, side) => (room(side) > room(best) ? side : best));
    phone.label = { x: dx, y: dy + 5, 'text-anchor': 'middle' };
    taken.push({ x: phone.x + dx, y: phone.y + dy });
  }
}

function graphScene(csi, outcome) {
  // Hired relays and their destinations come first, in the same order on both sides, so that chosen links do not cross.
  const firstRows = (side, phones) =>
    [...new Set([...outcome.assignments.map((assignment) => assignment[side]), ...phones.map(({ id }) => id)])].slice(0, MOST_ROWS);
  const [relayIds, destinationIds] = [firstRows('relay', csi.relays), firstRows('destination', csi.destinations)];
  const height = Math.max(12, relayIds.length, destinationIds.length) * ROW_HEIGHT;
  const column = (ids, x, label) => new Map(ids.map((id, row) => [id, { x, y: (height * (row + 0.5)) / ids.length, label }]));
  const relays = column(relayIds, 160, { x: -16, y: 5, 'text-anchor': 'end' });
  const destinations = column(destinationIds, WIDTH - 160, { x: 16, y: 5 });
  const isWhole = relays.size === csi.relays.length && destinations.size === csi.destinations.length;
  return {
    kind: 'bipartite',
    height,
    relays,
    destinations,
    backdrop: linksAmong(csi, relays, destinations)
      .map(({ relay, destination }) => line('possible-link', relays.get(relay), destinations.get(destination))),
    key: [],
    note: `A request has no positions, so this is a graph of its links${isWhole ? '' : `, cut to ${MOST_ROWS} phones a side`}. Choose a relay to see whether it gains by lying.`,
  };
}

function linksAmong(csi, relays, destinations) {
  const links = csi.links ?? csi.relays.flatMap(({ id: relay }, row) => (relays.has(relay) && csi.gainsDb
    ? csi.destinations.filter((_, column) => csi.gainsDb[row][column] !== null).map(({ id }) => ({ relay, destination: id }))
    : []));
  return links.filter(({ relay, destination }) => relays.has(relay) && destinations.has(destination));
}

function shortened(id) {
  const letters = [...id];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, 6).join('')}…${letters.slice(7 - LONGEST_LABEL).join('')}` : id;
}

const key = (entries) => html('ul', { class: 'key' }, entries.map(([shape, meaning]) =>
  html('li', {}, svg('svg', { width: 16, height: 16, viewBox: '-10 -10 20 20', 'aria-hidden': 'true' }, shape), meaning)));
