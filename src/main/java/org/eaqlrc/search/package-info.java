/** Exact searches for distances and least recovery sets, under a budget. */
@NullMarked
package org.eaqlrc.search;

import org.jspecify.annotations.NullMarked;
