package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.util.CellAddress;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.Xml;
import org.drplanner.workbook.style.MarkedCell;
import org.drplanner.workbook.style.OutOfDate;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.Takes;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** All that a result sheet holds now: its cells, their colours and links, and its objects. */
final class SheetContent {
  /** What we attach to a sheet, a drawing or a chart, and what Excel attaches unasked. */
  private static final Set<String> USUAL_PARTS =
      Set.of(
          "drawing", "chart", "chartStyle", "chartColorStyle", "printerSettings", "customProperty");

  /** What a user can add to a sheet without a part of its own. */
  private static final Set<String> ADDITIONS = Set.of("sparkline", "scenario");

  private static final Pattern OUR_CONDITIONS =
      Pattern.compile(
          Pattern.quote(OutOfDate.CONDITION)
              + "|"
              + Pattern.quote(Takes.BROKEN).replace("%s", "\\E\\d+\\Q"));

  private final Grid grid;
  private final Map<CellAddress, CellColours> colours = new HashMap<>();
  private final Map<String, String> links = new HashMap<>();
  private final List<Element> charts = new ArrayList<>();
  private boolean additions;

  /** Takes the colours of the workbook's cell formats. */
  SheetContent(Parts parts, SheetEntry sheet, Grid grid, List<CellColours> formats)
      throws IOException {
    this.grid = grid;
    try (InputStream in = parts.open(sheet.part())) {
      Xml.scan(in, new Markup(formats));
    }
    additions |= hasUnusualParts(parts, sheet.part());
    for (String drawing : parts.allRelated(sheet.part(), "drawing")) {
      readDrawing(parts, drawing);
    }
    // We link only filled cells, so a link on an empty one is the user's.
    additions |= grid.cells().filter(cell -> !linkOf(cell).isEmpty()).count() != links.size();
  }

  private void readDrawing(Parts parts, String drawing) throws IOException {
    // A shape, a picture or a group has another element in its anchor.
    additions |=
        hasUnusualParts(parts, drawing)
            || Xml.children(parts.parse(drawing)).stream()
                .anyMatch(anchor -> Xml.child(anchor, "graphicFrame").isEmpty());
    for (String chart : parts.allRelated(drawing, "chart")) {
      additions |= hasUnusualParts(parts, chart);
      charts.add(parts.parse(chart));
    }
  }

  private static boolean hasUnusualParts(Parts parts, String part) throws IOException {
    return !parts.relationships(part).stream().allMatch(link -> USUAL_PARTS.contains(link.kind()));
  }

  Grid grid() {
    return grid;
  }

  List<Element> charts() {
    return charts;
  }

  /** Whether it has anything of a kind that we never write, such as a comment or a shape. */
  boolean hasAdditions() {
    return additions;
  }

  CellColours coloursOf(Cell cell) {
    return colours.getOrDefault(addressOf(cell), CellColours.NONE);
  }

  /** Empty for a cell without a link. */
  String linkOf(Cell cell) {
    return links.isEmpty() ? "" : links.getOrDefault(addressOf(cell).formatAsString(), "");
  }

  List<MarkedCell> cells() {
    return grid.cells()
        .map(
            cell ->
                new MarkedCell(
                    cell.row(),
                    cell.column(),
                    MarkedCell.contentOf(grid, cell),
                    coloursOf(cell).fill() + (cell.style().struckOut() ? " struck out" : ""),
                    linkOf(cell)))
        .toList();
  }

  private static CellAddress addressOf(Cell cell) {
    return new CellAddress(cell.row(), cell.column());
  }

  /** Reads what a grid lacks: colours, links and conditional formats. */
  private final class Markup extends DefaultHandler {
    private final List<CellColours> formats;
    private @Nullable StringBuilder rule;
    private boolean inBar;

    Markup(List<CellColours> formats) {
      this.formats = formats;
    }

    @Override
    public void startElement(String uri, String name, String tag, Attributes attributes) {
      switch (name) {
        case "c" ->
            noteColours(attributes.getValue("r"), NumberUtils.toInt(attributes.getValue("s")));
        case "hyperlink" -> {
          links.put(
              attributes.getValue("ref"), Objects.toString(attributes.getValue("location"), ""));
          additions |= StringUtils.isNotEmpty(attributes.getValue("tooltip"));
        }
        // A newer program repeats each data bar in an extension, so its colour is looked at once.
        case "cfRule" -> {
          inBar = "dataBar".equals(attributes.getValue("type"));
          rule = inBar ? null : new StringBuilder();
        }
        case "color" ->
            additions |= inBar && !Palette.has(StringUtils.right(attributes.getValue("rgb"), 6));
        case "dataValidation" ->
            additions |= !Takes.LIST_TITLE.equals(attributes.getValue("errorTitle"));
        default -> additions |= ADDITIONS.contains(name);
      }
    }

    private void noteColours(@Nullable String reference, int format) {
      if (reference != null && format >= 0 && format < formats.size()) {
        CellAddress at = new CellAddress(reference);
        if (grid.cell(at.getRow(), at.getColumn()) != null) {
          colours.put(at, formats.get(format));
        }
      }
    }

    @Override
    public void characters(char[] text, int start, int length) {
      if (rule != null) {
        rule.append(text, start, length);
      }
    }

    @Override
    public void endElement(String uri, String name, String tag) {
      if (name.equals("cfRule")) {
        additions |= rule != null && !OUR_CONDITIONS.matcher(rule.toString().strip()).matches();
        rule = null;
        inBar = false;
      }
    }
  }
}
