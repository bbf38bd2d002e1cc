/** Internal, and free to change in any release: tuned arithmetic and elimination. */
@NullMarked
package org.eaqlrc.algebra.internal;

import org.jspecify.annotations.NullMarked;
