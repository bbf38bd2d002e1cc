/**
 * The code that judges every result: field arithmetic, witness checkers, EA-CSS parameters and the
 * paper's bounds. It is written in the plain Java that both KeY and OpenJML read.
 */
package org.eaqlrc.core;
