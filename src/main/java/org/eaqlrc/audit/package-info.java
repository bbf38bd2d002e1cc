/**
 * The paper's statements as checks on codes. {@link org.eaqlrc.audit.Audit} runs them, with mutants
 * of the statements and findings that go beyond them. No search here uses a theorem of the paper.
 */
@NullMarked
package org.eaqlrc.audit;

import org.jspecify.annotations.NullMarked;
