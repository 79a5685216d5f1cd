package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import java.util.ArrayList;
import java.util.List;
import org.drplanner.model.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListLayoutTest {

  @Test
  void findsTablesUnderTitlesAndAwayFromTheCorner() {
    assertSame(
        book()
            .eachSheet(
                rows -> {
                  rows.addAll(
                      0,
                      List.of(
                          new ArrayList<>(List.of("Riverside clinic")),
                          new ArrayList<>(List.of("Reviewed", "46085§id14")),
                          new ArrayList<>()));
                  rows.forEach(row -> row.addAll(0, List.of("", "")));
                })
            .merge("Subplans", "C1:G1")
            .merge(D, "C1:F1"));
  }

  @Test
  void readsPastBlankRows() {
    assertSame(
        book()
            .eachSheet(
                rows -> {
                  for (int row = rows.size() - 1; row > 0; row--) {
                    rows.addAll(row, List.of(List.of(), List.of("'\u00a0", "=\"\"→")));
                  }
                }));
  }

  @Test
  void findsColumnsInAnyOrder() {
    assertSame(
        book()
            .sheet(
                "Functions",
                "Owner|MTD hours|Importance|Function\nAnn|4|10|Patient care\nBo||3.5|Billing"));
  }

  @Test
  void passesOverTheSpareRowsOfAPreparedTable() {
    assertSame(book().append("Resources", "|0|FALSE\n=Z9→0|=VLOOKUP(A6,Z:Z,1,0)→#N/A|No\n-|-|-"));
  }

  @Test
  void refusesARowWithNoName() {
    assertError(book().append("Resources", "|500"), "Resources!A5", "blank", "500");
    assertError(book().set("Exclusions", "A2", ""), "Exclusions!A2", "Group is blank");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total|20650.5",
        "TOTAL:|=SUM(B2:B4)→20650.5",
        "Grand total|$20,650.50",
        "Total cost|=B2+B3+B4→20650.5",
        "Average|6883.5",
        "|=SUBTOTAL(109,Costs[Unit cost])→20650.5",
        "|20650.5||||Total",
        "Total resources"
      })
  void leavesOutARowOfTotals(String row) {
    assertSame(book().append("Resources", row));
  }

  @Test
  void readsOnAfterASubtotal() {
    assertSame(
        book()
            .insert("Resources", 4, "Subtotal|19700.5")
            .append("Resources", "Subtotal|950")
            .append("Effects", "Total|1")
            .append("Vendor customers", "North site total||1524")
            .append("Exclusions", "Total"));
  }

  @Test
  void warnsOfATotalThatDoesNotAddUp() {
    assertSameButWarns(book().append("Resources", "Total|19000"), "Resources!A5", "left out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hot site",
        "Diesel",
        "Power loss",
        "Storm",
        "Billing",
        "North site",
        "Coast",
        "One site",
        "Ward"
      })
  void anItemMayBeNamedTotal(String name) {
    for (String total : List.of("Total", "Total loss")) {
      TestBook book =
          book()
              .replace(name, total)
              .replace("X", "1")
              .replace(
                  "Diesel; Site week",
                  name.equals("Diesel") ? total + "; Site week" : "Diesel; Site week");

      assertThat(book.read().diagnostics()).isEmpty();
      assertThat(problem(book).toString())
          .isEqualTo(problem(book()).toString().replace(name, total));
    }
  }

  @Test
  void anEffectThatNothingUsesMayStillStartWithTotal() {
    assertThat(problem(book().append("Effects", "Total blackout|Yes\nTotal loss")).effects())
        .extracting(Effect::name)
        .endsWith("Total blackout", "Total loss");
  }

  @Test
  void passesOverFootnotesAndHeadings() {
    assertSame(
        book()
            .append("Effects", "* agreed with the board")
            .append("Resources", "\nPrices are from the 2026 tender.\n|Note: before tax")
            .insert("Subplans", 2, "Technical options")
            .merge("Subplans", "A2:E2"));
  }

  @Test
  void aNameAloneIsAnItemWithABlank() {
    assertError(book().append("Resources", "\nKey cards"), "Resources!B6", "blank");
  }

  @Test
  void passesOverARepeatedHeaderButNotADifferentOne() {
    assertSame(
        book()
            .insert("Regions", 2, "Region|Event rate|Share hit")
            .insert("Disasters", 3, "Disaster|Likelihood"));
    assertError(
        book().append("Regions", "\nRegion|Share hit|Event rate\nHills|0.1|0.2"),
        "Regions!A4",
        "second table");
  }

  @Test
  void refusesARowSortedAboveTheHeader() {
    assertError(
        book().insert("Exclusions", 1, "Alpha|Generator|Agency"),
        "Exclusions!A1",
        "above the header");
  }

  @Test
  void readsAHeaderOfTwoRows() {
    String rows = "Function|Impact\n|Importance|MTD hours\nPatient care|10|4\nBilling|3.5";
    assertSame(book().sheet("Functions", rows).merge("Functions", "A1:A2", "B1:C1"));
    assertSame(book().sheet("Functions", rows));
  }

  @Test
  void refusesAHeaderThatIsMissingOrDoubled() {
    assertError(
        book().set("Resources", "B1", "Unit price"), "Resources!B1", "Did you mean \"Unit cost\"");
    assertError(book().set("Resources", "B1", "Tariff"), "Resources", "no Unit cost column");
    assertError(
        book().set("Resources", "F1", "Unit cost (old)"), "Resources!F1", "second", "column B");
    assertError(book().set("Resources", "D1", "=Gone!A1→#REF!"), "Resources!D1", "#REF!");
  }

  @ParameterizedTest
  @CsvSource({
    "Test costs,Test cost",
    "Testing cost,Test cost",
    "Impl. cost,Implementation cost",
    "Test time,Test hours",
    "Valeu,Value"
  })
  void warnsOfAColumnThatIsNearlyAnOptionalOne(String header, String meant) {
    assertSameButWarns(
        book().set("Subplans", "F1", header), "Subplans!F1", "Did you mean \"" + meant);
  }

  @Test
  void aNearColumnIsThePlannersOwnWhenOursIsThere() {
    assertSame(book().set("Subplans", "F1", "Vendor contact|Decision date|Test date"));
  }

  @Test
  void warnsOfNumbersUnderNoHeader() {
    assertWarning(book().set("Resources", "D1", ""), "Resources!D2", "no header");
  }

  @Test
  void aMergedWordCountsForEachRowButANumberIsAmbiguous() {
    assertSame(book().set("Vendor customers", "A3", "").merge("Vendor customers", "A2:A3"));
    assertThat(problem(book().merge("Effects", "B2:B3")).effects())
        .extracting(Effect::mustCover)
        .containsExactly(true, true, false);
    assertError(book().merge("Resources", "D2:D3"), "Resources!D3", "merged");
  }

  @Test
  void readsHiddenAndStruckOutRowsWithAWarning() {
    assertSameButWarns(
        book().editXml("Subplans", xml -> xml.replace("<row r='3'", "<row r='3' hidden='1'")),
        "Subplans!A3",
        "hidden");
    assertSameButWarns(
        book()
            .editXml(
                E,
                xml ->
                    xml.replace(
                        "<sheetData>",
                        "<cols><col min='3' max='16384' hidden='true'/></cols><sheetData>")),
        E + "!C1",
        "hidden",
        "C, D");
    assertSameButWarns(
        book()
            .editXml(
                "workbook", xml -> xml.replace("name='Regions'", "name='Regions' state='hidden'")),
        "Regions",
        "hidden");
    assertSameButWarns(book().set("Subplans", "A4", "Agency§struck"), "Subplans!A4", "struck out");
  }

  @Test
  void refusesANameThatIsListedTwice() {
    assertError(book().append("Subplans", "HOT-SITE|0.5"), "Subplans!A5", "HOT-SITE", "row 3");
  }

  @Test
  void refusesAReferenceToNothing() {
    assertError(
        book().set("Subplans", "E3", "Nort site"), "Subplans!E3", "Did you mean \"North site\"");
    assertError(book().remove("Vendors", "Vendor customers"), "Subplans!E3", "Vendors sheet");
    assertError(book().set("Vendor customers", "B2", "Desert"), "Vendor customers!B2", "Regions");
    assertError(
        book().set("Resources", "E4", "Deisel; Site week"),
        "Resources!E4",
        "Did you mean \"Diesel\"");
    assertError(
        book().set("Resources", "E4", "Diesel, Site weak"),
        "Resources!E4",
        "Did you mean \"Site week\"");
    assertError(
        book().set("Exclusions", "C2", "Agancy"), "Exclusions!C2", "Did you mean \"Agency\"");
  }

  @Test
  void anExclusionMayRunPastItsHeaders() {
    assertSame(
        book()
            .sheet(
                "Exclusions",
                "Group|Subplan 1\nOne site|Hot site|-|Agency|the board wants just one of these"));
    assertError(book().set("Exclusions", "D2", "Genrator"), "Exclusions!D2", "Generator");
  }

  @Test
  void warnsOfAnExclusionThatSaysLessThanItSeems() {
    assertWarning(book().set("Exclusions", "C2", ""), "Exclusions!A2", "only one");
    assertSameButWarns(book().set("Exclusions", "D2", "agency"), "Exclusions!D2", "twice");
    assertSameButWarns(
        book().set("Exclusions", "D1", "Third").set("Exclusions", "D2", "Generator"),
        "Exclusions!D2",
        "not in the group");
  }
}
