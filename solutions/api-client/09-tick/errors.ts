export class ApiError extends Error {
  override name = "ApiError";
  readonly status: number;

  constructor(status: number) {
    super(`the server answered ${status}`);
    this.status = status;
  }
}

export class UnauthorisedError extends ApiError {
  override name = "UnauthorisedError";
}

export class NotFoundError extends ApiError {
  override name = "NotFoundError";
}

export class RateLimitError extends ApiError {
  override name = "RateLimitError";
}

export class DecodeError extends Error {
  override name = "DecodeError";
}

export class ForeignLinkError extends Error {
  override name = "ForeignLinkError";
}

export class FeedError extends Error {
  override name = "FeedError";
}

export function errorFor({ status, headers }: Response): ApiError {
  const noneLeft = headers.get("x-ratelimit-remaining") === "0";
  if (status === 401) return new UnauthorisedError(status);
  if (status === 404) return new NotFoundError(status);
  if (status === 429 || (status === 403 && noneLeft)) {
    return new RateLimitError(status);
  }
  return new ApiError(status);
}
