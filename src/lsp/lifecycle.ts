import { ErrorCodes, Message, type MessageStrategy, type MessageWriter } from 'vscode-languageserver/node';

/**
 * Enforces the order of LSP's "Lifecycle Messages", which the library leaves to each server. Before `initialize` and after
 * `shutdown`, a request gets an error and a notification is dropped. `exit` always passes, and the library then ends with
 * status 0 if `shutdown` came first and 1 if not.
 */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let state: 'new' | 'running' | 'shut down' = 'new';

  function errorFor(method: string): { code: number; message: string } | undefined {
    const invalid = (message: string) => ({ code: ErrorCodes.InvalidRequest, message });
    if (state === 'shut down') return invalid('The server has been shut down');
    if (method === 'initialize') return state === 'new' ? undefined : invalid('The server is initialized already');
    return state === 'new' ? { code: ErrorCodes.ServerNotInitialized, message: 'Send initialize first' } : undefined;
  }

  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && state !== 'running' && message.method !== 'exit') return;
      if (!Message.isRequest(message)) return next(message);
      const error = errorFor(message.method);
      const response = { jsonrpc: '2.0', id: message.id, error };
      if (error) return writer.write(response);
      state = message.method === 'shutdown' ? 'shut down' : 'running';
      return next(message);
    },
  };
}
