// Keeps the page's address, and the links that lead to the same place, up to date.
/* global byId */
/* exported writeAddress */

/** Safari throws if the address changes 100 times in 30 seconds, as it would in a fast playback. */
const ADDRESS_MILLISECONDS = 350;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressTimer;
let wantedQuery = "";

/** A change that comes soon after another waits for its turn. */
function replaceAddress() {
  addressTimer = undefined;
  if (location.search === wantedQuery) return;
  history.replaceState(null, "", wantedQuery);
  addressTimer = setTimeout(replaceAddress, ADDRESS_MILLISECONDS);
}

/** @param {URLSearchParams} query */
function writeAddress(query) {
  wantedQuery = `?${query}`;
  for (const id of ["edition", "own-page"]) {
    /** @type {HTMLAnchorElement} */ (byId(id)).search = wantedQuery;
  }
  if (addressTimer === undefined) replaceAddress();
}
