kind: write
list:
  - rule: A failing status rejects with an `ApiError` that carries that `status`
    tests: [is an ApiError that carries, not the only success]
  - rule: A 401 is an `UnauthorisedError`
    tests: [is an UnauthorisedError]
  - rule: A 404 is a `NotFoundError`
    tests: [is a NotFoundError]
  - rule: A 429 is a `RateLimitError`
    tests: [429 is a RateLimitError]
  - rule: So is a 403 whose `x-ratelimit-remaining` header is `0`
    tests: [403 with no requests left]
  - rule: Any other failure, even a 403, is a plain `ApiError`
    tests: [is a plain ApiError]
bugs:
  - says: never looks at the status
    rule: 1
    try: Answer 502, and ask what class of error comes back.
    file: repos.ts
    find: if (!response.ok) throw errorFor(response);
    replace: ""
  - says: gives every plain ApiError the status 500
    rule: 1
    try: Check `status`, for a failure such as 502.
    file: errors.ts
    find: return new ApiError(status)
    replace: return new ApiError(500)
  - says: chokes on a failure whose body is HTML
    rule: 1
    try: Send a failing status with a body that is not JSON.
    file: repos.ts
    find: if (!response.ok) throw errorFor(response);
    replace: |-
      if (!response.ok) {
        const { message } = (await response.json()) as { message: string };
        throw Object.assign(errorFor(response), { message });
      }
  - says: takes a failing status for an empty list
    rule: 1
    try: Would your test fail if the call did not reject at all?
    file: repos.ts
    find: if (!response.ok) throw errorFor(response);
    replace: if (!response.ok) return [];
  - says: rejects with an ordinary Error that has a status
    rule: 1
    try: Any error is not enough. Expect its class.
    file: errors.ts
    find: return new ApiError(status)
    replace: return Object.assign(new Error("refused"), { status })
  - says: reports a bad token as a plain ApiError
    rule: 2
    try: Name the most exact class that you expect.
    file: errors.ts
    find: new UnauthorisedError(status)
    replace: new ApiError(status)
  - says: reports a 404 as a plain ApiError
    rule: 3
    try: Name the most exact class that you expect.
    file: errors.ts
    find: new NotFoundError(status)
    replace: new ApiError(status)
  - says: takes a missing organisation for one with no repositories
    rule: 3
    file: repos.ts
    find: if (!response.ok)
    replace: |-
      if (response.status === 404) return [];
      if (!response.ok)
  - says: reports a 429 as a plain ApiError
    rule: 4
    try: There are two ways to be told about a rate limit.
    file: errors.ts
    find: status === 429 || (status === 403 && noneLeft)
    replace: status === 403 && noneLeft
  - says: knows a rate limit only by the status 429
    rule: 5
    try: There are two ways to be told about a rate limit.
    file: errors.ts
    find: " || (status === 403 && noneLeft)"
    replace: ""
  - says: takes every 403 for a rate limit
    rule: 6
    try: A RateLimitError is an ApiError too. Say what the error must not be.
    file: errors.ts
    find: (status === 403 && noneLeft)
    replace: status === 403
  - says: takes an ordinary 403 for a bad token
    rule: 6
    try: A plain ApiError is none of the other three. Rule out each of them.
    file: errors.ts
    find: status === 401
    replace: status === 401 || (status === 403 && !noneLeft)
  - says: takes an ordinary 403 for a missing organisation
    rule: 6
    try: A plain ApiError is none of the other three. Rule out each of them.
    file: errors.ts
    find: status === 404
    replace: status === 404 || (status === 403 && !noneLeft)
rewrites:
  - says: words, names and constructs its errors differently
    edits:
      - file: errors.ts
        find: "constructor(status: number) {"
        replace: "constructor({ status }: { status: number }) {"
      - file: errors.ts
        find: the server answered ${status}
        replace: no luck
      - file: errors.ts
        find: override name = "ApiError";
        replace: ""
      - file: errors.ts
        find: override name = "UnauthorisedError";
        replace: ""
      - file: errors.ts
        find: override name = "NotFoundError";
        replace: ""
      - file: errors.ts
        find: override name = "RateLimitError";
        replace: ""
      - file: errors.ts
        find: new ApiError(status)
        replace: new ApiError({ status })
      - file: errors.ts
        find: new UnauthorisedError(status)
        replace: new UnauthorisedError({ status })
      - file: errors.ts
        find: new NotFoundError(status)
        replace: new NotFoundError({ status })
      - file: errors.ts
        find: new RateLimitError(status)
        replace: new RateLimitError({ status })
