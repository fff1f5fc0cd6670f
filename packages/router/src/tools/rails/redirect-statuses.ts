/** The words that Rails takes for a redirect's status. */
export const REDIRECT_STATUSES: Readonly<Record<string, number>> = {
  multiple_choices: 300,
  moved_permanently: 301,
  found: 302,
  see_other: 303,
  temporary_redirect: 307,
  permanent_redirect: 308,
};
