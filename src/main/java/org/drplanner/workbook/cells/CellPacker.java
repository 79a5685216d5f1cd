package org.drplanner.workbook.cells;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler.SheetContentsHandler;
import org.drplanner.workbook.cells.Cell.Kind;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.cells.CellFormula.State;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Takes the cells of one sheet as they are parsed, and packs them into its grid. */
final class CellPacker implements SheetContentsHandler {
  private static final double SECONDS_A_DAY = 86_400;

  private final Grid grid;
  private final Store store;
  private final Runs runs;
  private final Map<String, CellFormula> sharedFormulas = new HashMap<>();
  private final Map<CellFormula, Area> spills = new LinkedHashMap<>();
  private int row;
  private int column;
  private @Nullable PackedRow packed;
  private int style;
  private String type = "";
  private @Nullable String value;
  private @Nullable CellFormula formula;

  CellPacker(Grid grid, Store store, Runs runs) {
    this.grid = grid;
    this.store = store;
    this.runs = runs;
  }

  int row() {
    return row;
  }

  @Override
  public void startRow(int index) {
    moveTo(Area.within(index, Area.MOST_ROWS));
    column = -1;
  }

  @Override
  public void endRow(int index) {
    if (packed != null) {
      packed.trim();
    }
  }

  private void moveTo(int next) {
    if (next != row) {
      row = next;
      packed = grid.rows.get(row);
    }
  }

  /** A cell with no address follows the one before it. */
  void startCell(Attributes attributes) {
    String address = attributes.getValue("r");
    column = address == null ? Area.within(column + 1, Area.MOST_COLUMNS) : Area.column(address);
    moveTo(address == null ? row : Area.row(address));
    String index = attributes.getValue("s");
    style = store.styles().idFor(index == null ? 0 : NumberUtils.toInt(index));
    type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
    value = null;
    formula = null;
    runs.clear();
  }

  @Override
  public void cell(@Nullable String address, String stored, @Nullable Comment comment) {
    value = stored;
  }

  void formula(String text, Attributes attributes) {
    String kind = Objects.requireNonNullElse(attributes.getValue("t"), "normal");
    CellFormula first =
        kind.equals("shared") ? sharedFormulas.get(attributes.getValue("si")) : null;
    formula =
        first != null && text.isEmpty()
            ? first.copiedTo(row, column)
            : new CellFormula(grid, row, column, Runs.decode(text), kind.equals("array"));
    formula.state = store.book().savedValues();
    String range = attributes.getValue("ref");
    if (kind.equals("shared") && !text.isEmpty()) {
      store.countObject();
      sharedFormulas.put(attributes.getValue("si"), formula);
    } else if (!kind.equals("shared") && range != null && Area.parse(range).size() > 1) {
      formula.spills = true;
      spills.put(formula, Area.parse(range));
    }
  }

  void endCell() {
    boolean isText = type.equals("str") || type.equals("inlineStr");
    String saved = value == null || (!isText && value.isBlank()) ? null : value;
    if (formula != null) {
      boolean nothing = saved == null || saved.isEmpty() || isZero(saved);
      store.noteSavedValue(!nothing);
      if (saved == null || (isZero(saved) && store.book().zeroIsPlaceholder())) {
        formula.state = State.OUT_OF_DATE;
        saved = null;
        put(Kind.UNCOMPUTED, 0);
      }
      remember(formula);
    }
    if (saved != null) {
      putValue(saved);
    }
  }

  private boolean isZero(String saved) {
    return type.equals("n") && NumberUtils.toDouble(saved, 1) == 0;
  }

  /** A formula whose saved value will do is kept only while there is room to spare. */
  private void remember(CellFormula found) {
    if (found.state == State.OUT_OF_DATE || store.hasRoomToSpare()) {
      store.countFormula(found.text);
      grid.formulas.put(Grid.key(row, column), found);
    }
  }

  private void putValue(String saved) {
    switch (type) {
      case "s" -> put(Kind.TEXT, store.await(Integer.parseInt(saved.strip())));
      case "str", "inlineStr" -> put(Kind.TEXT, store.add(Runs.decode(saved), runs.look()));
      case "e" -> put(Kind.ERROR, store.add(saved));
      case "b" -> put(Kind.LOGICAL, saved.strip().matches("1|(?i)true") ? 1 : 0);
      case "d" -> {
        style = store.styles().get(style).date() ? style : StyleTable.ISO_DATE;
        put(Kind.NUMBER, days(saved.strip()));
      }
      default -> put(Kind.NUMBER, Double.parseDouble(saved.replace("INF", "Infinity")));
    }
  }

  /** Excel's number for a date, a time or a duration in ISO 8601. */
  private double days(String iso) {
    if (iso.startsWith("P")) {
      return Duration.parse(iso).toSeconds() / SECONDS_A_DAY;
    }
    LocalDate dayZero = store.book().dayZero();
    boolean hasDay = iso.matches("\\d{4}-\\d\\d-\\d\\d.*");
    LocalDate day = hasDay ? LocalDate.parse(iso.substring(0, 10)) : dayZero;
    String time = iso.substring(hasDay ? 10 : 0).replaceAll("^[T ]|[Z+-].*", "");
    int seconds = time.isEmpty() ? 0 : LocalTime.parse(time).toSecondOfDay();
    return (double) ChronoUnit.DAYS.between(dayZero, day) + seconds / SECONDS_A_DAY;
  }

  private void put(Kind kind, double number) {
    if (!Double.isFinite(number)) {
      put(Kind.ERROR, store.add("#NUM!"));
      return;
    }
    store.countCell();
    packed = packed == null ? grid.packedRow(row) : packed;
    packed.put(column, kind, formula == null ? Origin.TYPED : formula.origin, style, number);
  }

  /** The cells that a formula fills beside its own are as out of date as it is. */
  void finish() {
    spills.forEach(
        (first, area) -> {
          for (long at = 1; first.state == State.OUT_OF_DATE && at < area.size(); at++) {
            moveTo(area.firstRow() + (int) (at / area.width()));
            column = area.firstColumn() + (int) (at % area.width());
            formula = first.copiedTo(row, column);
            remember(formula);
            Cell own = grid.cell(first.row, first.column);
            if (grid.cell(row, column) == null || own == null || own.kind() == Kind.UNCOMPUTED) {
              put(Kind.UNCOMPUTED, 0);
            }
          }
        });
  }
}
