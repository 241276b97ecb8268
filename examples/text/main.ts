// `print` writes text, and `measureText` tells how much room it will take.
import { clamp, defineCart, type TextStyles } from "tortuga";

const GREETING = "[rainbow][wave]Hello, world![/wave][/rainbow]";
const COLORS = [8, 9, 10, 11, 12, 14];
const ALIGNMENTS = ["left", "center", "right"] as const;
const STORIES = [
  "A turtle set out to post a [red]letter[/red]. By the time she reached the café on the corner, " +
    "the reply had already come: [reply]«Merci! [shiver][red]♥[/red][/shiver] See you next spring.»[/reply]",
  "Żółwica poszła wysłać [red]list[/red]. Zanim doszła do kawiarni na rogu, " +
    "odpowiedź już czekała: [reply]„Dziękuję! [shiver][red]★[/red][/shiver] Do zobaczenia wiosną”.[/reply]",
  "Черепаха пошла отправить [red]письмо[/red]. Пока она дошла до кафе на углу, " +
    "уже пришёл ответ: [reply]«Спасибо! [shiver][red]♦[/red][/shiver] Увидимся весной».[/reply]",
  "Μια χελώνα πήγε να στείλει ένα [red]γράμμα[/red]. Ώσπου να φτάσει στη γωνία, " +
    "η απάντηση είχε ήδη έρθει: [reply]«Ευχαριστώ! [shiver][red]♪[/red][/shiver] Τα λέμε την άνοιξη».[/reply]",
  "カメが[red]てがみ[/red]をだしにいきました。かどのカフェについたころには、もうへんじがとどいていました。" +
    "[reply]「ありがとう！[shiver][red]♥[/red][/shiver]またはるにあいましょう。」[/reply]",
];

export default defineCart((game) => {
  const { screen, input } = game;
  let wrap = 200;
  let alignment = 0;
  let story = 0;

  /** Each name is a tag. A function is asked for every letter, so each can have its own height and colour. */
  const styles: TextStyles = {
    red: { color: 8 },
    reply: { color: 1 },
    rainbow: (index) => ({ color: COLORS[index % COLORS.length] }),
    wave: (index) => ({ y: Math.sin(game.time * 4 - index * 0.6) * 6 }),
    shiver: () => ({ y: Math.sin(game.time * 12) }),
  };

  /** The paper is measured from the text, so it fits however the lines break. */
  function drawStory(): void {
    const options = { wrap, align: ALIGNMENTS[alignment], styles };
    const { height } = screen.measureText(STORIES[story], options);
    const x = (screen.width - wrap) / 2;
    const y = 138 - height / 2;

    screen.fillRoundedRect(x - 7, y - 5, wrap + 20, height + 16, 4, 2);
    screen.fillRoundedRect(x - 10, y - 8, wrap + 20, height + 16, 4, 7);
    screen.print(STORIES[story], x, y, 2, options);
  }

  return {
    update() {
      if (input.pressed("left")) wrap -= 2;
      if (input.pressed("right")) wrap += 2;
      wrap = clamp(wrap, 100, 280);

      if (input.justPressed("primary")) alignment = (alignment + 1) % ALIGNMENTS.length;
      if (input.justPressed("secondary")) story = (story + 1) % STORIES.length;
    },

    render() {
      screen.clear(1);
      screen.print(GREETING, screen.width / 2, 22, 7, { align: "center", scale: 4, outline: 0, styles });
      drawStory();
      screen.print(`{ wrap: ${wrap}, align: "${ALIGNMENTS[alignment]}" }`, 160, 202, 15, { align: "center" });

      screen.fillRect(0, 224, screen.width, 16, 0);
      screen.print("← →: narrower, wider    Z: align    X: language", 8, 227, 6);
    },
  };
});
