/**
 * Internal: runs checks over instances, counts what they say and shrinks counterexamples. It uses
 * the instances and the ledger, and knows no statement.
 */
@NullMarked
package org.eaqlrc.audit.internal.engine;

import org.jspecify.annotations.NullMarked;
