/**
 * Internal, and free to change in any release: the matrix formats. A parser for each format fills a
 * RawMatrix with entries as they are spelt; FieldChoice and Decoder then say what they mean.
 */
@NullMarked
package org.eaqlrc.io.internal.matrix;

import org.jspecify.annotations.NullMarked;
