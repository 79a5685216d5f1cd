package org.drplanner.workbook.read;

import static org.drplanner.workbook.read.Clinic.A1;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertErrorAmongOthers;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.register;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units and remarks that change what a figure means, and those that only seem to. */
class UnitsTest {
  private static TestBook costsIn(int power) {
    TestBook book = book();
    List<String> costs = List.of("18500.5", "1200", "950");
    for (int i = 0; i < costs.size(); i++) {
      book.set(
          "Resources",
          "B" + (i + 2),
          new BigDecimal(costs.get(i)).movePointLeft(power).toPlainString());
    }
    return book;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "($000)|3",
        "(£'000s)|3",
        "(k€)|3",
        "(x1000)|3",
        "(TEUR)|3",
        "(10^3)|3",
        "(×10³)|3",
        "(tkr)|3",
        "(1k)|3",
        "(тыс. руб.)|3",
        "(miles de euros)|3",
        "(kCAD)|3",
        "in thousands of euros|3",
        "£'000|3",
        "k$:|3",
        "kEUR|3",
        "in k€|3",
        "in k EUR|3",
        "(net, €000)|3",
        "(Rs lacs)|5",
        "($M)|6",
        "(USD mn)|6",
        "(USDm)|6",
        "(mill. kr)|6",
        "(1,000,000)|6",
        "(₹ Cr)|7"
      })
  void convertsTheMultipleInAHeader(String unit, int power) {
    assertSame(costsIn(power).set("Resources", "B1", "Unit cost " + unit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Mil)",
        "(miles)",
        "(per 1,000)",
        "(hundred thousand)",
        "(cents)",
        "(万円)",
        "(up to 5 million)"
      })
  void refusesAMultipleThatLeavesDoubt(String unit) {
    assertError(costsIn(3).set("Resources", "B1", "Unit cost " + unit), "Resources!B1", "in full");
  }

  @Test
  void aUnitMayStandAboveOrUnderItsHeader() {
    assertSame(costsIn(3).insert("Resources", 1, "|Costs in kEUR"));
    assertSame(costsIn(3).insert("Resources", 2, "|$000|Y/N"));
    assertSame(costsIn(3).insert("Resources", 2, "Unit:|x1000"));
    assertSame(book().insert("Regions", 2, "|per decade|%").set("Regions", "B3", "3|60"));
    assertSame(
        book()
            .set("Subplans", "D2", "120")
            .set("Subplans", "D3", "360")
            .insert("Subplans", 1, "|||in minutes"));
    assertError(
        book().insert("Subplans", 1, "|||Give the time to recover in whole days"),
        "Subplans!D1",
        "in hours");
    assertError(book().insert("Subplans", 2, "|||working days"), "Subplans!D2", "in hours");
  }

  @Test
  void aTitleOrAFootnoteIsHeededWithAWarning() {
    assertSameButWarns(
        costsIn(3).insert("Resources", 1, "Price list 2026 (all amounts in £000)"),
        "Resources!A1",
        "thousands",
        "converted");
    assertSameButWarns(
        costsIn(3).set("Resources", "A6", "Note: in $000"), "Resources!A6", "thousands");
    assertSameButWarns(
        costsIn(6).set("Resources", "H2", "All costs in millions"), "Resources!H2", "millions");
    assertSameButWarns(
        book().set(F, "B2", "0.8|0.9").set(F, "B3", "0.1").set(F, "A5", "All amounts in thousands"),
        F + "!A5",
        "thousands");
    assertSameButWarns(
        book().set("Functions", "C2", "240").insert("Functions", 1, "All times are in minutes"),
        "Functions!A1",
        "minutes");
  }

  @Test
  void aRemarkLeavesAloneWhatItIsNotAbout() {
    assertSame(
        book()
            .insert("Functions", 1, "All amounts in thousands")
            .insert(B, 1, "All amounts in thousands")
            .insert(E, 1, "All amounts in thousands"));
    assertSame(
        book()
            .insert("Resources", 1, "Turnover (£m)|12")
            .append("Resources", "Total (kEUR)|=SUM(B3:B5)/1000→20.6505"));
  }

  @Test
  void refusesARemarkWhoseReachIsUnclear() {
    assertError(
        book().insert("Resources", 3, "Note: from here in thousands"),
        "Resources!A3",
        "which rows");
    assertError(book().insert(E, 1, "In thousands"), E + "!A1", "thousands");
    assertError(
        register()
            .set("Subplans", "D2", "12")
            .set("Subplans", "D3", "4")
            .insert("Subplans", 1, "|||Costs in kEUR"),
        "Subplans!D1",
        "which columns");
  }

  @Test
  void refusesThousandsThatOnlyOneSideStates() {
    assertError(
        costsIn(3).set("Resources", "B1", "Unit cost (k$)").set("Settings", "B2", "4.12505"),
        "Resources!B1",
        "'Settings'!B2");
    assertError(
        costsIn(3).remove(F).set("Settings", "A2", "Budget (k$)|41.2505"),
        "Settings!A2",
        "far above");
    assertSame(book().set("Settings", "A2", "Budget in thousands|41.2505"));
  }

  @Test
  void aMatrixMayStateItsUnitInItsCornerItsLabelsOrAColumn() {
    for (TestBook book :
        List.of(
            book().set(F, "A1", "$'000"),
            book().set(F, "A1", "Costs in kEUR"),
            book().set(F, "B1", "Year 1 (€000)|Year 2 (€000)"),
            book().set(F, "D1", "Unit").set(F, "D2", "k€").set(F, "D3", "k€"))) {
      assertSame(book.set(F, "B2", "0.8|0.9").set(F, "B3", "0.1"));
    }
    assertSame(book().set(F, "C1", "Year 2 (per month)").set(F, "C2", "75"));
  }

  @Test
  void aColumnOfUnitsIsHeededRowByRow() {
    assertSame(
        book()
            .set("Subplans", "F1", "Time unit")
            .set("Subplans", "D2", "120||min")
            .set("Subplans", "F3", "hours"));
    assertSame(book().set("Functions", "C2", "240|minutes"));
    assertSame(
        book()
            .set("Resources", "F1", "Unit")
            .set("Resources", "B2", "18.5005")
            .set("Resources", "F2", "kEUR")
            .set("Resources", "F3", "m")
            .set("Resources", "F4", "1,000 days"));
    assertSame(
        book()
            .set("Settings", "C1", "Unit")
            .set("Settings", "B2", "41.2505|$k")
            .set("Settings", "B3", "88|%"));
    assertSame(book().set("Subplans", "F1", "Business unit").set("Subplans", "F2", "Days"));
    assertError(
        book().set("Subplans", "F1", "Unit").set("Subplans", "F2", "months"),
        "Subplans!F2",
        "in hours");
    assertErrorAmongOthers(
        book().set("Subplans", "F1", "Test hours|Unit").set("Subplans", "F2", "3|days"),
        "Subplans!G2",
        "could be meant for");
  }

  @Test
  void aConversionBesideThePlainColumnIsThePlannersOwn() {
    assertSame(
        book()
            .set("Resources", "F1", "Unit cost ($000)")
            .set("Resources", "F2", "=B2/1000→18.5005"));
  }

  @Test
  void aFiguresOwnUnitComesBeforeItsHeaders() {
    assertSame(
        costsIn(3)
            .set("Resources", "B1", "Unit cost (k$)")
            .set("Resources", "B3", "1200§0.0,")
            .set("Resources", "B4", "0.95k"));
  }

  @Test
  void warnsOfASecondCurrency() {
    assertSameButWarns(
        book().set("Settings", "A2", "Budget (CHF)").set("Resources", "B1", "Unit cost (EUR)"),
        "Resources!B1",
        "one currency");
    assertSameButWarns(
        book().set("Settings", "B2", "41250.5§[$CAD] 0").set("Resources", "B3", "US$1200"),
        "Resources!B3",
        "CAD");
    assertSameButWarns(
        book()
            .set("Resources", "F1", "Currency")
            .set("Resources", "F2", "SEK")
            .set("Resources", "F3", "NOK"),
        "Resources!F3",
        "SEK");
    assertSame(book().set("Settings", "A2", "Budget (CAD)").set("Resources", "B3", "$1200"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(incl. 20% VAT)",
        "($/m)",
        "(per mile)",
        "(TRY)",
        "(MXN)",
        "(kr)",
        "(SEK)",
        "(RMB)",
        "(€ per m2)"
      })
  void aRemarkOrACurrencyScalesNothing(String unit) {
    assertSame(book().set("Resources", "B1", "Unit cost " + unit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.200,-",
        "1,200.-",
        "Rs 1200/-",
        "USD $1200",
        "1200 $ CA",
        "1 200 грн",
        "1200 TL"
      })
  void readsAmountsAsTheyAreWrittenLocally(String amount) {
    assertSame(book().set("Resources", "B3", amount));
  }

  @Test
  void aKeyUnderAMatrixIsNoItem() {
    assertSame(book().set(D, "A6", "Key:|X|covers the effect"));
    assertError(book().set(D, "A6", "*Cold site|X"), D + "!A6", "Cold site");
    assertSame(book().transpose(A1).set(A1, "A5", "Agreed with Finance"));
  }

  @Test
  void vendorsWithoutTheirCustomersGetAWarning() {
    assertWarning(book().remove("Vendor customers"), "Vendors", "Vendor customers");
  }
}
