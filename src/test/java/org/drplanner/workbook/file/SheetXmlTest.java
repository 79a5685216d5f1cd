package org.drplanner.workbook.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class SheetXmlTest {
  /** A drawing's anchor has rows too, and Excel needs the prefixes that only a value names. */
  private static final String SHEET =
      """
      <P:worksheet xmlns:P="%s" xmlns:mc="urn:mc" xmlns:ac="urn:ac" xmlns:unused="urn:unused" \
      xmlns:xdr="urn:xdr" mc:Ignorable="ac unused"><P:sheetData><P:row r="1" ac:dy="0.2">\
      <P:c r="A1"><P:is><P:t xml:space="preserve"> a&#13;&#10;&lt;😀&amp; </P:t></P:is></P:c></P:row>\
      <P:row r="2"/></P:sheetData><P:dataValidation prompt="a&#10;b&#9;&quot;"/>\
      <mc:Choice xmlns:x14="urn:x14" Requires="x14"><P:from><xdr:row>4</xdr:row></P:from></mc:Choice>\
      <P:ext xmlns:x14="urn:x14"><x14:id/><other xmlns="urn:other"><inner/></other></P:ext>\
      </P:worksheet>"""
          .formatted(Xml.MAIN);

  @ParameterizedTest
  @ValueSource(strings = {"", "x"})
  void aSheetIsWrittenBackAsItWasRead(String prefix) throws IOException {
    byte[] sheet =
        SHEET
            .replace("P:", prefix.isEmpty() ? "" : prefix + ":")
            .replace(":P", prefix.isEmpty() ? "" : ":" + prefix)
            .getBytes(UTF_8);
    List<String> rows = new ArrayList<>();
    Element root = SheetXml.read(in(sheet), row -> rows.add(row.getAttribute("r")));
    assertThat(rows).containsExactly("1", "2");
    assertThat(Xml.items(root, "sheetData")).isEmpty();

    ByteArrayOutputStream written = new ByteArrayOutputStream();
    SheetXml.write(root, out -> SheetXml.read(in(sheet), out), written);

    assertThat(Xml.parse(in(written.toByteArray())).isEqualNode(Xml.parse(in(sheet))))
        .as(written.toString(UTF_8))
        .isTrue();
  }

  private static InputStream in(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }
}
