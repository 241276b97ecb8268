import { expect, test } from "vitest";
import { LIMITS } from "./limits";
import { decodeText, encodeText } from "./text";

const TEXT = "café €\nb\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark and CRLF", Buffer.from("\ufeffcafé €\r\nb\r\n")],
  ["CR", Buffer.from("café €\rb\r")],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["Windows-1252", Buffer.from("caf\xe9 \x80\r\nb\r\n", "latin1")],
])("%s is read, and saved as it came", (_, bytes) => {
  const { text, style } = decodeText(bytes, "a");
  expect(text).toBe(TEXT);
  expect([...encodeText(text, style)]).toEqual([...bytes]);
});

test("Windows-1252 is a guess, so it gets a warning", () => {
  expect(decodeText(Buffer.from("a\nb\xe9", "latin1"), "a").warnings).toMatchObject([{ line: 2, column: 2 }]);
});

test("one stray byte in UTF-8 is pointed out", () => {
  const { warnings } = decodeText(Buffer.concat([Buffer.from("éé\nb"), Buffer.of(0xe9)]), "a");
  expect(warnings).toMatchObject([
    { line: 2, column: 2, message: expect.stringContaining("this character") },
  ]);
});

test("a character that Windows-1252 lacks moves the file to UTF-8, with its line endings", () => {
  const bytes = encodeText("é🐢\n", { encoding: "windows-1252", bom: false, newline: "\r\n" });
  expect(Buffer.from(bytes).toString()).toBe("é🐢\r\n");
});

test.each([
  [new Uint8Array(64), /a:1:1: .*only zero bytes/],
  [Buffer.from("ab\nc\0de"), /a:2:2: .*zero byte/],
  [Buffer.from("\xef\xbb\xbfa\nb\xe9", "latin1"), /a:2:2: .*UTF-8/],
  [Buffer.from("\ufeffab", "utf16le").subarray(0, 5), /a:1:2: .*UTF-16/],
])("damaged bytes are refused with their place", (bytes, cause) => {
  expect(() => decodeText(bytes, "a")).toThrow(cause);
});

test("a text over the limit is neither read nor written", () => {
  expect(() => decodeText(new Uint8Array(LIMITS.textBytes + 1), "a")).toThrow(/limit is 32 MB/);
  expect(() => encodeText("a".repeat(LIMITS.textBytes + 1))).toThrow(/limit is 32 MB/);
});
