package org.drplanner.workbook.read.problem;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.MatrixTable;
import org.drplanner.workbook.read.table.NameIndex;
import org.drplanner.workbook.read.table.Usage;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;

/** Looks up the names of one list on the other lists and in the matrices. */
final class UsageOfNames implements Usage.Source {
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
  public Usage of(Cell label) {
    Usage strongest = Usage.itemIf(isTiedToAnotherList(label));
    for (MatrixTable matrix : matrices) {
      Usage usage =
          strongest == Usage.AS_AN_ITEM
              ? strongest
              : matrix
                  .linesFor(list.sheet())
                  .map(lines -> lines.usage(Names.of(label)))
                  .orElse(Usage.NOWHERE);
      strongest = usage.compareTo(strongest) < 0 ? usage : strongest;
    }
    return strongest;
  }

  @Override
  public boolean mayBeSummedByFormulas() {
    return matrices.stream().anyMatch(matrix -> matrix.grid().hasFormulas());
  }

  private boolean isTiedToAnotherList(Cell label) {
    String name = Names.of(label);
    return switch (list.sheet()) {
      case VENDORS -> mentions(Column.SUBPLAN_VENDOR, name);
      case REGIONS -> mentions(Column.OUR_REGION, name) || mentions(Column.CUSTOMERS_REGION, name);
      case VENDOR_CUSTOMERS -> tables.isListed(InputSheet.VENDORS, name);
      case EXCLUSIONS ->
          list.grid().row(label.row()).stream()
              .anyMatch(
                  cell ->
                      !cell.equals(label) && tables.isListed(InputSheet.SUBPLANS, Names.of(cell)));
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
        .flatMap(NameIndex::mayBeNamedIn)
        .map(Names::key)
        .collect(Collectors.toSet());
  }
}
