kind: write
bugs:
  - says: reports a bad token as a plain ApiError
    try: Name the most exact class that you expect.
    file: errors.ts
    find: new UnauthorisedError(status)
    replace: new ApiError(status)
  - says: takes a missing organisation for one with no repositories
    file: repos.ts
    find: if (!response.ok)
    replace: |-
      if (response.status === 404) return [];
      if (!response.ok)
  - says: knows a rate limit only by the status 429
    try: There are two ways to be told about a rate limit.
    file: errors.ts
    find: " || (status === 403 && noneLeft)"
    replace: ""
  - says: takes every 403 for a rate limit
    try: A RateLimitError is an ApiError too. Say what the error must not be.
    file: errors.ts
    find: (status === 403 && noneLeft)
    replace: status === 403
  - says: gives every plain ApiError the status 500
    try: Check `status`, for a failure other than 500.
    file: errors.ts
    find: return new ApiError(status)
    replace: return new ApiError(500)
  - says: chokes on a failure whose body is HTML
    try: Send a failing status with a body that is not JSON.
    file: repos.ts
    find: if (!response.ok) throw errorFor(response);
    replace: |-
      if (!response.ok) {
        const { message } = (await response.json()) as { message: string };
        throw Object.assign(errorFor(response), { message });
      }
  - says: reports a 429 as a plain ApiError
    try: There are two ways to be told about a rate limit.
    file: errors.ts
    find: status === 429 || (status === 403 && noneLeft)
    replace: status === 403 && noneLeft
rewrites:
  - says: words its errors differently
    file: errors.ts
    find: the server answered ${status}
    replace: request refused
