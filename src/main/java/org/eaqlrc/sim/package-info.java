/** Pauli operators, a stabilizer tableau over GF(q), the encoder, erasure and local recovery. */
@NullMarked
package org.eaqlrc.sim;

import org.jspecify.annotations.NullMarked;
