// The end of the page's address: the step, and after an ampersand what has been dragged.

export function readAddress() {
  const [step, ...values] = location.hash.split("&");
  return { step, values: values.join("&") };
}

/**
 * It replaces the address, so that Back leaves the plate and does not rewind it.
 * @param {string} hash
 */
export function writeAddress(hash) {
  try {
    history.replaceState(null, "", hash);
  } catch {
    // Some frames have no address to change, and browsers limit how often; the plate still shows.
  }
}

/** A notebook's frame has none, and a link in it would lead to the notebook. */
export const hasAddress = location.protocol !== "about:";
