/** Internal, and free to change in any release: the commands, each over one call of the API. */
@NullMarked
package org.eaqlrc.cli;

import org.jspecify.annotations.NullMarked;
