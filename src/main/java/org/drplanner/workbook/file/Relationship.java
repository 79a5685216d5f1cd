package org.drplanner.workbook.file;

/**
 * A link from one part to another.
 *
 * @param kind the last word of the relationship's type, such as {@code worksheet}
 * @param target the part's name from the package's root, or an address if it is external
 */
public record Relationship(String id, String kind, String target, boolean external) {}
