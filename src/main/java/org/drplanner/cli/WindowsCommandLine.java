package org.drplanner.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/**
 * A command line as drp-planner.cmd hands it over. Java's launcher loses every letter that is
 * outside Windows' code page, but the environment keeps them. So the text comes whole from there,
 * and we do what that launcher would have done: split it into words, and expand the wildcards.
 *
 * @param folder where the command was typed
 */
record WindowsCommandLine(Path folder, String text) {
  /** The only argument that the script gives to Java. */
  static final String MARK = "--arguments-in-environment";

  /** No name holds a quote, so a backslash before one is just the end of a folder's name. */
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"?|[^ \t\"])++");

  static WindowsCommandLine fromEnvironment() {
    return new WindowsCommandLine(Path.of(variable("DRP_FOLDER")), variable("DRP_ARGUMENTS"));
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }

  String[] words() {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().replace("\"", ""))
        .flatMap(word -> expanded(word).stream())
        .toArray(String[]::new);
  }

  /** Hidden files are left out, and with them the lock file beside an open workbook. */
  private List<String> expanded(String word) {
    String pattern = FilenameUtils.getName(word);
    if (!pattern.contains("*") && !pattern.contains("?")) {
      return List.of(word);
    }
    String parent = word.substring(0, word.length() - pattern.length());
    List<String> matches = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(parent))) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (FilenameUtils.wildcardMatch(name, pattern, IOCase.INSENSITIVE)
            && !file.toFile().isHidden()) {
          matches.add(parent + name);
        }
      }
    } catch (IOException | DirectoryIteratorException | InvalidPathException e) {
      // The word stays as typed, and is reported like any other missing file.
      return List.of(word);
    }
    matches.sort(String.CASE_INSENSITIVE_ORDER);
    return matches.isEmpty() ? List.of(word) : matches;
  }
}
