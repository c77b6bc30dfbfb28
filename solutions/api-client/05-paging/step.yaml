kind: write
bugs:
  - says: stops after the second page
    try: Two pages cannot tell an `if` from a loop.
    file: repos.ts
    find: while (url) {
    replace: for (let page = 1; url && page <= 2; page++) {
  - says: finds the next link only when it comes first in the header
    try: Put a `prev` link in front of it.
    file: paging.ts
    find: NEXT = /<
    replace: NEXT = /^<
  - says: sends the token with the first page only
    try: Look at the headers of a later request.
    file: repos.ts
    find: fetch(url, init)
    replace: "fetch(url, url === first ? init : { headers: headersFor({}) })"
  - says: returns what it has so far when a later page fails
    file: repos.ts
    find: repos.push(
    replace: |-
      if (!response.ok && url !== first) break;
      repos.push(
  - says: follows a link to another server, token and all
    try: Start a second server, and link to that.
    file: paging.ts
    find: throw new ForeignLinkError(`will not follow a link to ${next}`);
    replace: ""
  - says: refuses another server's page only after it has asked for it
    try: The right error is not enough. Was the second server called?
    edits:
      - file: paging.ts
        find: throw new ForeignLinkError(`will not follow a link to ${next}`);
        replace: ""
      - file: repos.ts
        find: import { nextPage } from "./paging.ts";
        replace: |-
          import { ForeignLinkError } from "./errors.ts";
          import { nextPage } from "./paging.ts";
      - file: repos.ts
        find: repos.push(
        replace: |-
          if (new URL(url).origin !== origin) throw new ForeignLinkError(url);
          repos.push(
rewrites:
  - says: words the refusal differently
    file: paging.ts
    find: will not follow a link to ${next}
    replace: the next page is somewhere else
