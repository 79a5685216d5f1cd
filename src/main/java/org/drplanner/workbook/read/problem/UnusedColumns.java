package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Area;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Cell.Origin;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.Diagnostic;
import org.drplanner.workbook.read.Diagnostic.Severity;
import org.drplanner.workbook.read.input.Context;
import org.drplanner.workbook.read.input.ListHeader;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.table.Annotations;
import org.drplanner.workbook.read.text.FormatWords;
import org.drplanner.workbook.read.text.Heading;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Words;
import org.drplanner.workbook.read.text.Words.Answer;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;

/**
 * Reports the columns of a list that hold figures or choices, but have no part in the plan.
 *
 * @param isListed whether a name is that of an item on any list
 */
public record UnusedColumns(ListTable list, Predicate<String> isListed, Context context) {
  /** Enough of a column to show what its formulas are for. */
  private static final int MOST_FORMULAS_TRACED = 50;

  private static final Set<String> LEVELS =
      Words.words(
          "verylow low medium moderate high veryhigh critical required forbidden mandatory");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:.* )?(?:id|no\\.?|nr\\.?|#|ref\\.?|reference|code|phone|telephone|tel\\.?|mobile|version|date)|(?:phone|serial|order|row|item) number|year");
  private static final Pattern REMARKS =
      Pattern.compile(".*\\b(?:notes?|comments?|remarks?|description|source)");

  /** Other names that planners give our columns. */
  private static final Map<Column, Pattern> ALSO_CALLED =
      new EnumMap<>(
          Map.of(
              Column.IMPLEMENTATION_COST,
                  Pattern.compile("set.?up|one.?(?:off|time)|capex|capital|initial|up.?front"),
              Column.YEARLY_COST,
                  Pattern.compile("running|opex|recurring|ongoing|operating|maintenance"),
              Column.NEEDS, Pattern.compile("depend|prerequisite|requires"),
              Column.DECISION, Pattern.compile("lock|mandatory|force|must"),
              Column.RTO_HOURS, Pattern.compile("recovery time"),
              Column.MTD_HOURS, Pattern.compile("mtpd|mao|tolera")));

  public void check() {
    if (list.sheet() == InputSheet.SCENARIOS) {
      return;
    }
    List<Cell> open = new ArrayList<>(list.header().own());
    open.removeIf(
        label -> Heading.of(label).isMarkedUnused() || list.units().isUnitColumn(label.column()));
    List<Cell> later =
        open.stream()
            .filter(label -> ListHeader.columnNamed(label, laterColumns()).isPresent())
            .toList();
    open.removeAll(later);
    warn(
        later.stream().filter(this::holdsFigures).toList(),
        "Format 1 does not read %s. Set Format version to 2 on Settings to switch %s on, or write %s after %s.",
        "");
    for (Column column : absentColumns()) {
      list.header()
          .nearest(column)
          .filter(near -> !later.contains(near) && !list.units().isUnitColumn(near.column()))
          .ifPresent(
              near -> {
                if (reportNear(near, column)) {
                  open.remove(near);
                }
              });
    }

    List<Cell> unused =
        open.stream().filter(label -> holdsFigures(label) && !feedsOurs(label)).toList();
    warn(
        unused,
        "The plan does not use %s. To use %s, take the name of one of ours. To end this warning, write %s after %s.",
        hint(unused));
  }

  private List<Column> laterColumns() {
    return list.sheet().columns(Format.VERSION).stream()
        .filter(column -> column.since() > context.version())
        .toList();
  }

  private List<Column> absentColumns() {
    return list.header().columns().stream()
        .filter(column -> !list.has(column) && !column.required(context.version()))
        .toList();
  }

  private void warn(List<Cell> labels, String format, String hint) {
    if (!labels.isEmpty()) {
      boolean one = labels.size() == 1;
      context
          .diagnostics()
          .warn(
              labels.get(0),
              format + "%s",
              (one ? "the column " : "the columns ")
                  + labels.stream().map(Names::quoted).collect(Collectors.joining(", ")),
              one ? "it" : "them",
              Heading.UNUSED_MARK,
              one ? "its header" : "each header",
              hint);
    }
  }

  private String hint(List<Cell> labels) {
    for (Cell label : labels) {
      for (Column column : absentColumns()) {
        Pattern other = ALSO_CALLED.get(column);
        if (other != null && other.matcher(Heading.of(label).stem()).find()) {
          return " Is " + Names.quoted(label) + " meant as \"" + column.title() + "\"?";
        }
      }
    }
    return "";
  }

  /** From format 2, figures under a name that is nearly ours stop the run. */
  private boolean reportNear(Cell near, Column column) {
    boolean figures = holdsFigures(near);
    boolean stops = context.isLayered() && figures && !feedsOurs(near);
    boolean likeness = ListHeader.isSlip(near, column) || figures;
    if (!likeness && (context.isLayered() || REMARKS.matcher(Heading.of(near).stem()).matches())) {
      return false;
    }
    CellRef place = CellRef.of(near);
    context
        .diagnostics()
        .add(
            new Diagnostic(
                stops ? Severity.ERROR : Severity.WARNING,
                place.sheet(),
                place.cell(),
                String.format(
                    Locale.ROOT,
                    "The column %s %s. Did you mean \"%s\"? If so, write exactly that in row %d%s.%s",
                    Names.quoted(near),
                    stops
                        ? "is nearly one of ours"
                        : "is taken as your own, and has no part in the plan",
                    column == Column.GROUP_MEMBER ? "Subplan 1" : column.title(),
                    list.header().row() + 1,
                    ListHeader.inItsUnit(column),
                    Heading.HOW_TO_KEEP)));
    return true;
  }

  /** Whether most of what was typed in it could be an input. Numbering and references are not. */
  private boolean holdsFigures(Cell label) {
    String stem = Heading.of(label).stem();
    List<Cell> cells =
        list.cellsOfItems(label).stream().filter(cell -> Words.answer(cell) != Answer.NO).toList();
    List<Cell> figures = cells.stream().filter(this::couldBeInput).toList();
    boolean beforeNames =
        label.column()
            < list.items().stream().findFirst().map(item -> item.name().column()).orElse(0);
    boolean numbering =
        beforeNames
            && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).number() == i + 1);
    return !figures.isEmpty()
        && 2 * figures.size() >= cells.size()
        && !numbering
        && !REFERENCE.matcher(stem).matches()
        && !REMARKS.matcher(stem).matches();
  }

  private boolean couldBeInput(Cell cell) {
    if (cell.isDate()) {
      return FormatWords.showsLengthOfTime(cell.style().format(), cell.number());
    }
    String first = Names.of(cell).split("[;,\\n]", -1)[0];
    return Annotations.isFigureOrChoice(cell)
        || LEVELS.contains(Names.key(cell))
        || context.scales().hasWord(cell)
        || (cell.isText() && list.sheet() != InputSheet.EXCLUSIONS && isListed.test(first));
  }

  /** Whether it is worked out from our columns, or they from it. */
  private boolean feedsOurs(Cell label) {
    List<Cell> ours = list.header().ours();
    Set<Cell> feeding = new HashSet<>(ours);
    for (List<Cell> next = ours; !next.isEmpty(); ) {
      next = next.stream().flatMap(this::columnsUsedBy).filter(feeding::add).toList();
    }
    Cell names = list.header().nameCell();
    // A figure that is looked up by the item's name is still a figure of its own.
    return feeding.contains(label)
        || columnsUsedBy(label).anyMatch(used -> feeding.contains(used) && !used.equals(names));
  }

  private Stream<Cell> columnsUsedBy(Cell label) {
    List<Area> used =
        list.cellsOfItems(label).stream()
            .filter(cell -> cell.origin() != Origin.TYPED)
            .limit(MOST_FORMULAS_TRACED)
            .flatMap(cell -> cell.references().stream())
            .toList();
    return list.header().cells().stream()
        .filter(other -> used.stream().anyMatch(area -> area.hasColumn(other.column())));
  }
}
