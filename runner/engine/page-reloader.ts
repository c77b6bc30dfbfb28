// An open page of Vitest UI adds rows and renames them. It never drops one, or turns a test into a group.
// When a sheet needs either, the page is told to load again. Its address keeps the reader's place.
import type { ServerResponse } from "node:http";
import type { Connect } from "vite";

type Tree = readonly ({ title: string } | { title: string; rows: Tree })[];

const EVENTS = "/__kata__/edition";

const canGrowInto = (was: Tree, now: Tree): boolean =>
  was.every((row, index) => {
    const next = now[index];
    if (!next) return false;
    return "rows" in row ? "rows" in next && canGrowInto(row.rows, next.rows) : !("rows" in next);
  });

export class PageReloader {
  readonly #shown = new Map<string, Tree>();
  readonly #pages = new Set<ServerResponse>();
  #edition = 0;
  #due = false;

  /** These rows are about to be run. */
  note(sheet: string, rows: Tree): void {
    this.#due ||= !canGrowInto(this.#shown.get(sheet) ?? [], rows);
    this.#shown.set(sheet, rows);
  }

  runEnded(): void {
    if (!this.#due) return;
    this.#due = false;
    this.#edition++;
    for (const page of this.#pages) this.#tell(page);
  }

  /** `base` is the path of the page. */
  middleware(base: string): Connect.NextHandleFunction {
    return ({ url = "" }, response, next) => {
      if (url === EVENTS) {
        this.#pages.add(response.on("close", () => this.#pages.delete(response)));
        return this.#tell(response.writeHead(200, { "content-type": "text/event-stream" }));
      }
      if (url.split("?")[0] === base) {
        const script = `<script>new EventSource("${EVENTS}").onmessage = ({ data }) => data === "${this.#edition}" || location.reload()</script>`;
        const write = response.write.bind(response);
        response.write = (html: unknown): boolean => write(String(html).replace("</head>", `${script}</head>`));
      }
      next();
    };
  }

  #tell(page: ServerResponse): void {
    page.write(`data: ${this.#edition}\n\n`);
  }
}
