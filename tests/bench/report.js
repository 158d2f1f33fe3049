/** Prints a measure for `cargo xtask bench` to hold against its target.
 * @param {string} name @param {number} value @param {number} most */
export function report(name, value, most) {
  console.log([name, value, most].join("\t"));
}
