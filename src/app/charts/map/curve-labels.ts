/** Names the curves of a map. Their points are given on the page here, a few pixels apart. */
import { greatest, max, range } from "d3";
import type { Curve, Point } from "../../../engine/policies/index.ts";
import { labelOf, type LabelSpace } from "./label-space.ts";
import type { FamilyMember } from "./map-types.ts";

/** From a curve to the middle of its name. */
const BESIDE = 17;
/** A name sits this share of the way out along its curve, clear of the crossing and of the corner. */
const SHARE_OUT = 0.7;
/** Two names of one curve are at least this share of the map apart. */
const SHARE_APART = 0.45;
/** A shorter stretch, of about 25 pixels, is named only if its curve has no other. */
const FEWEST_POINTS = 5;
const SPOTS_ON_MEMBER = 48;
/** Any nearer to another curve, and a value could be taken for that curve's. */
const LEAST_ROOM = 2;

export function nameCurves(
  space: LabelSpace,
  curves: readonly Curve[],
  crossing: Point,
  side: number,
): void {
  for (const name of ["A", "B"]) {
    const pieces = curves.filter((curve) => curve.name === name).map(({ points }) => points);
    const label = labelOf(name, "curve-name");
    const named = (): Point[] =>
      space.labels.filter(({ text }) => text === name).map(({ x, y }) => [x, y]);
    const spots = pieces.flatMap((points) => besideCurve(points, crossing));
    // A long curve is named on both of its arms.
    space.place(label, spots, [3]);
    const [first] = named();
    if (first)
      space.place(label, spots, [3], (_, spot) => distance(first, spot) > SHARE_APART * side);
    const longest = greatest(pieces, (points) => points.length) ?? [];
    if (named().length === 0 && longest.length > 0)
      space.placeWithLeader(label, longest[longest.length >> 1]);
  }
}

/** Spots on either side of a curve, the best first. */
function besideCurve(points: readonly Point[], crossing: Point): Point[] {
  if (points.length < FEWEST_POINTS) return [];
  const out = points.map((point) => distance(point, crossing));
  const wanted = SHARE_OUT * max(out)!;
  return range(2, points.length - 2)
    .sort((a, b) => Math.abs(out[a] - wanted) - Math.abs(out[b] - wanted))
    .flatMap((k) => {
      const [before, [x, y], after] = [points[k - 2], points[k], points[k + 2]];
      const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
      return [BESIDE, -BESIDE].map((offset): Point => [
        x + offset * Math.sin(angle),
        y - offset * Math.cos(angle),
      ]);
    });
}

/** Writes each member's value on each of its curves, where they are farthest from all else. */
export function nameMembers(space: LabelSpace, members: readonly FamilyMember[]): void {
  const pointsOf = (curves: readonly Curve[]): Point[] => curves.flatMap(({ points }) => points);
  for (const member of members) {
    const names = [member.label, member.short].map((text) =>
      labelOf(text, "member-name", member.color),
    );
    const all = members.flatMap(({ curves }) => curves);
    const tries = [...new Set(member.curves.map(({ name }) => name))]
      .sort()
      .reverse()
      .flatMap((name) => {
        const own = member.curves.filter((curve) => curve.name === name);
        const [points, others] = [pointsOf(own), pointsOf(all.filter((c) => !own.includes(c)))];
        const stride = Math.ceil(points.length / SPOTS_ON_MEMBER);
        const spots = points.filter((_, k) => k % stride === 0);
        const best = names.map((label) => {
          let found = { label, spot: spots[0], room: -Infinity };
          for (const spot of spots) {
            const room = space.clearance(label, spot, found.room, others);
            if (room > found.room) found = { label, spot, room };
          }
          return found;
        });
        const fitting = best.find(({ room }) => room > LEAST_ROOM);
        if (fitting) space.put(fitting.label, fitting.spot);
        return spots.length > 0 ? { ...best[1], placed: fitting !== undefined } : [];
      });
    if (tries.length > 0 && !tries.some(({ placed }) => placed))
      space.placeWithLeader(names[0], greatest(tries, ({ room }) => room)!.spot);
  }
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
