kind: write
list:
  - rule: A `next` link is followed, and its page is added to the end of the list
    tests: [a second page is added]
  - rule: That goes on to the last page, however many there are
    tests: [every page is listed]
  - rule: "`next` is found wherever it comes among the header's entries"
    tests: [among other links]
  - rule: Every request has the headers from step 2
    tests: [the same headers]
  - rule: If any page fails, the whole call rejects, with the usual error
    tests: [a page that fails]
  - rule: A link to another origin is a `ForeignLinkError`, and is not visited
    tests: [another server]
bugs:
  - says: never follows a link
    rule: 1
    try: Serve two pages, and expect the names from both.
    file: repos.ts
    find: url = nextPage(response.headers, origin);
    replace: |-
      nextPage(response.headers, origin);
      url = undefined;
  - says: puts each new page in front of the ones before it
    rule: 1
    try: Give the pages different names, and compare the whole list.
    file: repos.ts
    find: repos.push(
    replace: repos.unshift(
  - says: stops after the second page
    rule: 2
    try: Two pages cannot tell an `if` from a loop.
    file: repos.ts
    find: while (url) {
    replace: for (let page = 1; url && page <= 2; page++) {
  - says: finds the next link only when it comes first in the header
    rule: 3
    try: Put another entry, such as `last`, in front of it.
    file: paging.ts
    find: NEXT = /<
    replace: NEXT = /^<
  - says: finds the next link only when it comes last in the header
    rule: 3
    try: Put another entry, such as `last`, after it.
    file: paging.ts
    find: rel="next"/
    replace: rel="next"$/
  - says: sends the token with the first page only
    rule: 4
    try: Look at the headers of a later request.
    file: repos.ts
    find: fetch(url, init)
    replace: "fetch(url, url === first ? init : { headers: headersFor({}) })"
  - says: says which format it wants on the first page only
    rule: 4
    try: Look at both headers of a later request.
    file: repos.ts
    find: url = nextPage(
    replace: |-
      init.headers.delete("accept");
      url = nextPage(
  - says: returns what it has so far when a later page fails
    rule: 5
    file: repos.ts
    find: repos.push(
    replace: |-
      if (!response.ok && url !== first) break;
      repos.push(
  - says: rejects with an ordinary Error when a later page fails
    rule: 5
    try: Any error is not enough. Expect its class.
    file: repos.ts
    find: repos.push(
    replace: |-
      if (!response.ok && url !== first) throw new Error("a page failed");
      repos.push(
  - says: follows a link to another server, token and all
    rule: 6
    try: Start a second server, and link to that.
    file: paging.ts
    find: throw new ForeignLinkError(`will not follow a link to ${next}`);
    replace: ""
  - says: refuses another server's page only after it has asked for it
    rule: 6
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
  - says: quietly stops at a link to another server
    rule: 6
    try: Would your test fail if the call did not reject at all?
    file: paging.ts
    find: throw new ForeignLinkError(`will not follow a link to ${next}`);
    replace: return undefined;
  - says: refuses a link to another server with an ordinary Error
    rule: 6
    try: Any error is not enough. Expect its class.
    file: paging.ts
    find: new ForeignLinkError(
    replace: new Error(
rewrites:
  - says: words and names its errors differently, and adds a query string and headers
    edits:
      - file: paging.ts
        find: will not follow a link to ${next}
        replace: no luck
      - file: errors.ts
        find: override name = "ForeignLinkError";
        replace: ""
      - file: errors.ts
        find: override name = "ApiError";
        replace: ""
      - file: errors.ts
        find: the server answered ${status}
        replace: no luck
      - file: errors.ts
        find: override name = "DecodeError";
        replace: override message = "no luck";
      - file: repos.ts
        find: /repos`
        replace: /repos?per_page=100`
      - file: repos.ts
        find: "{ accept:"
        replace: '{ "user-agent": "kata-workbook", "content-type": "application/json", "cache-control": "no-cache", "x-github-api-version": "2022-11-28", accept:'
