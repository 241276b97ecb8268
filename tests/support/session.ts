// The preview's session, with its display, devices and time stood in for. Time is the test's fake timers.
import { Session } from "../../renderer/preview/frame/session/session";
import { NO_PROGRAM, programChange } from "../../renderer/preview/messages/program-changes";

const CONTROLS = { paused: false, overlays: { fps: false, pipeline: false, palette: false }, speed: 1 };

export function startSession(makeWorker, data, controls) {
  const world = { workers: [], shown: [], heard: [], saves: [], input: [], status: {}, seeds: 0 };
  const session = new Session(
    {
      time: {
        now: () => Date.now(),
        onNextFrame: (action) => setTimeout(() => action(Date.now()), 16),
        after(delay, action) {
          const timer = setTimeout(action, delay);
          return () => clearTimeout(timer);
        },
      },
      takeWorker: (listener) => world.workers[world.workers.push(makeWorker(listener)) - 1],
      newSeed: () => ++world.seeds,
      realTime: () => Date.now(),
      pollInput: () => world.input.splice(0),
      resetInput() {},
      askDevices: (requests) => Object.assign(world, { requests }),
      show: (picture) => world.shown.push(picture),
      hear: (mix) => world.heard.push(mix),
      setAudible: (isAudible) => Object.assign(world, { isAudible }),
      loadSounds() {},
      log() {},
      reveal: (insight) => Object.assign(world, insight),
      save: (saved) => world.saves.push(saved),
      report: (status) => Object.assign(world, { status }),
    },
    data,
    { by: "yesterday" },
    { ...CONTROLS, ...controls },
  );

  let built = NO_PROGRAM;
  function edit(program, origin = { how: "typed" }) {
    session.changeCode(programChange(built, program), origin);
    built = program;
  }
  const control = (changes) => session.setControls({ ...CONTROLS, ...controls, ...changes });
  return {
    session,
    world,
    edit,
    control,
    pause: () => control({ paused: true }),
    last: () => world.shown.at(-1),
  };
}
