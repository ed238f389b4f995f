/** The result of fetching a URL. The description of a failure is a phrase that completes "the URL …". */
export type FetchResult =
  | { state: 'found'; bytes: Buffer }
  | FetchFailure
  | { state: 'gone' | 'too-large' | 'private' | 'offline' | 'proxy' | 'over-budget'; description: string };

export interface FetchFailure {
  state: 'failed';
  description: string;
  /** Set when the server denied access. */
  denial?: AccessDenial | undefined;
  /** Node's error code, when the connection failed. */
  code?: string | undefined;
}

/** An HTTP 401 or 403. */
export interface AccessDenial {
  status: 401 | 403;
  /** The URL that gave the status, after any redirects. */
  url: URL;
  /** The WWW-Authenticate header, or an empty string. */
  challenge: string;
}

/** What to fetch: a URL's content, only whether the URL exists, or whether a container registry has a manifest. */
export type FetchMode = 'content' | 'presence' | 'manifest';

export interface NetworkSettings {
  /** Formats an option's name for a message, as the user of the command, the Action or the editor would write it. */
  settingName: (option: string) => string;
  offline: boolean;
  allowHosts: readonly string[];
  /** The time allowed for one URL, over all its attempts. */
  timeoutSeconds: number;
}
