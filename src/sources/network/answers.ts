/** What came of asking for a URL. Each `why` completes "the URL …". */
export type Answer =
  | { state: 'found'; bytes: Buffer }
  | Failure
  | { state: 'gone' | 'too-large' | 'private' | 'offline' | 'proxy' | 'over-budget'; why: string };

export interface Failure {
  state: 'failed';
  why: string;
  /** Set when the server denied access. */
  denial?: Denial | undefined;
  /** Node's error code, when the connection failed. */
  code?: string | undefined;
}

/** An HTTP 401 or 403. */
export interface Denial {
  status: 401 | 403;
  /** The URL that gave the status, after any redirects. */
  url: URL;
  /** The WWW-Authenticate header, or an empty string. */
  challenge: string;
}

/** Whether the content is wanted, only whether there is any, or whether a container registry has a manifest. */
export type Want = 'content' | 'presence' | 'manifest';

export interface NetworkSettings {
  /** How a message names an option, so that it is what the user of this command, Action or editor would write. */
  settingName: (option: string) => string;
  offline: boolean;
  allowHosts: readonly string[];
  /** The time allowed for one URL, over all its attempts. */
  timeoutSeconds: number;
}
