/**
 * Internal: runs elimination and the searches, and states their results as claims. It uses claims,
 * and of check the premises that it hands on.
 */
@NullMarked
package org.eaqlrc.analysis.internal.find;

import org.jspecify.annotations.NullMarked;
