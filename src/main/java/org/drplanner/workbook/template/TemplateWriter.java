package org.drplanner.workbook.template;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.poi.ooxml.POIXMLProperties.CoreProperties;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Book;

/** Writes a template, blank or filled in, to a file that is not yet there. */
final class TemplateWriter {
  private TemplateWriter() {}

  static void write(Contents contents, Path file) throws IOException {
    create(file, bytesOf(contents));
  }

  static void create(Path file, byte[] bytes) throws IOException {
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    try (out) {
      out.write(bytes);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  private static byte[] bytesOf(Contents contents) {
    Book book = new Book();
    CoreProperties properties = book.workbook().getProperties().getCoreProperties();
    properties.setCreator("DRP Planner");
    // Without a date, the same contents always give the same parts.
    properties.setCreated(Optional.empty());
    new StartSheet(book, contents).write();
    for (InputSheet sheet : contents.sheets()) {
      TemplatePage page = new TemplatePage(book, sheet, contents);
      if (sheet == InputSheet.SETTINGS) {
        SettingsSheet.write(page, contents);
      } else if (sheet == InputSheet.SCENARIOS) {
        new ScenariosSheet(page, contents).write();
      } else {
        sheet
            .matrix()
            .ifPresentOrElse(
                matrix -> new MatrixSheet(page, matrix, contents).write(),
                () -> new ListSheet(page, sheet, contents).write());
      }
    }
    return book.toBytes();
  }
}
