import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { Caller } from "../platform";

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** What shows that a request comes from a page which this launch opened. */
export class LaunchSecret {
  private readonly value = randomBytes(24).toString("hex");

  /** The page sends it back as it is, so a suffix tells the shell's windows apart. */
  for(caller: Caller): string {
    return caller === undefined ? this.value : `${this.value}.${caller}`;
  }

  /** Undefined for a wrong secret. Comparing digests takes the same time however much of it is right. */
  check(presented = ""): { caller: Caller } | undefined {
    const [value, caller] = presented.split(".");
    return timingSafeEqual(digest(value), digest(this.value)) ? { caller } : undefined;
  }
}
