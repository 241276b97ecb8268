/** On a function: the object with all that it can see. A snapshot follows only functions that have one. */
export const SCOPE = /* @__PURE__ */ Symbol("scope");

/** Lets a snapshot reach what a function of ours keeps. All that it may change must be in `state`. */
export function holding<Work extends object>(state: object, work: Work): Work {
  return Object.assign(work, { [SCOPE]: state });
}
