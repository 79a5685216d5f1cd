package org.drplanner.workbook.template;

import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.SheetSetup;
import org.drplanner.workbook.style.Styles;
import org.drplanner.workbook.style.TextSize;
import org.jspecify.annotations.Nullable;

/** The whole job on one screen: the steps on the left, and a link to each sheet on the right. */
final class StartSheet {
  private static final int TEXT_COLUMN = 1;
  private static final int LINK_COLUMN = 3;
  private static final int PURPOSE_COLUMN = 4;
  private static final double TEXT_WIDTH = 72;
  private static final double[] WIDTHS = {1.5, TEXT_WIDTH, 2.5, 19, 70};
  private static final int FIRST_ROW = 3;
  private static final float ROW_HEIGHT = 15.75f;
  private static final Look TEXT = Look.PLAIN.size(10).wrapped().top();
  private static final Look HEADING = Look.HEADING.size(11).fill(Palette.PALE_BLUE);

  private static final List<Passage> STEPS =
      List.of(
          new Passage(
              "1. Fill in the lists",
              "Type the Budget, then one item a row on each list. Dark headers need a value, and"
                  + " pale ones may stay blank. Add columns of your own, such as Owner."),
          new Passage(
              "2. Save, close and Sync",
              "Double-click drp-planner.jar, choose this workbook and press Sync. It copies your"
                  + " names into the matrices. Or pick them from the drop-downs yourself."),
          new Passage(
              "3. Fill in matrices B to E",
              "Type percentages in B and C, an X in D, and amounts in E. Leave a cell blank where"
                  + " its row and column have nothing to do with each other."),
          new Passage(
              "4. Save, close and Solve",
              "Press Solve. New Result sheets give the plan and its reasons, or link to each cell"
                  + " that needs mending. Change anything, and solve again."),
          new Passage(
              "How the plan is chosen",
              "An effect is worth its likelihood times the importance of what it stops. The plan"
                  + " takes at most one subplan for each effect. It has the highest value that"
                  + " your budget and rules allow and, for that value, the lowest cost."),
          new Passage(
              "From a terminal",
              "java -jar drp-planner.jar --sync my-plan.xlsx\n"
                  + "java -jar drp-planner.jar my-plan.xlsx"));

  private final XSSFSheet sheet;
  private final Styles styles;

  StartSheet(XSSFWorkbook workbook, Styles styles) {
    this.sheet = workbook.createSheet("Start");
    this.styles = styles;
  }

  void write(List<InputSheet> sheets, @Nullable Story story) {
    sheet.setDisplayGridlines(false);
    SheetSetup.colourTab(sheet, Palette.ORANGE);
    SheetSetup.printOnOnePage(sheet, true);
    for (int column = 0; column < WIDTHS.length; column++) {
      SheetSetup.setWidth(sheet, column, WIDTHS[column]);
    }
    if (story == null) {
      writeTitle(
          "DRP Planner",
          "Say what can go wrong and how you could recover. You get the best disaster recovery plan"
              + " that your budget allows, with the reasons.");
      writePassages(STEPS);
    } else {
      writeTitle(
          story.organisation(),
          "A sample for DRP Planner. Its organisation and all its numbers are invented.");
      writePassages(passagesOf(story));
    }
    writeLinks(sheets);
  }

  private static List<Passage> passagesOf(Story story) {
    List<String> bullets = story.thingsToTry().stream().map(thing -> "• " + thing).toList();
    return List.of(
        new Passage("The situation", story.situation()),
        new Passage(
            "Solve it",
            "Close this workbook, double-click drp-planner.jar, choose the workbook and press"
                + " Solve. New Result sheets give the plan and its reasons."),
        new Passage("Then change something, and solve again", String.join("\n", bullets)),
        new Passage(
            "Make your own",
            "Press New from template. Its Start sheet has the steps, and it has every optional"
                + " sheet."));
  }

  private void writeTitle(String title, String subtitle) {
    styles.write(cell(0, TEXT_COLUMN), title, Look.TITLE);
    styles.write(cell(1, TEXT_COLUMN), subtitle, Look.PLAIN.ink(Palette.MUTED));
    sheet.getRow(0).setHeightInPoints(32);
    sheet.createRow(2).setHeightInPoints(7);
  }

  private void writePassages(List<Passage> passages) {
    int row = FIRST_ROW;
    for (Passage passage : passages) {
      styles.write(cell(row++, TEXT_COLUMN), passage.heading(), HEADING);
      int lines = Math.max(2, TextSize.lines(passage.text(), TEXT, TEXT_WIDTH));
      styles.write(cell(row, TEXT_COLUMN), passage.text(), TEXT);
      for (int line = 1; line < lines; line++) {
        styles.paint(cell(row + line, TEXT_COLUMN), TEXT);
      }
      sheet.addMergedRegion(new CellRangeAddress(row, row + lines - 1, TEXT_COLUMN, TEXT_COLUMN));
      row += lines;
    }
  }

  private void writeLinks(List<InputSheet> sheets) {
    int row = FIRST_ROW;
    SheetGroup group = null;
    for (InputSheet input : sheets) {
      if (SheetGroup.of(input) != group) {
        group = SheetGroup.of(input);
        Look band = HEADING.ink(Palette.WHITE).fill(group.colour());
        styles.write(cell(row, LINK_COLUMN), group.heading(), band);
        styles.paint(cell(row++, PURPOSE_COLUMN), band);
      }
      XSSFCell name = cell(row, LINK_COLUMN);
      styles.write(name, input.title(), Look.CELL.size(10).link());
      XSSFHyperlink link =
          sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
      link.setAddress("'" + input.title() + "'!A" + (TemplatePage.FIRST_ROW + 1));
      name.setHyperlink(link);
      styles.write(cell(row++, PURPOSE_COLUMN), input.help(), Look.CELL.size(10));
    }
  }

  private XSSFCell cell(int rowIndex, int column) {
    XSSFRow row = sheet.getRow(rowIndex);
    if (row == null) {
      row = sheet.createRow(rowIndex);
      row.setHeightInPoints(ROW_HEIGHT);
    }
    return row.createCell(column);
  }

  private record Passage(String heading, String text) {}
}
