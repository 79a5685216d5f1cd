package org.drplanner.workbook.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.drplanner.model.BusinessFunction;
import org.drplanner.model.Decision;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Exclusion;
import org.drplanner.model.Problem;
import org.drplanner.model.Resource;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.model.Subplan;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.read.ListRows.Item;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Builds the problem from the lists and the matrices. After an error it carries on with stand-ins,
 * so that one pass finds every fault.
 *
 * @param ruleCells where it puts the cell of each rule that it meets
 */
record ProblemReader(
    Tables tables, Matrices matrices, Map<Rule, CellRef> ruleCells, Diagnostics diagnostics) {

  private interface ItemReader<T> {
    T read(ListTable table, Item item, int index);
  }

  Problem read(Settings settings) {
    VendorsReader vendors = new VendorsReader(tables, diagnostics);
    // Resources go first, as unit costs are the best guide to the currency after the budget.
    List<Resource> resources = each(InputSheet.RESOURCES, this::resource);
    return new Problem(
        settings,
        each(InputSheet.FUNCTIONS, this::function),
        each(InputSheet.DISASTERS, this::disaster),
        each(InputSheet.EFFECTS, this::effect),
        each(InputSheet.SUBPLANS, this::subplan),
        resources,
        exclusions(),
        matrices.targets(),
        vendors.vendors(),
        vendors.regions(),
        matrices.years());
  }

  private <T> List<T> each(InputSheet sheet, ItemReader<T> reader) {
    List<T> read = new ArrayList<>();
    ListTable table = tables.list(sheet);
    if (table != null) {
      table.items().forEach(item -> read.add(reader.read(table, item, read.size())));
    }
    return read;
  }

  private BusinessFunction function(ListTable table, Item item, int index) {
    return new BusinessFunction(
        Names.of(item.name()),
        table.number(item, Column.IMPORTANCE),
        table.optionalNumber(item, Column.MTD_HOURS),
        matrices.marked(Matrix.A1, index));
  }

  private Disaster disaster(ListTable table, Item item, int index) {
    return new Disaster(
        Names.of(item.name()),
        table.number(item, Column.LIKELIHOOD),
        matrices.row(Matrix.B, index),
        matrices.marked(Matrix.A2, index));
  }

  private Effect effect(ListTable table, Item item, int index) {
    boolean mustCover = table.isYes(item, Column.MUST_COVER);
    if (mustCover) {
      ruleCells.put(Rule.mustCover(index), table.place(item, Column.MUST_COVER));
    }
    return new Effect(Names.of(item.name()), mustCover, matrices.row(Matrix.C, index));
  }

  private Subplan subplan(ListTable table, Item item, int index) {
    Decision decision =
        switch (table.choice(item, Column.DECISION)) {
          case 0 -> Decision.REQUIRE;
          case 1 -> Decision.FORBID;
          default -> Decision.OPEN;
        };
    if (decision != Decision.OPEN) {
      ruleCells.put(Rule.decision(index), table.place(item, Column.DECISION));
    }
    return new Subplan(
        Names.of(item.name()),
        table.number(item, Column.RELIABILITY),
        table.optionalNumber(item, Column.VALUE),
        decision,
        table.optionalNumber(item, Column.RTO_HOURS),
        table.number(item, Column.IMPLEMENTATION_COST),
        table.number(item, Column.TEST_COST),
        table.number(item, Column.TEST_HOURS),
        table.reference(item, Column.SUBPLAN_VENDOR, tables.names(InputSheet.VENDORS)),
        matrices.marked(Matrix.D, index),
        matrices.row(Matrix.E, index),
        matrices.row(Matrix.F, index));
  }

  private Resource resource(ListTable table, Item item, int index) {
    boolean whole = table.isYes(item, Column.WHOLE_UNITS);
    BigDecimal limit = units(table, item, Column.LIMIT, whole);
    if (limit != null) {
      ruleCells.put(Rule.limit(index), table.place(item, Column.LIMIT));
    }
    return new Resource(
        Names.of(item.name()),
        table.number(item, Column.UNIT_COST),
        whole,
        table.isYes(item, Column.REUSABLE),
        FieldReader.orZero(units(table, item, Column.ON_HAND, whole)),
        limit,
        companions(table, item));
  }

  private @Nullable BigDecimal units(ListTable table, Item item, Column column, boolean whole) {
    BigDecimal units = table.optionalNumber(item, column);
    if (whole && units != null && !NumberReader.isWhole(units)) {
      diagnostics.error(
          table.place(item, column),
          "%s is %s, but %s comes in whole units. Write a whole number, or set Whole units to No.",
          column.title(),
          units.toPlainString(),
          Names.quoted(item.name()));
    }
    return units;
  }

  private List<Integer> companions(ListTable table, Item item) {
    Cell cell = table.cell(item, Column.REQUIRES);
    NameIndex resources = tables.names(InputSheet.RESOURCES);
    if (cell == null
        || resources == null
        || Words.isNoName(cell)
        || !Slot.holdsValue(table.grid(), cell, diagnostics)) {
      return List.of();
    }
    int whole = resources.find(Names.of(cell));
    if (whole != NameIndex.UNKNOWN || Words.saysNone(cell)) {
      return whole == NameIndex.UNKNOWN ? List.of() : List.of(whole);
    }
    Set<Integer> companions = new TreeSet<>();
    for (String name : splitNames(Names.of(cell), resources)) {
      if (name.contains(",") && resources.find(name) == NameIndex.UNKNOWN) {
        diagnostics.error(
            table.grid(),
            cell,
            "%s Split several names by semicolons, not commas.",
            resources.unknown(name.strip()));
      } else if (!Names.key(name).isEmpty()) {
        companions.add(resources.resolve(name.strip(), table.grid(), cell, diagnostics));
      }
    }
    return List.copyOf(companions);
  }

  /** A line break ends a name too, unless it only wraps one. */
  private static List<String> splitNames(String text, NameIndex known) {
    return Stream.of(text.split("[;；]", -1))
        .flatMap(part -> known.find(part) == NameIndex.UNKNOWN ? part.lines() : Stream.of(part))
        .toList();
  }

  private List<Exclusion> exclusions() {
    ListTable list = tables.list(InputSheet.EXCLUSIONS);
    NameIndex subplans = tables.names(InputSheet.SUBPLANS);
    if (list == null || subplans == null) {
      return List.of();
    }
    ExclusionsReader reader = new ExclusionsReader(list, subplans, diagnostics);
    return each(
        InputSheet.EXCLUSIONS,
        (table, item, index) -> {
          ruleCells.put(Rule.exclusion(index), table.place(item, Column.GROUP));
          return reader.read(item);
        });
  }
}
