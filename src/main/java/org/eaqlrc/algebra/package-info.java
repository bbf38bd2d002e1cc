/** Finite fields, matrices and linear codes. */
@NullMarked
package org.eaqlrc.algebra;

import org.jspecify.annotations.NullMarked;
