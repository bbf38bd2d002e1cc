package org.eaqlrc.search;

/**
 * What a running search knows so far.
 *
 * @param quantity what is sought, such as "dX", "delta" or "locality"
 * @param lower the value is at least this
 * @param upper the value is at most this
 * @param fraction the share of the current step that is done, from 0 to 1
 */
public record Progress(String quantity, int lower, int upper, double fraction) {}
