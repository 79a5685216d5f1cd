package org.drplanner.workbook.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** The cell styles of an .xls, each made once in the converted workbook. */
final class XlsStyles {
  /** Palette entries from here on stand for the system's own colours. */
  private static final short AUTOMATIC = 64;

  private final HSSFWorkbook from;
  private final XSSFWorkbook to;
  private final Map<Short, XSSFCellStyle> styles = new HashMap<>();
  private final Map<Integer, XSSFFont> fonts = new HashMap<>();

  XlsStyles(HSSFWorkbook from, XSSFWorkbook to) {
    this.from = from;
    this.to = to;
  }

  XSSFCellStyle of(HSSFCellStyle old) {
    return styles.computeIfAbsent(old.getIndex(), index -> convert(old));
  }

  private XSSFCellStyle convert(HSSFCellStyle old) {
    XSSFCellStyle style = to.createCellStyle();
    style.setFont(fonts.computeIfAbsent(old.getFontIndex(), i -> convert(from.getFontAt(i))));
    String format = old.getDataFormatString();
    if (format != null) {
      style.setDataFormat(to.createDataFormat().getFormat(format));
    }
    if (old.getFillPattern() != FillPatternType.NO_FILL) {
      colour(old.getFillForegroundColor()).ifPresent(style::setFillForegroundColor);
      style.setFillPattern(old.getFillPattern());
    }
    style.setAlignment(old.getAlignment());
    style.setVerticalAlignment(old.getVerticalAlignment());
    style.setWrapText(old.getWrapText());
    style.setIndention(old.getIndention());
    style.setRotation(old.getRotation());
    style.setBorderLeft(old.getBorderLeft());
    style.setBorderRight(old.getBorderRight());
    style.setBorderTop(old.getBorderTop());
    style.setBorderBottom(old.getBorderBottom());
    style.setLocked(old.getLocked());
    return style;
  }

  /** Set in the order that the file format demands, since POI keeps the order of the calls. */
  private XSSFFont convert(HSSFFont old) {
    XSSFFont font = to.createFont();
    font.getCTFont().set(CTFont.Factory.newInstance());
    font.setBold(old.getBold());
    font.setItalic(old.getItalic());
    font.setStrikeout(old.getStrikeout());
    font.setUnderline(old.getUnderline());
    font.setFontHeight(old.getFontHeight());
    colour(old.getColor()).ifPresent(font::setColor);
    font.setFontName(old.getFontName());
    return font;
  }

  private Optional<XSSFColor> colour(short index) {
    HSSFColor colour = index < AUTOMATIC ? from.getCustomPalette().getColor(index) : null;
    return Optional.ofNullable(colour)
        .map(HSSFColor::getTriplet)
        .map(rgb -> new byte[] {(byte) 0xff, (byte) rgb[0], (byte) rgb[1], (byte) rgb[2]})
        .map(XSSFColor::new);
  }
}
