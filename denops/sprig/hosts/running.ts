import { abortError, type Call, isAbort } from "../base/call.ts";
import { messageOf } from "../base/report.ts";
import type { Ask, Reply } from "./protocol.ts";

interface Question {
  resolve(value: never): void;
  reject(error: Error): void;
}

let lastId = 0;

/** A method under way, whose news the client collects reply by reply. */
export class Running implements Call {
  readonly id = ++lastId;
  readonly #controller = new AbortController();
  readonly #questions = new Map<number, Question>();
  #news: Reply = {};
  #hasNews = false;
  #isDone = false;
  #wake?: () => void;

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  emit(result: unknown): void {
    if (!this.#isDone) this.#post({ result });
  }

  ask<T>(name: string, args: unknown): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#isDone) return reject(abortError("The request is over"));
      const ask: Ask = { id: ++lastId, name, args };
      this.#questions.set(ask.id, { resolve, reject });
      this.#post({ asks: [...this.#news.asks ?? [], ask] });
    });
  }

  /** Ignores the answer to another call's question. */
  answer(id: number, value: unknown, error?: string): void {
    const question = this.#questions.get(id);
    this.#questions.delete(id);
    if (error) question?.reject(new Error(error));
    else question?.resolve(value as never);
  }

  /** `onFault` hears of what `work` throws, unless it was only cancelled. */
  start(work: () => unknown, onFault: (error: unknown) => void): void {
    (async () => await work())().then(
      (result) => this.#finish({ result: result ?? null }),
      (error) => {
        if (isAbort(error) || this.signal.aborted) return this.#finish({ result: null });
        onFault(error);
        this.#finish({ error: messageOf(error) });
      },
    );
  }

  cancel(): void {
    this.#finish({ result: null });
    this.#controller.abort(abortError("The request was cancelled"));
  }

  /** Waits for news. */
  async next(): Promise<Reply> {
    if (!this.#hasNews && !this.#isDone) {
      this.#wake?.();
      await new Promise<void>((resolve) => this.#wake = resolve);
    }
    const reply = this.#isDone ? this.#news : { ...this.#news, call: this.id };
    [this.#news, this.#hasNews] = [{}, false];
    return reply;
  }

  #finish(outcome: Reply): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.#news = {};
    for (const { reject } of this.#questions.values()) reject(abortError("The request is over"));
    this.#questions.clear();
    this.#post(outcome);
  }

  #post(news: Reply): void {
    [this.#news, this.#hasNews] = [{ ...this.#news, ...news }, true];
    this.#wake?.();
  }
}
