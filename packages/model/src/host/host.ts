// All that the packages ask of their host. `#host` is node.ts, or browser.ts where a bundler builds for a browser.

export interface Thread {
  send(message: unknown): void;
  stop(): Promise<unknown>;
}

export interface ThreadListeners<Message> {
  hear?(message: Message): void;
  /** The thread has thrown, or has ended. */
  fail(reason: Error): void;
}

/** A script by its name among the `imports` of the package that holds the module at `from`. */
export interface ThreadScript {
  name: string;
  from: string;
}

/** A helper thread's link to the thread that started it. */
export interface Parent {
  say(message: unknown): void;
  onMessage<Message>(hear: (message: Message) => void): void;
}

export interface Host {
  /** The threads that can run side by side. */
  cores(): number;
  /** Whether threads can share a WebAssembly memory. */
  readonly sharesMemory: boolean;
  /** Resolves once the event loop has handled what was waiting. */
  nextTurn(): Promise<void>;
  startThread<Message>(script: ThreadScript, listeners: ThreadListeners<Message>): Thread;
  parent(): Parent;
}
