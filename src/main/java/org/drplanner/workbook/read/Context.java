package org.drplanner.workbook.read;

/** What every part of one reading adds to. */
record Context(Diagnostics diagnostics, Habits habits, Currencies currencies) {}
