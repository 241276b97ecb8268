import { refusal } from "../refusals";

/** Counts something that a short file can ask a great deal of, and refuses before it is taken. */
export type Allowance = (amount: number) => void;

/** `excess` says what is too much, up to the number: "its cels hold more pixels than". */
export function allowance(file: { path: string }, limit: number, excess: string): Allowance {
  let taken = 0;
  return (amount) => {
    taken += amount;
    if (taken > limit) throw refusal(file, `${excess} the limit of ${limit}. Split it into smaller files`);
  };
}
