kind: write
subject: a version of fetchFeed
bugs:
  - says: notices a server's failure (500 and up), but not a status such as 404
    file: feed.ts
    find: "!response.ok"
    replace: response.status >= 500
  - says: notices a status such as 404, but not a server's failure (500 and up)
    file: feed.ts
    find: "!response.ok"
    replace: "!response.ok && response.status < 500"
  - says: throws a plain Error with a status on it
    try: Check the class as well as the status.
    file: feed.ts
    find: new HttpError(response.status)
    replace: 'Object.assign(new Error("failed"), { status: response.status })'
  - says: reports every failure as a 500
    try: Look at the error's `status`.
    file: feed.ts
    find: new HttpError(response.status)
    replace: new HttpError(500)
  - says: refuses every success but 200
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
        replace: '"the download failed"'
      - file: feed.ts
        find: new HttpError(response.status)
        replace: new HttpError(response)
