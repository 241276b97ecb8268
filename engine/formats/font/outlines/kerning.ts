// The kerning of pairs, from the tables that fontkit has read. Its own layout would take seconds for the pairs
// of a few hundred letters, and would join some into ligatures.
import type { Font } from "fontkit";

interface Lazy<Item> {
  get(index: number): Item | undefined;
}

interface GlyphRange {
  start: number;
  end: number;
}

interface Adjustment {
  value1?: { xAdvance?: number };
}

interface Coverage {
  glyphs?: number[];
  rangeRecords?: (GlyphRange & { startCoverageIndex: number })[];
}

interface Classes {
  startGlyph?: number;
  classValueArray?: number[];
  classRangeRecord?: (GlyphRange & { class: number })[];
}

interface PairTable {
  coverage: Coverage;
  pairSets?: Lazy<(Adjustment & { secondGlyph: number })[]>;
  classDef1?: Classes;
  classDef2?: Classes;
  classRecords?: Lazy<Lazy<Adjustment>>;
}

interface Lookup {
  lookupType: number;
  subTables: (PairTable & { lookupType?: number; extension?: PairTable })[];
}

interface KerningTables {
  GPOS?: {
    featureList?: { tag: string; feature: { lookupListIndexes: number[] } }[];
    lookupList: Lazy<Lookup>;
  };
  kern?: {
    tables: {
      version: number;
      coverage: { horizontal?: boolean; vertical?: boolean; crossStream?: boolean };
      subtable?: { pairs?: { left: number; right: number; value: number }[] };
    }[];
  };
}

/** In the font's units, between two glyphs. */
type Visit = (left: number, right: number, amount: number) => void;

const PAIR_ADJUSTMENT = 2;

function rangeWith<Range extends GlyphRange>(glyph: number, ranges?: Range[]): Range | undefined {
  return ranges?.find(({ start, end }) => glyph >= start && glyph <= end);
}

function placeIn({ glyphs, rangeRecords }: Coverage, glyph: number): number {
  const range = rangeWith(glyph, rangeRecords);
  return range ? range.startCoverageIndex + glyph - range.start : (glyphs?.indexOf(glyph) ?? -1);
}

function classOf(glyph: number, classes?: Classes): number {
  const listed = classes?.classValueArray?.[glyph - (classes.startGlyph ?? 0)];
  return listed ?? rangeWith(glyph, classes?.classRangeRecord)?.class ?? 0;
}

/** Within a lookup, the first table that speaks of a pair decides it. */
function visitLookup(tables: readonly PairTable[], glyphs: ReadonlySet<number>, visit: Visit): void {
  const rightClasses = tables.map(({ classDef2 }) => {
    const byClass = new Map<number, number[]>();
    for (const glyph of classDef2 ? glyphs : []) {
      const kind = classOf(glyph, classDef2);
      if (!byClass.has(kind)) byClass.set(kind, []);
      byClass.get(kind)?.push(glyph);
    }
    return byClass;
  });

  for (const left of glyphs) {
    const decided = new Set<number>();
    for (const [index, table] of tables.entries()) {
      const place = placeIn(table.coverage, left);
      if (place < 0) continue;

      for (const { secondGlyph, value1 } of table.pairSets?.get(place) ?? []) {
        if (glyphs.has(secondGlyph) && !decided.has(secondGlyph))
          visit(left, secondGlyph, value1?.xAdvance ?? 0);
        decided.add(secondGlyph);
      }
      if (!table.classRecords) continue;

      const row = table.classRecords.get(classOf(left, table.classDef1));
      for (const [kind, members] of rightClasses[index]) {
        const amount = row?.get(kind)?.value1?.xAdvance;
        if (amount) for (const right of members) if (!decided.has(right)) visit(left, right, amount);
      }
      break;
    }
  }
}

/** A pair may be visited more than once, and its amounts then add up. GPOS is preferred to the older kern table. */
export function eachKerningPair(font: Font, glyphs: ReadonlySet<number>, visit: Visit): void {
  const { GPOS, kern } = font as Font & KerningTables;
  const features = GPOS?.featureList?.filter(({ tag }) => tag === "kern") ?? [];
  const lookups = new Set(features.flatMap(({ feature }) => feature.lookupListIndexes));

  for (const index of lookups) {
    const { lookupType, subTables = [] } = GPOS?.lookupList.get(index) ?? {};
    const tables = subTables.filter((table) => (table.lookupType ?? lookupType) === PAIR_ADJUSTMENT);
    visitLookup(
      tables.map((table) => table.extension ?? table),
      glyphs,
      visit,
    );
  }

  for (const { coverage, subtable } of lookups.size > 0 ? [] : (kern?.tables ?? [])) {
    if (coverage.horizontal === false || coverage.vertical || coverage.crossStream) continue;
    for (const { left, right, value } of subtable?.pairs ?? []) {
      if (glyphs.has(left) && glyphs.has(right)) visit(left, right, value);
    }
  }
}
