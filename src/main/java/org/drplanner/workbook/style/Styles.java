package org.drplanner.workbook.style;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFDataFormat;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.drplanner.workbook.file.CellText;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorderPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPatternFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STBorderStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;

/** One workbook's cell styles, each made once however many cells use it. */
final class Styles {
  private static final int SANS_SERIF = 2;

  private final StylesTable table;
  private final XSSFDataFormat formats;
  private final Map<Look, XSSFCellStyle> styles = new HashMap<>();
  private final Map<Look, XSSFCellStyle> quotedStyles = new HashMap<>();
  private final Map<Look.Font, Integer> fonts = new HashMap<>();
  private final Map<Palette, Integer> fills = new EnumMap<>(Palette.class);
  private final Map<Look.Lines, Integer> borders = new EnumMap<>(Look.Lines.class);

  Styles(XSSFWorkbook workbook) {
    table = workbook.getStylesSource();
    formats = workbook.createDataFormat();
  }

  XSSFCellStyle of(Look look) {
    return styles.computeIfAbsent(look, this::create);
  }

  /** The style in which this text stays text, even if it looks like a formula and is edited. */
  XSSFCellStyle of(Look look, String text) {
    return CellText.looksLikeFormula(text)
        ? quotedStyles.computeIfAbsent(look, this::createQuoted)
        : of(look);
  }

  /** The index of a style for conditional formats, which has only the look's ink and fill. */
  int differential(Look look) {
    CTDxf style = CTDxf.Factory.newInstance();
    style.addNewFont().addNewColor().setRgb(look.font().ink().argb());
    if (look.fill() != null) {
      style.addNewFill().addNewPatternFill().addNewBgColor().setRgb(look.fill().argb());
    }
    return table.putDxf(style) - 1;
  }

  private XSSFCellStyle createQuoted(Look look) {
    XSSFCellStyle style = create(look);
    style.setQuotePrefixed(true);
    return style;
  }

  private XSSFCellStyle create(Look look) {
    XSSFCellStyle style = table.createCellStyle();
    CTXf xf = style.getCoreXf();
    xf.setFontId(fonts.computeIfAbsent(look.font(), this::addFont));
    xf.setApplyFont(true);
    if (look.fill() != null) {
      xf.setFillId(fills.computeIfAbsent(look.fill(), this::addFill));
      xf.setApplyFill(true);
    }
    if (look.lines() != Look.Lines.NONE) {
      xf.setBorderId(borders.computeIfAbsent(look.lines(), this::addBorder));
      xf.setApplyBorder(true);
    }
    if (!look.format().equals(Look.GENERAL)) {
      style.setDataFormat(formats.getFormat(look.format()));
    }
    align(style, look.layout());
    return style;
  }

  private static void align(XSSFCellStyle style, Look.Layout layout) {
    style.setVerticalAlignment(layout.down());
    if (layout.across() != HorizontalAlignment.GENERAL) {
      style.setAlignment(layout.across());
    }
    if (layout.fit() == Look.Fit.WRAP) {
      style.setWrapText(true);
    } else if (layout.fit() == Look.Fit.SHRINK) {
      style.setShrinkToFit(true);
    }
    if (layout.indent() > 0) {
      style.setIndention((short) layout.indent());
    }

    style.getCoreXf().setApplyAlignment(true);
  }

  // POI's own setters append these elements in an order that the Open XML validator rejects.
  private int addFont(Look.Font font) {
    CTFont xml = CTFont.Factory.newInstance();
    if (font.bold()) {
      xml.addNewB();
    }
    if (font.italic()) {
      xml.addNewI();
    }
    if (font.underlined()) {
      xml.addNewU();
    }
    xml.addNewSz().setVal(font.points());
    xml.addNewColor().setRgb(font.ink().argb());
    xml.addNewName().setVal("Calibri");
    xml.addNewFamily().setVal(SANS_SERIF);
    return table.putFont(new XSSFFont(xml), true);
  }

  private int addFill(Palette colour) {
    CTFill xml = CTFill.Factory.newInstance();
    CTPatternFill pattern = xml.addNewPatternFill();
    pattern.setPatternType(STPatternType.SOLID);
    pattern.addNewFgColor().setRgb(colour.argb());
    return table.putFill(new XSSFCellFill(xml, table.getIndexedColors()));
  }

  private int addBorder(Look.Lines lines) {
    CTBorder xml = CTBorder.Factory.newInstance();
    draw(lines, "left", xml.addNewLeft());
    draw(lines, "right", xml.addNewRight());
    draw(lines, "top", xml.addNewTop());
    draw(lines, "bottom", xml.addNewBottom());
    xml.addNewDiagonal();
    return table.putBorder(new XSSFCellBorder(xml));
  }

  private static void draw(Look.Lines lines, String name, CTBorderPr side) {
    if (lines.sides.contains(name)) {
      side.setStyle(STBorderStyle.Enum.forString(lines.weight));
      side.addNewColor().setRgb(lines.colour.argb());
    }
  }
}
