/** A code's parameters, locality and bounds, each with its evidence, and their certificate. */
@NullMarked
package org.eaqlrc.analysis;

import org.jspecify.annotations.NullMarked;
