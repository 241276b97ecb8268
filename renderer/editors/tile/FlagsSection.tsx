import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../base/ui/Button";
import { Checkbox } from "../../base/ui/Field";
import { askText } from "../../base/ui/questions";
import { useTileSet } from "../../parts/pictures/tile-set";
import { Section } from "../../parts/sidebar/Section";

const KNOWN = new Map([
  ["solid", "Solid"],
  ["one-way", "One-way"],
]);

interface FlagsSectionProps {
  flags: readonly string[];
  setFlag(flag: string, on: boolean): void;
}

export function withFlag(flags: readonly string[], flag: string, on: boolean): string[] {
  const others = flags.filter((other) => other !== flag);
  return on ? [...others, flag] : others;
}

/** The flags that the engine knows, and any that a tile of this game has. */
export function FlagsSection({ flags, setFlag }: FlagsSectionProps): ReactNode {
  const inUse = [...useTileSet().values()].flatMap((tile) => tile.flags);
  const offered = [...new Set([...KNOWN.keys(), ...[...inUse, ...flags].sort()])];

  async function addFlag(): Promise<void> {
    const complain = (word: string) =>
      /^[\p{L}\p{N}_-]+$/u.test(word) ? undefined : "A flag is one word, such as ladder.";
    const flag = await askText({
      title: "New flag",
      label: "A word for your cart to ask about",
      confirm: "Add",
      complain,
    });
    if (flag) setFlag(flag, true);
  }

  return (
    <Section
      title="Flags"
      actions={<IconButton small icon={Plus} label="Add a flag of your own…" onClick={addFlag} />}
    >
      <div className="flags">
        {offered.map((flag) => (
          <Checkbox
            key={flag}
            label={KNOWN.get(flag) ?? flag}
            checked={flags.includes(flag)}
            onChange={(on) => setFlag(flag, on)}
          />
        ))}
      </div>
    </Section>
  );
}
