/** Internal, and free to change in any release: the ledger, and what this build was made from. */
@NullMarked
package org.eaqlrc.audit.internal;

import org.jspecify.annotations.NullMarked;
