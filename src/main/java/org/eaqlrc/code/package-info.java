/** Entanglement-assisted codes: parameters, extended stabilizers and logical operators. */
@NullMarked
package org.eaqlrc.code;

import org.jspecify.annotations.NullMarked;
