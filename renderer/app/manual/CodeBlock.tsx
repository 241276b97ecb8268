import { Check, Copy } from "lucide-react";
import { Highlight } from "prism-react-renderer";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../base/ui/Button";
import { reportFailure } from "../../base/ui/toasts";

/** The colours come from manual.css, so they follow the studio's theme. */
const NO_THEME = { plain: {}, styles: [] };

export function CodeBlock({
  code,
  language,
  isCopyable,
}: {
  code: string;
  language: string;
  isCopyable: boolean;
}): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const copy = (): unknown => navigator.clipboard.writeText(code).then(() => setCopied(true), reportFailure);

  return (
    <div
      className={isCopyable ? "code-block" : "code-block signature"}
      onPointerLeave={() => setCopied(false)}
    >
      <Highlight code={code.trimEnd()} language={language} theme={NO_THEME}>
        {({ tokens, getTokenProps }) => (
          <pre>
            {tokens.flatMap((line, row) => [
              ...line.map((token, column) => {
                const key = `${row}:${column}`;
                return token.empty ? "" : <span key={key} {...getTokenProps({ token })} />;
              }),
              "\n",
            ])}
          </pre>
        )}
      </Highlight>
      {isCopyable && <IconButton small icon={isCopied ? Check : Copy} label="Copy the code" onClick={copy} />}
    </div>
  );
}
