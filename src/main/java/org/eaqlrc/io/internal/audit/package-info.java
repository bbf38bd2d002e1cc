/** Internal, and free to change in any release: the audit as text, JSON and HTML. */
@NullMarked
package org.eaqlrc.io.internal.audit;

import org.jspecify.annotations.NullMarked;
