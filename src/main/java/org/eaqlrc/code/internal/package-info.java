/** Internal, and free to change in any release: arithmetic on Pauli labels. */
@NullMarked
package org.eaqlrc.code.internal;

import org.jspecify.annotations.NullMarked;
