import { expect, test, vi } from "vitest";
import { playWidget } from "../../../tests/support/widgets";
import { Actions, Dialogue } from "../index";

function play(device, options) {
  const player = playWidget((game) => new Dialogue(game, options), { device });
  const isPointer = device === "mouse" || device === "touch";
  const goOn = () => (isPointer ? player.click({ x: 5, y: 5 }) : player.press("primary"));
  return { ...player, dialogue: player.widget, isPointer, goOn };
}

test.each(["keys", "gamepad", "mouse", "touch"])(
  "by %s a press finishes the typing, and the next goes on",
  (device) => {
    const { dialogue, step, goOn, press, click, isPointer } = play(device);
    const heard = [];
    dialogue.say("One\nTwo\nThree\nA second page").then(() => heard.push("said"));
    dialogue.ask("Well?", ["Yes", "No"]).then((choice) => heard.push(choice));
    step();

    for (let presses = 0; presses < 3; presses++) goOn();
    expect(heard).toEqual([]);
    goOn();
    expect(heard).toEqual(["said"]);

    goOn();
    step();
    if (isPointer) click({ x: 220, y: 95 });
    else press("down", "primary");
    step();
    expect([heard, dialogue.isOpen]).toEqual([["said", 1], false]);
  },
);

test("it types at its speed, with a sound, and tags take no time", () => {
  const sound = {};
  const { dialogue, game, wait } = play("keys", { speed: 10, skin: { styles: { red: { color: 8 } } } });
  const played = vi.spyOn(game.audio, "play").mockReturnValue(undefined);
  dialogue.say("ab [red]cd[/red]", { sound });
  wait(19);
  expect(played).toHaveBeenCalledTimes(2);
  wait(12);
  expect(played.mock.calls).toEqual(Array(4).fill([sound]));
});

test("a style carries over to the next page", () => {
  const { dialogue, goOn, step, frame } = play("keys", {
    lines: 1,
    speed: Infinity,
    skin: { styles: { green: { color: 11 } } },
  });
  dialogue.say("[green]One\nTwo[/green]");
  step();
  goOn();
  expect(frame()).toContain(11);
});

test("the press that opens it skips nothing, and the one that closes it does not open it again", () => {
  let talks = 0;
  const { press } = playWidget((game) => {
    const dialogue = new Dialogue(game);
    const talk = () => game.input.justPressed("primary") && dialogue.say(`Talk number ${++talks}`);
    return {
      update() {
        if (!dialogue.isOpen) talk();
        dialogue.update();
        if (talks > 0 && !dialogue.isOpen) talk();
      },
    };
  });
  press("primary", "primary", "primary");
  expect(talks).toBe(1);
  press("primary");
  expect(talks).toBe(2);
});

test("closing drops what is waiting", () => {
  const { dialogue, goOn, frame } = play("keys");
  const said = vi.fn();
  dialogue.say("Hello").then(said);
  dialogue.close();
  goOn();
  expect([said.mock.calls.length, dialogue.isOpen, new Set(frame()).size]).toEqual([0, false, 1]);
});

test("a question with no choices is explained", () => {
  expect(() => play("keys").dialogue.ask("Well?", [])).toThrow("choices");
});

test("it goes on and chooses by an action's key, wherever the player has moved that", () => {
  let actions = null;
  const { widget, key, step } = playWidget((game) => {
    actions = new Actions(game, { talk: ["KeyT"] });
    return new Dialogue(game, () => ({ speed: Infinity, accept: actions.controls("talk") }));
  });
  actions.rebind("talk");
  step();
  key("KeyE");
  expect(actions.controls("talk")).toEqual(["KeyE"]);

  const heard = [];
  widget.say("Hello").then(() => heard.push("said"));
  widget.ask("Well?", ["Yes", "No"]).then((choice) => heard.push(choice));
  key("KeyT", "KeyT");
  expect(heard).toEqual([]);
  key("KeyE", "KeyT", "KeyE");
  expect(heard).toEqual(["said", 0]);
});
