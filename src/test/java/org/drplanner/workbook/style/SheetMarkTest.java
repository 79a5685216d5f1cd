package org.drplanner.workbook.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.drplanner.workbook.file.Xml;
import org.junit.jupiter.api.Test;

class SheetMarkTest {
  /** Saved workbooks hold such checksums, so a change to them needs a migration. */
  @Test
  void theChecksumsOfASheetStayAsTheyWereReleased() throws IOException {
    List<MarkedCell> cells =
        List.of(
            MarkedCell.of(0, 0, Entry.of("Plan", Look.TITLE)).orElseThrow(),
            MarkedCell.of(1, 0, Entry.of("Two\nlines", Look.CELL.fill(Palette.TEAL))).orElseThrow(),
            MarkedCell.of(1, 1, Entry.of(1.0 / 3, Look.CELL)).orElseThrow(),
            new MarkedCell(2, 0, "=A2", "", "'Subplans'!A6"));
    String chart =
        "<chart><tx><t>Loss</t></tx><ser><tx><v>Left</v></tx><val><ref><f>P!$B$2</f></ref></val></ser></chart>";

    SheetMark mark =
        SheetMark.of(
            "Result Plan",
            cells,
            List.of(Xml.parse(new ByteArrayInputStream(chart.getBytes(UTF_8)))));

    assertThat(mark)
        .isEqualTo(
            new SheetMark(
                "Result Plan", "5x6a4053da", "68xa2f9ecf7", List.of("13x19e81dbc", "4x2c48bcba")));
  }
}
