// Where a line may break in Japanese and Chinese, which put no spaces between words.

/** Ideographs, kana and full-width signs. Korean has spaces, and breaks at them. */
const UNSPACED = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff9f\u{20000}-\u{3ffff}]/u;
/** Closing brackets, stops, small kana, and marks that lengthen or repeat what is before them. */
const NEVER_FIRST =
  /[ !%),.:;?\]}»’”°‐–—‥…、。々〉》」』】〕〗〙〜〟〻ぁぃぅぇぉっゃゅょゎゕゖ\u3099-ゞ゠ァィゥェォッャュョヮヵヶ・ーヽヾㇰ-ㇿ！％），．：；？］｝～｠｡｣-ｰﾞﾟ]|[\ufe00-\ufe0f]/;
/** Opening brackets, and signs that stand before a number. */
const NEVER_LAST = /[ #$([{£¥«‘“〈《「『【〔〖〘〝＃＄（［｛｟｢￡￥]/;

/** Cuts a run of text that has no spaces, but for leading ones, into the pieces that stay on one line. */
export function unbrokenPieces(word: string): string[] {
  if (!UNSPACED.test(word)) return [word];

  const pieces = [""];
  let before = " ";
  for (const letter of word) {
    const mayBreak = UNSPACED.test(before + letter);
    if (mayBreak && !NEVER_LAST.test(before) && !NEVER_FIRST.test(letter)) pieces.push("");
    pieces[pieces.length - 1] += letter;
    before = letter;
  }
  return pieces;
}
