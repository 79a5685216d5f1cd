package org.drplanner.workbook.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.Workbooks;

/** Builds and takes apart workbook files by other means than the code under test. */
public final class Packages {
  public static final String WORKBOOK = "xl/workbook.xml";
  public static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

  private Packages() {}

  /** A workbook with the sheets Inputs, which is selected, and Notes. */
  public static Path plain(Path file) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    workbook.createSheet("Inputs").createRow(0).createCell(0).setCellValue("Budget");
    workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue(42);
    return Workbooks.save(workbook, file);
  }

  public static Map<String, byte[]> parts(Path file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          assertThat(parts.put(entry.getName(), in.readAllBytes())).isNull();
        }
      }
    }
    return parts;
  }

  public static String text(Path file, String part) throws IOException {
    return new String(parts(file).get(part), UTF_8);
  }

  public static Path zip(Path file, Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return Files.write(file, bytes.toByteArray());
  }

  public static Path put(Path file, String part, byte[] content) throws IOException {
    Map<String, byte[]> parts = parts(file);
    parts.put(part, content);
    return zip(file, parts);
  }

  /** Replaces every match of a pattern in one part. */
  public static Path replace(Path file, String part, String pattern, String replacement)
      throws IOException {
    String text = text(file, part);
    assertThat(text).containsPattern(pattern);
    return put(file, part, text.replaceAll(pattern, replacement).getBytes(UTF_8));
  }

  /** Adds a part that the workbook links to. */
  public static void attach(Path file, String name, String link, String type, byte[] content)
      throws IOException {
    put(file, "xl/" + name, content);
    replace(
        file,
        "xl/_rels/workbook.xml.rels",
        "</Relationships>",
        "<Relationship Id=\"%s\" Type=\"%s\" Target=\"%s\"/>$0".formatted("id" + name, link, name));
    replace(
        file,
        PartNames.CONTENT_TYPES,
        "</Types>",
        "<Override PartName=\"/xl/%s\" ContentType=\"%s\"/>$0".formatted(name, type));
  }

  public static Path withMainType(Path file, String contentType) throws IOException {
    return replace(file, PartNames.CONTENT_TYPES, "[^\"]*sheet\\.main\\+xml", contentType);
  }

  public static Path withMacros(Path file) throws IOException {
    attach(
        file,
        "vbaProject.bin",
        "http://schemas.microsoft.com/office/2006/relationships/vbaProject",
        "application/vnd.ms-office.vbaProject",
        new byte[] {1, 2, 3});
    return withMainType(file, "application/vnd.ms-excel.sheet.macroEnabled.main+xml");
  }

  public static Path encrypt(Path file, String password) throws IOException {
    byte[] plain = Files.readAllBytes(file);
    try (OutputStream out = Files.newOutputStream(file)) {
      new Encryption(password).encrypt(encrypting -> encrypting.write(plain), out);
    }
    return file;
  }

  public static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
