# Every word of the game in English. ru.yaml has the same keys.
language: English

labels:
  subtitle: a tale of the longest night
  new-game: New game
  continue: Continue
  options: Options
  ask-name: What is your name?
  usual-name: Wren
  letters: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz- "
  begin: Begin
  back: Back
  bag: Bag
  save: Save
  saved: Saved
  quit: Title screen
  language: Language
  music-volume: Music
  volume: Volume
  controls: Controls
  press: Press a key
  reset: Usual keys
  up: Up
  down: Down
  left: Left
  right: Right
  use: Talk
  menu: Bag
  the-end: The End
  thanks: Keep warm, {name}!
  # Rooms
  village: Hollowpine
  bakery: The bakery
  forest: Whistling Wood
  cave: The dark cave
  lair: The dragon's bed
  # Items
  bun: Honey bun
  lantern: Lantern
  key: Brass key
  scarf: Gran's scarf
  ember: Ember
  # Answers
  accept: I'll go!
  hesitate: Why me?
  yes-please: Yes, please
  no-thanks: No, thank you
  demand: Hand over the fire!
  give-scarf: Take my scarf.
  give-bun: Have a warm bun.

# Each line is one page of talk. A word and a colon before it name the speaker.
# {name} is the player's name, and code/skin.ts lists the [tags].
lines:
  prologue: On the longest night of the year, the [gold]beacon[/gold] shows the sun its way home.
  sneeze: "[shake]AAA... AAA... CHOO![/shake]"
  beacon-out: |
    Gran: Oh, {name}! Without the beacon, morning will never find us.
    Gran: Only [gold]dragon fire[/gold] can light it. Someone must climb to the cave and ask.
  why-me: "Gran: Because my knees are eighty years old, dear, and yours are not."
  take-scarf: "Gran: Wrap up warm, then. And see the [gold]baker[/gold] before you go."
  how-to: Press [gold]{use}[/gold] to talk and [gold]{menu}[/gold] for your bag, or tap where you want to go.
  gran: "Gran: East through the wood, {name}. And mind your manners with the dragon."
  beacon: The beacon is as cold as a stone.
  home: Home. Your bed will have to wait.
  snowman: He seems to be the only one who likes the weather.
  village-sign: East to Whistling Wood. Do not pet the [ice]wisps[/ice].
  pip: |
    Pip: I didn't lose the [gold]lantern[/gold]. I hid it, past the frozen pond.
    Pip: Then the [ice]wisps[/ice] came. They are slow, so keep moving!
  pip-thanks: "Pip: You found it! Was my snowman still on guard?"
  baker: "Baker: Up the mountain, on an empty stomach? Will you take a bun?"
  baker-yes: "Baker: Eat it if the frost bites. Or share it. That warms you too."
  baker-no: "Baker: No? In thirty years, nobody has ever said no."
  baker-again: "Baker: You'll want a light in that cave. [gold]Pip[/gold] had the lantern last."
  oven: Good enough for buns, but the beacon needs dragon fire.
  shelf: Tomorrow's bread, if there is a tomorrow.
  cat: "Cat: [wave]Mrrrrrp.[/wave]"
  guard: A note on his hat says "NO LANTERN HERE. Pip."
  cave-sign: Dragon sleeping. No salesmen, no knights.
  too-dark: It is pitch dark in there. You need a [gold]lantern[/gold].
  locked: The gate is locked. The [gold]key[/gold] must be somewhere in the cave.
  found: You got the [gold]{item}[/gold]!
  empty: There is nothing left but frost.
  frozen: Too cold! You stumble back, and rub your hands until you can feel them.
  dragon: |
    Dragon: [wave]Sniff.[/wave] Did I blow something out? I'm so sorry.
    Dragon: I've caught a cold, and I can't make so much as a spark.
  dragon-demand: "Dragon: Shouting won't help. I am simply [ice]too c-c-cold[/ice]."
  dragon-scarf: "Dragon: For me? In nine hundred years, nobody has knitted me anything."
  dragon-bun: "Dragon: Honey! Oh, that goes all the way down to the tail."
  dragon-warm: "Dragon: My fire is back! Take this, {name}, and hold on tight. I'll fly you home."
  homecoming: "Gran: There you are! Quickly, dear, the ember!"
  dawn: And far away, the sun saw a small light in the snow, and turned for home.
  ending-scarf: "Gran: It suits him. I shall need a lot more wool for the socks."
  ending-bun: "Gran: He is staying for breakfast? Somebody warn the baker."

# What the bag says of each item.
about:
  bun: Still warm. Eat it to get your hearts back.
  lantern: It lights the way, but not round corners.
  key: It opens the gate in the cave.
  scarf: Long enough for a very long neck.
  ember: A small piece of dragon fire.
