kind: write
subject: a version of fetchFeed
list:
  - rule: A status in the 400s rejects with an `HttpError`, whatever the body says
    tests: [is an HttpError]
  - rule: The error holds the `status` that the server sent
    tests: [holds the status]
  - rule: The 500s fail in the same way, as does any status outside 200 to 299
    tests: [fails in the same way]
  - rule: Every status from 200 to 299 is a success, and not only 200
    tests: [is a success]
bugs:
  - says: notices a server's failure (500 and up), but not a status such as 404
    rule: 1
    try: Serve a 404, and name the class that you expect.
    file: feed.ts
    find: "!response.ok"
    replace: response.status >= 500
  - says: throws a plain Error, with a status on it, for the 400s
    rule: 1
    try: Name the class that you expect.
    file: feed.ts
    find: new HttpError(response.status)
    replace: 'response.status >= 400 && response.status < 500 ? Object.assign(new Error("failed"), { status: response.status }) : new HttpError(response.status)'
  - says: overlooks a status in the 400s if the body is a good feed
    rule: 1
    try: Serve a feed with a 404.
    file: feed.ts
    find: "!response.ok"
    replace: '!response.ok && !(response.status >= 400 && response.status < 500 && body.includes("<rss"))'
  - says: reports every failure as a 500
    rule: 2
    try: Serve a 404, and look at the error's `status`.
    file: feed.ts
    find: new HttpError(response.status)
    replace: new HttpError(500)
  - says: notices a status such as 404, but not a server's failure (500 and up)
    rule: 3
    try: Serve a 503.
    file: feed.ts
    find: "!response.ok"
    replace: "!response.ok && response.status < 500"
  - says: throws a plain Error, with a status on it, for the 500s
    rule: 3
    try: Serve a 503, and name the class that you expect.
    file: feed.ts
    find: new HttpError(response.status)
    replace: 'response.status >= 500 ? Object.assign(new Error("failed"), { status: response.status }) : new HttpError(response.status)'
  - says: takes a status such as 300 for a success
    rule: 3
    try: Serve a 300.
    file: feed.ts
    find: "!response.ok"
    replace: response.status >= 400
  - says: refuses every success but 200
    rule: 4
    try: Serve a good feed with status 203.
    file: feed.ts
    find: "!response.ok"
    replace: response.status !== 200
rewrites:
  - says: words the error differently, and builds it from the response
    edits:
      - file: errors.ts
        find: "constructor(status: number)"
        replace: "constructor({ status }: Response)"
      - file: errors.ts
        find: "`the server answered ${status}`"
        replace: '"download failed"'
      - file: errors.ts
        find: override name = "HttpError";
        replace: ""
      - file: feed.ts
        find: new HttpError(response.status)
        replace: new HttpError(response)
