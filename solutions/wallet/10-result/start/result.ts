export type Result<T, E> = { ok: boolean; value?: T; error?: E };
