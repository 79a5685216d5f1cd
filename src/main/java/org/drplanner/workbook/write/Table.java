package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.OwnValues;
import org.drplanner.workbook.style.Palette;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each item, declared column by column. A column that would be empty all
 * the way down is left out, so a sheet shows only the features that its workbook uses.
 */
final class Table<T> {
  /** How wide a column of names, of lists and of sentences may grow before its text wraps. */
  static final int NAME = 38;

  static final int LIST = 50;
  static final int PROSE = 80;

  private static final int MOST_OWN_COLUMNS = 250;
  private static final int MOST_OWN_CELLS = 60_000;
  private static final int MOST_SHARED_DECIMALS = 3;
  private static final Look SECTION = Entry.TEXT.bold().ink(Palette.NAVY).fill(Palette.LINE);

  private final List<T> items;
  private final String footer;
  private final List<TableColumn> columns = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private Predicate<T> highlighted = item -> false;
  private Function<T, String> section = item -> "";

  /** So many columns at the left say which row is which. */
  private int keys;

  Table(List<T> items) {
    this(items, "");
  }

  /** The footer names a row of totals under the items. */
  Table(List<T> items, String footer) {
    this.items = new ArrayList<>(items);
    this.footer = footer;
  }

  /** The column that names each row. */
  Table<T> name(String header, Function<T, String> name) {
    Look bold = Entry.TEXT.bold();
    add(
        header,
        TableColumn.HEADER,
        cells(item -> Entry.of(name.apply(item), bold), Entry.of(footer)),
        NAME);
    return asKeys();
  }

  /** Repeats the columns so far wherever the table has to be continued. */
  Table<T> asKeys() {
    keys = columns.size();
    return this;
  }

  Table<T> text(String header, int widest, Function<T, String> text) {
    return entries(header, widest, item -> Entry.of(text.apply(item)));
  }

  Table<T> entries(String header, int widest, Function<T, Entry> entry) {
    return addIfFilled(header, cells(entry, Entry.BLANK), widest);
  }

  /** A column that is kept even when it is empty, under a header that may be the planner's. */
  Table<T> column(String header, Look look, int widest, Function<T, Entry> entry) {
    return add(CellText.shorten(header, PROSE), look, cells(entry, Entry.BLANK), widest);
  }

  /** A column of just this width. */
  Table<T> fixed(String header, Look look, double width, Function<T, Entry> entry) {
    columns.add(
        new TableColumn(Entry.of(header, look), cells(entry, Entry.BLANK), width, width, null));
    return this;
  }

  /** The planner's own columns of a list, given each item's place on that list. */
  Table<T> ownColumns(List<OwnColumn> all, ToIntFunction<T> place) {
    int room = Math.min(MOST_OWN_COLUMNS, MOST_OWN_CELLS / Math.max(1, items.size()));
    for (OwnColumn own : all.subList(0, Math.min(room, all.size()))) {
      column(
          own.header(),
          TableColumn.HEADER,
          NAME,
          item ->
              OwnValues.entry(own.values().get(place.applyAsInt(item)), Entry.TEXT, Entry.TEXT));
    }
    if (all.size() > room) {
      omissions.add("Only the first " + room + " of your own columns are repeated here.");
    }
    return this;
  }

  Table<T> figures(String header, Function<T, @Nullable Figure> figure) {
    return figures(header, figure, null);
  }

  /** A column of numbers. Money and percentages have their decimal points in line. */
  Table<T> figures(String header, Function<T, @Nullable Figure> figure, @Nullable Figure total) {
    int decimals =
        Stream.concat(items.stream().map(figure), Stream.ofNullable(total))
            .filter(Objects::nonNull)
            .filter(each -> !each.notation().equals(Notation.PLAIN))
            .mapToInt(Figure::decimals)
            .filter(each -> each <= MOST_SHARED_DECIMALS)
            .max()
            .orElse(0);
    return addIfFilled(
        header, cells(item -> number(figure.apply(item), decimals), number(total, decimals)), NAME);
  }

  /** Draws a bar behind each number of the last column. This amount fills a cell. */
  Table<T> withBars(BigDecimal full, Palette colour) {
    if (full.signum() > 0) {
      int last = columns.size() - 1;
      columns.set(last, columns.get(last).with(new TableColumn.Bar(full.doubleValue(), colour)));
    }
    return this;
  }

