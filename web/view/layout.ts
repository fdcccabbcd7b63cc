// Force layouts, as generators that pause after each tick. d3-force is seeded, so each is a pure function.

import type { Simulation } from 'd3-force';
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Group, Grouping } from './grouping.js';
import type { Network, Point, Vertex } from './network.js';

/** The radius that a layout keeps clear around each vertex. */
export const ELBOW_ROOM = 11;
const LINK_LENGTH = 34;
const ISLAND_GAP = 17;
/** Above this many vertices, repulsion is approximated more coarsely or left out. */
const MANY = 600;

export type Steps<Result> = Generator<void, Result>;

interface Island extends Point {
  radius: number;
  residents: Vertex[];
}

const mean = (points: readonly Point[]): Point => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

/** Fewer ticks for more bodies, so that the wait stays short. */
function* settle<Body extends Point>(simulation: Simulation<Body, undefined>): Steps<Body[]> {
  const ticks = Math.max(40, Math.min(240, Math.floor(100_000 / simulation.nodes().length)));
  simulation.alphaDecay(1 - 0.005 ** (1 / ticks));
  for (let tick = 0; tick < ticks; tick++) {
    yield;
    simulation.tick();
  }
  return simulation.nodes();
}

/** `pull` scales a link's usual strength, which is the weaker the busier its ends are. */
function springs(network: Network, pull: (source: Vertex, target: Vertex) => number) {
  const links = network.links.flatMap(({ source, target, weight }) => {
    const strength = pull(source, target) / Math.min(source.neighbors.size, target.neighbors.size);
    return weight > 0 && strength > 0 ? [{ source: source.index, target: target.index, strength }] : [];
  });
  return forceLink(links)
    .distance(LINK_LENGTH)
    .strength(({ strength }) => strength);
}

/** Turns the points about their centre until they are wider than tall. */
function levelled(points: readonly Point[]): Point[] {
  const centre = mean(points);
  const offsets = points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  const moment = mean(offsets.map(({ x, y }) => ({ x: x * x - y * y, y: 2 * x * y })));
  const angle = Math.atan2(moment.y, moment.x) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return offsets.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

function ring(count: number): Point[] {
  const radius = count * ELBOW_ROOM;
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * (index + 0.5)) / count;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
}

/** The graph by its edges alone. */
export function* plainLayout(network: Network): Steps<Point[]> {
  const count = network.vertices.length;
  // Forces would crush a small graph that has most of its possible edges into a knot.
  if (count <= 30 && network.links.length > 0.3 * count * count) return ring(count);

  const simulation = forceSimulation(network.vertices.map(() => ({}) as Point)).stop();
  yield;
  simulation.force(
    'springs',
    springs(network, () => 1),
  );
  simulation
    .force(
      'repulsion',
      forceManyBody()
        .strength(-110)
        .theta(count > MANY ? 1.5 : 0.9),
    )
    .force('room', count > MANY ? null : forceCollide(ELBOW_ROOM + 2))
    .force('x', forceX().strength(0.05))
    .force('y', forceY().strength(0.1));
  return levelled(yield* settle(simulation));
}

/** A disc for each community's own vertices and for each vertex without one, near where they lie in `plain`. */
function* placeIslands(network: Network, grouping: Grouping, plain: readonly Point[]): Steps<Island[]> {
  const homes = new Map<Group | Vertex, Vertex[]>();
  for (const vertex of network.vertices) {
    const [home = vertex, second] = grouping.of(vertex);
    if (!second) (homes.get(home) ?? homes.set(home, []).get(home))?.push(vertex);
  }
  const islands = Array.from(homes.values(), (residents) => ({
    ...mean(residents.map(({ index }) => plain[index] as Point)),
    radius: 2.1 * ELBOW_ROOM * Math.sqrt(residents.length - 1),
    residents,
  }));
  // The large ones sink to the middle, and the small ones settle around them.
  const largest = islands.reduce((most, { radius }) => Math.max(most, radius), 1);
  const gravity = ({ radius }: Island): number => 0.02 + (0.04 * radius) / largest;
  const simulation = forceSimulation(islands)
    .stop()
    .force('x', forceX<Island>().strength(gravity))
    .force(
      'y',
      forceY<Island>().strength((island) => 2 * gravity(island)),
    )
    .force('room', forceCollide<Island>(({ radius }) => radius + ISLAND_GAP).iterations(3));
  return yield* settle(simulation);
}

/** The graph with each community on an island of its own, and shared vertices between the islands. */
export function* islandLayout(network: Network, grouping: Grouping, plain: readonly Point[]): Steps<Point[]> {
  const islands = yield* placeIslands(network, grouping, plain);
  const islandOf = new Map<Group | Vertex, Island>();
  const bodies = network.vertices.map((vertex) => {
    const start = plain[vertex.index] as Point;
    return { ...start, vertex, anchor: start };
  });
  type Body = (typeof bodies)[number];

  for (const island of islands) {
    const residents = island.residents.map(({ index }) => bodies[index] as Body);
    const centre = mean(residents);
    const reach = residents.reduce(
      (most, { x, y }) => Math.max(most, Math.hypot(x - centre.x, y - centre.y)),
      1,
    );
    for (const body of residents) {
      body.x = island.x + ((body.x - centre.x) * island.radius) / reach;
      body.y = island.y + ((body.y - centre.y) * island.radius) / reach;
      body.anchor = island;
      islandOf.set(body.vertex, island).set(grouping.of(body.vertex)[0] ?? body.vertex, island);
    }
  }
  for (const body of bodies.filter(({ vertex }) => !islandOf.has(vertex))) {
    const shores = grouping.of(body.vertex).flatMap((group) => islandOf.get(group) ?? []);
    if (shores.length > 0) body.anchor = mean(shores);
    Object.assign(body, body.anchor);
  }

  const keepAshore = (): void => {
    for (const body of bodies) {
      const island = islandOf.get(body.vertex);
      const distance = island ? Math.hypot(body.x - island.x, body.y - island.y) : 0;
      if (!island || distance <= island.radius) continue;
      body.x = island.x + ((body.x - island.x) * island.radius) / distance;
      body.y = island.y + ((body.y - island.y) * island.radius) / distance;
    }
  };
  yield;
  const anchoring = ({ vertex }: Body): number => (islandOf.has(vertex) ? 0.14 : 0.3);
  const repulsion = forceManyBody().strength(-90).distanceMax(110);
  const simulation = forceSimulation(bodies)
    .stop()
    .alpha(0.6)
    .force(
      'springs',
      springs(network, (source, target) => (grouping.holding(source, target) ? 0.6 : 0.06)),
    )
    .force('repulsion', repulsion.theta(bodies.length > MANY ? 1.5 : 0.9))
    .force('x', forceX<Body>(({ anchor }) => anchor.x).strength(anchoring))
    .force('y', forceY<Body>(({ anchor }) => anchor.y).strength(anchoring))
    .force('room', forceCollide(ELBOW_ROOM + 1))
    .force('shore', keepAshore);
  return yield* settle(simulation);
}

/** Islands help only if there are several, and most vertices belong to one alone. */
export function suitsIslands(network: Network, grouping: Grouping): boolean {
  const shared = network.vertices.filter((vertex) => grouping.of(vertex).length > 1).length;
  return !grouping.isCover && grouping.groups.length > 1 && shared <= network.vertices.length / 2;
}
