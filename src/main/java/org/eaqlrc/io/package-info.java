/** Matrix files, certificates and reports. */
@NullMarked
package org.eaqlrc.io;

import org.jspecify.annotations.NullMarked;
