import vm from "node:vm";

const CALL = new vm.Script("work()");
const caller = vm.createContext();

/** Runs `work`, and says whether it finished. Past the limit it is stopped where no `catch` can see it. */
export function finishesWithin(milliseconds: number, work: () => void): boolean {
  caller.work = work;
  try {
    CALL.runInContext(caller, { timeout: milliseconds, displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    caller.work = undefined;
  }
}
