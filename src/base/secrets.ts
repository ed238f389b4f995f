// Matches the "user:password@" of a URL. The second alternative matches a password with an unescaped "/": such a URL is
// invalid, so it is likely to be quoted in a message.
const USER_INFO = /(?<=[a-z]:\\?\/\\?\/)(?:[^\s/"<>]+|[^\s/:"<>]{0,99}:(?!\d+\/)[^\s"<>]{0,200})@/gi;
const SECRET_PARAMETER =
  /(?<=[?&][\w.-]{0,30}(?:token|key|secret|signature|sig|password|credential|auth)=)[^\s&#"']+/gi;

/** Masks the credentials of every URL in a text. Applied to all output. */
export function redact(text: string): string {
  return text.includes(':') || text.includes('=')
    ? text.replace(USER_INFO, '***@').replace(SECRET_PARAMETER, '***')
    : text;
}
