import type { Import } from "./imports";
import type { Building } from "./plan";

type Plan = Readonly<Record<string, Building>>;

/** An import as the innermost folder that holds both its ends sees it: from one of its children to another. */
interface Tie extends Import {
  parent: string;
  importer: string;
  imported: string;
}

/** A folder's name ends in a slash, which tells it from a file. */
function childrenAlong(file: string): string[] {
  return file.replace(/\.tsx?$/, "").split(/(?<=\/)/);
}

function tieOf(one: Import): Tie {
  const [from, to] = [childrenAlong(one.from), childrenAlong(one.to)];
  const depth = from.findIndex((child, index) => child !== to[index]);
  const parent = from.slice(0, depth).join("").replace(/\/$/, "");
  return { ...one, parent, importer: from[depth], imported: to[depth] };
}

function floorOf({ floors }: Building, child: string): number {
  return floors.findIndex((floor) => floor.includes(child.replace(/\/$/, "")));
}

function complainOfTie(tie: Tie, building?: Building): string | undefined {
  if (!building) return undefined;

  const { parent, importer, imported } = tie;
  const homeless = [importer, imported].find((child) => floorOf(building, child) < 0);
  if (homeless) return `${parent}/${homeless} is on no floor. Add it to build/floors/plan.ts`;

  if (floorOf(building, imported) < floorOf(building, importer))
    return `${parent}/${importer} imports ${parent}/${imported}, which is on a higher floor`;

  const isWalled = building.walls?.some((wall) =>
    [importer, imported].every((child) => wall.includes(child.replace(/\/$/, ""))),
  );
  return isWalled ? `${parent}/${importer} imports ${parent}/${imported}, which is behind a wall` : undefined;
}

/** The fewest ties that lead from one child to another. */
function route(siblings: readonly Tie[], start: string, end: string): Tie[] | undefined {
  const routes = new Map<string, Tie[]>([[start, []]]);
  for (const [child, taken] of routes) {
    if (child === end) return taken;
    for (const tie of siblings) {
      if (tie.importer === child && !routes.has(tie.imported)) routes.set(tie.imported, [...taken, tie]);
    }
  }
  return undefined;
}

/** A circle may pass through loose files, but a folder and the files beside it are one room, and may import each other. */
function circlesAmong(siblings: readonly Tie[]): Tie[][] {
  const distinct = [...new Map(siblings.map((tie) => [`${tie.importer} ${tie.imported}`, tie])).values()];
  const folders = [...new Set(distinct.map(({ importer }) => importer))].filter((child) =>
    child.endsWith("/"),
  );

  const circles = new Map<string, Tie[]>();
  for (const [index, one] of folders.entries()) {
    for (const other of folders.slice(index + 1)) {
      const there = route(distinct, one, other);
      const back = there && route(distinct, other, one);
      if (!there || !back) continue;

      const circle = [...there, ...back];
      circles.set(String([...new Set(circle.map(({ importer }) => importer))].sort()), circle);
    }
  }
  return [...circles.values()].sort((first, second) => first.length - second.length).slice(0, 3);
}

/** One line for each import that goes up or through a wall, and a few for the shortest circles of each folder. */
export function faultsOf(imports: readonly Import[], plan: Plan): string[] {
  const ties = imports
    .filter(({ from, isTypes }) => !(isTypes && plan[from.split("/")[0]]?.typesAreFree))
    .map(tieOf);

  const misplaced = ties.flatMap((tie) => {
    const complaint = complainOfTie(tie, plan[tie.parent]);
    return complaint ? `${tie.from}:${tie.line}: ${complaint}` : [];
  });

  const circles = [...new Set(ties.map(({ parent }) => parent))]
    .flatMap((parent) => circlesAmong(ties.filter((tie) => tie.parent === parent)))
    .map((circle) => {
      const steps = circle.map(({ from, line, to }) => `\n  ${from}:${line} imports ${to}`);
      return `${circle[0].parent || "."}: these folders import each other in a circle:${steps.join("")}`;
    });
  return [...misplaced, ...circles];
}
