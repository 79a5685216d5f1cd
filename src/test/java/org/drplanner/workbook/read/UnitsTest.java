package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.A1;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Units and remarks that change what a figure means, and those that only seem to. */
class UnitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Mil)",
        "(10^3)",
        "(×10³)",
        "(mill. kr)",
        "(tkr)",
        "(1k)",
        "(thou)",
        "(Rs lacs)",
        "(₹ Cr)",
        "(тыс. руб.)",
        "(miles de euros)",
        "(CAD M)",
        "(kCAD)",
        "(USDm)",
        "in thousands",
        "in thousands of euros",
        "£'000",
        "$k",
        "k$:"
      })
  void aHeaderInThousandsIsRefused(String unit) {
    assertError(book().set("Resources", "B1", "Unit cost " + unit), "Resources!B1", "in full");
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

  @Test
  void thousandsAreRefusedInAnOptionalColumnASettingAndACorner() {
    assertError(book().set("Subplans", "F1", "Test cost, $000"), "Subplans!F1", "in full");
    assertError(book().set("Settings", "A2", "Budget in thousands"), "Settings!A2", "in full");
    assertError(book().set(F, "A1", "$'000"), F + "!A1", "in full");
  }

  @Test
  void aConversionBesideThePlainColumnIsThePlannersOwn() {
    assertSame(book().set("Resources", "F1", "Unit cost ($000)").set("Resources", "F2", "18.5"));
  }

  @Test
  void aFootnoteInThousandsGetsAWarning() {
    assertSameButWarns(book().set(F, "A5", "All amounts in thousands"), F + "!A5", "thousands");
    assertSameButWarns(book().set("Resources", "A6", "Note: in $000"), "Resources!A6", "thousands");
  }

  @Test
  void aFormatThatAddsAUnitIsHeeded() {
    assertSame(book().set("Subplans", "B2", "97§0\\%"));
    assertThat(
            problem(book().append("Settings", "Discount rate|0.5§0.0\"%\""))
                .settings()
                .discountRate())
        .isEqualByComparingTo("0.005");
    assertError(book().set("Resources", "B3", "1.2§0.0\"k\""), "Resources!B3", "in full");
    assertSame(book().set("Resources", "B3", "1200§0.0,\"k\""));
  }

  @Test
  void aRateForSeveralYearsIsRefused() {
    assertError(
        book().set("Regions", "B1", "Event rate (per 100 years)"), "Regions!B1", "per year");
    assertSame(book().set("Regions", "B1", "Event rate (per 1 year)"));
  }

  @Test
  void aColumnInAnotherUnitOfTimeGetsAWarning() {
    assertWarning(book().set("Subplans", "D1", "RTO days"), "Subplans!D1", "RTO hours", "in hours");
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
    assertWarning(book().rename("Vendor customers", "Clients"), "Vendors", "Vendor customers");
  }
}
