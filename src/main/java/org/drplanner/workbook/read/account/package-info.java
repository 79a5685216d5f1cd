/**
 * Accounts for every filled cell: what was read, what was passed over, and what looks as if it was
 * meant to count.
 */
@NullMarked
package org.drplanner.workbook.read.account;

import org.jspecify.annotations.NullMarked;
