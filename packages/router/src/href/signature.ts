/** The one key that signing adds to a query. */
export const SIGNATURE = "_signature";

/** Whether `sign` has signed a URL. */
export const isSigned = (url: string): boolean => url.includes(`?${SIGNATURE}=`) || url.includes(`&${SIGNATURE}=`);
