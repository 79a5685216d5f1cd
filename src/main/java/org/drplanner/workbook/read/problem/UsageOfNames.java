package org.drplanner.workbook.read.problem;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drplanner.workbook.read.input.ListRows.Item;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.MatrixTable;
import org.drplanner.workbook.read.input.NameUsage;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;

/** Looks up the names of one list on the other lists and in the matrices. */
final class UsageOfNames implements NameUsage {
  private final ListTable list;
  private final Tables tables;
  private final Collection<MatrixTable> matrices;
  private final Map<Column, Set<String>> mentioned = new EnumMap<>(Column.class);

  UsageOfNames(ListTable list, Tables tables, Collection<MatrixTable> matrices) {
    this.list = list;
    this.tables = tables;
    this.matrices = matrices;
  }

  @Override
  public Usage of(Item item) {
    Usage strongest = Usage.itemIf(isTiedToAnotherList(item));
    for (MatrixTable matrix : matrices) {
      Usage usage =
          strongest == Usage.AS_AN_ITEM
              ? strongest
              : matrix.usage(list.sheet(), Names.of(item.name()));
      strongest = usage.compareTo(strongest) < 0 ? usage : strongest;
    }
    return strongest;
  }

  @Override
  public boolean mayBeSummedByFormulas() {
    return matrices.stream().anyMatch(matrix -> matrix.grid().hasFormulas());
  }

  private boolean isTiedToAnotherList(Item item) {
    String name = Names.of(item.name());
    return switch (list.sheet()) {
      case VENDORS -> mentions(Column.SUBPLAN_VENDOR, name);
      case REGIONS -> mentions(Column.OUR_REGION, name) || mentions(Column.CUSTOMERS_REGION, name);
      case VENDOR_CUSTOMERS -> tables.isListed(InputSheet.VENDORS, name);
      case EXCLUSIONS ->
          list.grid().row(item.row()).stream()
              .anyMatch(
                  cell ->
                      !cell.equals(item.name())
                          && tables.isListed(InputSheet.SUBPLANS, Names.of(cell)));
      case SUBPLANS -> mentions(Column.NEEDS, name);
      case RESOURCES -> mentions(Column.REQUIRES, name);
      default -> false;
    };
  }

  private boolean mentions(Column column, String name) {
    return mentioned.computeIfAbsent(column, this::namesUnder).contains(Names.key(name));
  }

  private Set<String> namesUnder(Column column) {
    return tables
        .cellsUnder(column)
        .map(Names::of)
        .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split("[;；\\n]", -1))))
        .map(Names::key)
        .collect(Collectors.toSet());
  }
}
