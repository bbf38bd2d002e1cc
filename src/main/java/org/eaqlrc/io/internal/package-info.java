/** Internal, and free to change in any release: what readers and writers share. */
@NullMarked
package org.eaqlrc.io.internal;

import org.jspecify.annotations.NullMarked;
