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
    contents.sheets().forEach(sheet -> pageFor(book, sheet, contents).write());
    return book.toBytes();
  }

  private static TemplatePage pageFor(Book book, InputSheet sheet, Contents contents) {
    return switch (sheet) {
      case SETTINGS -> new SettingsSheet(book, contents);
      case SCENARIOS -> new ScenariosSheet(book, contents);
      default ->
          sheet.matrix().isPresent()
              ? new MatrixSheet(book, sheet.matrix().get(), contents)
              : new ListSheet(book, sheet, contents);
    };
  }
}
