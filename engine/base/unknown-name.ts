const MOST_LISTED = 12;

/** The error for a name that a cart got wrong. It offers the nearest name, or else lists them. */
export function unknownName(what: string, name: unknown, known: Iterable<string>): Error {
  const names = [...known];
  const wanted = String(name).toLowerCase();
  const distance = (other: string) => editDistance(wanted, other.toLowerCase());
  const [nearest] = [...names].sort((first, second) => distance(first) - distance(second));

  let advice = `There are: "${names.slice(0, MOST_LISTED).join('", "')}"${names.length > MOST_LISTED ? "…" : "."}`;
  if (nearest === undefined) advice = "Add one to the project's wad.";
  else if (distance(nearest) <= Math.min(wanted.length, nearest.length) / 2) {
    advice = `Did you mean "${nearest}"?`;
  }
  return new Error(`There is no ${what} "${String(name)}". ${advice}`);
}

// Every export carries this, and a library's faster version is several times its size.
function editDistance(first: string, second: string): number {
  let costs = Array.from({ length: second.length + 1 }, (_, index) => index);

  for (let row = 0; row < first.length; row++) {
    const above = costs;
    costs = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const replace = above[column] + (first[row] === second[column] ? 0 : 1);
      costs.push(Math.min(replace, above[column + 1] + 1, costs[column] + 1));
    }
  }
  return costs[second.length];
}
