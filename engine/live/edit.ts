// Puts a new build into a running cart.

import { Census } from "./census";
import { matchSites } from "./matching";
import type { LoadedModule, Modules } from "./modules";
import { type CartModule, PACKAGE, type Program, type SiteOutline } from "./program";
import { Renames } from "./renames";
import { IN_SETUP, ModuleVersion, Site } from "./site";
import { type EditContext, SiteChange } from "./site-change";
import { type Miss, Verdict } from "./verdict";

export function runsTheSame(first: CartModule | undefined, second: CartModule | undefined): boolean {
  return first?.code === second?.code && first?.links === second?.links;
}

function nextVersion({ id, outlines, sites }: ModuleVersion, source: CartModule): ModuleVersion {
  const after: SiteOutline[] = JSON.parse(source.outline);
  const pairs = matchSites(outlines, after);
  return new ModuleVersion(
    id,
    source,
    after,
    after.map((_, index) => sites[pairs.get(index) ?? -1] ?? new Site()),
  );
}

/** A closure that has no name, and whose code is gone, goes on as it was for as long as something holds it. */
function noteOrphans(old: ModuleVersion, next: ModuleVersion, { census, verdict }: EditContext): void {
  const kept = new Set(next.sites);
  for (const [index, site] of old.sites.entries()) {
    if (kept.has(site) || !census.held.has(site)) continue;

    let [outer, isNameless] = [index, false];
    for (; !kept.has(old.sites[outer]); outer = old.outlines[outer].parent)
      isNameless = old.outlines[outer].key.includes("(");
    if (isNameless) verdict.missIn(old.id, next.outlines[next.sites.indexOf(old.sites[outer])].line, false);
  }
}

/** `objects` is all that is alive in the game. It throws what the cart's new code throws. */
export function applyEdit(
  modules: Modules,
  program: Program,
  objects: Iterable<object>,
  tick: number,
): Miss[] {
  const context: EditContext = {
    census: new Census(objects),
    renames: new Renames(),
    verdict: new Verdict(),
    tick,
  };
  const versions = new Map<LoadedModule, ModuleVersion>();

  for (const [id, source] of Object.entries(program.modules)) {
    const module = modules.loaded.get(id);
    if (!module || runsTheSame(module.version.source, source)) continue;

    if (!module.hasRun) modules.loaded.delete(id);
    else if (id.startsWith(PACKAGE)) context.verdict.missIn("package.json", 1, true);
    else versions.set(module, nextVersion(module.version, source));
  }

  const changesOf = ({ sites, outlines }: ModuleVersion): SiteChange[] =>
    sites.flatMap((site, index) => (site.version ? new SiteChange(site, outlines[index], context) : []));
  const changes = new Map([...versions].map(([module, version]) => [module, changesOf(version)]));

  // Any value, in any file, may be worked out from one that has changed.
  const isRelinked = [...versions].some(([{ version }, { source }]) => version.source.links !== source.links);
  const withDerived = isRelinked || [...changes.values()].flat().some(({ changesValues }) => changesValues);
  const edited = new Set([...versions.values()].map(({ id }) => id));
  for (const [id, module] of withDerived ? modules.loaded : []) {
    if (changes.has(module) || !module.hasRun || !(id in program.modules) || id.startsWith(PACKAGE)) continue;

    const { sites, links } = module.version;
    const canName = links.imports.some((one) => edited.has(one.id));
    const affected = sites.filter(
      ({ outline, ranAt }) =>
        (canName && ranAt === IN_SETUP) || outline.values.some(({ isDerived }) => isDerived),
    );
    changes.set(
      module,
      affected.map((site) => new SiteChange(site, site.outline, context)),
    );
  }

  const all = [...changes.values()].flat();
  for (const change of all) change.readOldValues(withDerived);
  for (const [{ version }, next] of versions) noteOrphans(version, next, context);

  modules.link(program, [...versions.values()]);
  for (const change of all) change.prepare();
  modules.run(program.entry, (module) => {
    for (const change of changes.get(module) ?? []) change.apply();
  });

  for (const change of all) change.judge();
  return context.verdict.misses();
}
