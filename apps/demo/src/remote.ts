import { type Remote, wrap } from 'comlink';

/** A worker, called as if it were an object of type `Api`. */
export class Connection<Api> {
  readonly #worker: Worker;
  readonly #api: Remote<Api>;
  /** How to fail each call that has not been answered, since a dead worker never will. */
  readonly #waiting = new Set<(reason: Error) => void>();
  #closedBy: Error | undefined;

  /** Takes over a worker that exposes its object through Comlink. */
  constructor(worker: Worker) {
    this.#worker = worker;
    this.#api = wrap(worker);
    worker.addEventListener('error', () =>
      this.close(new Error('The background worker stopped. Reload the page, and try again.')),
    );
  }

  /** Makes a call, which rejects if the worker is closed before it answers. */
  call<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.#closedBy) return Promise.reject(this.#closedBy);
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      void request(this.#api)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** Ends the worker at once, whatever it is doing. By default its calls fail as cancelled. */
  close(reason: Error = new DOMException('Cancelled.', 'AbortError')): void {
    this.#closedBy ??= reason;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(reason);
  }
}

/** Whether a call failed only because it was cancelled. */
export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}
