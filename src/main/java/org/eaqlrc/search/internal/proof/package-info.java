/**
 * Internal: makes plans for core's proved searches and runs their parts on the scheduler. Nothing
 * here is trusted: a bad plan costs time, or ends in "not shown". It may touch {@code cost}, {@code
 * words}, {@code structure} and {@code scheduler}, and no fast method.
 */
@NullMarked
package org.eaqlrc.search.internal.proof;

import org.jspecify.annotations.NullMarked;
