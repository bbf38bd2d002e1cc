/** The optimal codes of Theorems 6 and 7, their classical parts, and the search of Section 5.1. */
@NullMarked
package org.eaqlrc.family;

import org.jspecify.annotations.NullMarked;