  /** Tints some rows. A column must say in words what sets them apart. */
  Table<T> highlight(Predicate<T> which) {
    highlighted = which;
    return this;
  }

  /** Groups the items by heading, with a band above each group. Call this before adding columns. */
  Table<T> sections(Function<T, String> heading) {
    List<String> headings = items.stream().map(heading).distinct().toList();
    items.sort(Comparator.comparing(heading.andThen(headings::indexOf)));
    section = heading;
    return this;
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** A sentence for whatever there was no room for. */
  List<String> omissions() {
    return omissions;
  }

  /** The columns in as many parts as it takes for each to fit the width. */
  List<List<TableColumn>> parts(double width) {
    if (columns.stream().mapToDouble(TableColumn::least).sum() <= width) {
      return List.of(columns);
    }
    List<List<TableColumn>> parts = new ArrayList<>();
    List<TableColumn> part = new ArrayList<>();
    for (TableColumn column : columns) {
      double wanted =
          Stream.concat(part.stream(), Stream.of(column))
              .mapToDouble(each -> (each.least() + each.natural()) / 2)
              .sum();
      if (wanted > width && part.size() > keys) {
        parts.add(part);
        part = new ArrayList<>(columns.subList(0, keys));
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  /**
   * Writes one part. A table whose headers are all blank gets no row for them.
   *
   * @param edges the page's column in which each of its own begins, and then the first past them
   */
  void write(Flow flow, List<TableColumn> part, List<Integer> edges) {
    if (part.stream().anyMatch(column -> !column.header().text().isEmpty())) {
      flow.row(edges, part.stream().map(TableColumn::header).toList());
      flow.keepWithNext();
    }
    int first = flow.next();
    String heading = "";
    for (int r = 0; r < items.size(); r++) {
      if (!section.apply(items.get(r)).equals(heading)) {
        heading = section.apply(items.get(r));
        flow.row(List.of(0, edges.get(part.size())), List.of(Entry.of(heading, SECTION)));
        flow.keepWithNext();
      }
      boolean tinted = highlighted.test(items.get(r));
      flow.row(edges, row(part, r, look -> tinted ? look.fill(Palette.PALE_BLUE) : look));
    }
    for (int c = 0; c < part.size(); c++) {
      TableColumn.Bar bar = part.get(c).bar();
      if (bar != null) {
        var cells =
            new CellRangeAddress(first, flow.next() - 1, edges.get(c), edges.get(c + 1) - 1);
        flow.page().addBars(cells, bar.full(), bar.colour());
      }
    }
    if (!footer.isEmpty()) {
      flow.row(edges, row(part, items.size(), Table::asFooter));
    }
  }

  private static List<Entry> row(List<TableColumn> part, int row, UnaryOperator<Look> look) {
    return part.stream()
        .map(column -> column.cells().get(row))
        .map(cell -> cell.with(look.apply(cell.look())))
        .toList();
  }

  private static Look asFooter(Look look) {
    return look.bold().fill(Palette.PALE_GREY).lines(Look.Lines.ABOVE);
  }

  private static Entry number(@Nullable Figure figure, int decimals) {
    return figure == null
        ? Entry.BLANK
        : Entry.of(figure.withDecimals(Math.max(decimals, figure.decimals())), Entry.NUMBER);
  }

  private List<Entry> cells(Function<T, Entry> entry, Entry total) {
    return Stream.concat(items.stream().map(entry), Stream.of(total.with(asFooter(total.look()))))
        .toList();
  }

  private Table<T> addIfFilled(String header, List<Entry> cells, int widest) {
    if (cells.stream().allMatch(cell -> cell.text().isEmpty())) {
      return this;
    }
    boolean numeric = cells.stream().anyMatch(cell -> cell.number() != null);
    return add(header, numeric ? TableColumn.NUMBER_HEADER : TableColumn.HEADER, cells, widest);
  }

  /** Text that follows numbers is set further in, to part the two. */
  private Table<T> add(String header, Look look, List<Entry> cells, int widest) {
    boolean apart =
        look.equals(TableColumn.HEADER)
            && !columns.isEmpty()
            && columns.get(columns.size() - 1).isNumeric();
    UnaryOperator<Entry> set = entry -> apart ? entry.with(entry.look().indented(2)) : entry;
    columns.add(
        TableColumn.of(
            set.apply(Entry.of(header, look)), cells.stream().map(set).toList(), widest));
    return this;
  }
}
