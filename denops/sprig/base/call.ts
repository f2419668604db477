/** What running code may do about the request that it serves. */
export interface Call {
  /** Aborted when the request is cancelled, as a completion is by the next keystroke. */
  readonly signal: AbortSignal;
  /** Hands over a partial result. One that is not delivered yet gives way to the next. */
  emit(partial: unknown): void;
  /** Asks the editor, and rejects if it fails or there is none. See `Ask` in the protocol. */
  ask<T = unknown>(name: string, args: unknown): Promise<T>;
}

/** A call with no editor behind it. */
export function detachedCall(signal: AbortSignal = new AbortController().signal): Call {
  return {
    signal,
    emit: () => {},
    ask: () => Promise.reject(new Error("it needs sprig's plugin for Vim or Neovim")),
  };
}

export function abortError(reason: string): DOMException {
  return new DOMException(reason, "AbortError");
}

export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}

/** Settles as `work` does, unless `signal` aborts first, or `limitMs` pass. */
export function bounded<T>(work: Promise<T>, signal: AbortSignal, limitMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const settle = <V>(finish: (value: V) => void) => (value: V) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      finish(value);
    };
    const abort = () => settle(reject)(abortError("The request was cancelled"));
    const timer = setTimeout(
      () => settle(reject)(new Error(`it gave no answer in ${limitMs / 1000} s`)),
      limitMs,
    );
    work.then(settle(resolve), settle(reject));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
  });
}
