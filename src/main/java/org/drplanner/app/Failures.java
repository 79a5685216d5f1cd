package org.drplanner.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Says what went wrong in words for the user, who never sees a stack trace. */
public final class Failures {
  private static final long MEGABYTE = 1 << 20;

  private Failures() {}

  public static String explain(Throwable failure) {
    List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
    if (causes.stream().anyMatch(Failures::isLackOfMemory)) {
      long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
      String more = "-Xmx" + Math.max(1, Math.round(megabytes * 2 / 1024.0)) + "g";
      return ("Java ran out of memory: it was allowed about %s MB. Start it with more: set"
              + " JAVA_OPTS=%s for drp-planner, or use java %s -jar drp-planner.jar")
          .formatted(megabytes, more, more);
    }
    if (failure instanceof UncheckedIOException) {
      return explain(causes.get(1));
    }
    if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + reason(file);
    }
    if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return internalFault(causes.get(causes.size() - 1));
  }

  /** Where a class ran out while loading on another thread, Java keeps only that error's name. */
  private static boolean isLackOfMemory(Throwable cause) {
    return cause instanceof OutOfMemoryError
        || (cause instanceof ExceptionInInitializerError
            && String.valueOf(cause.getMessage()).contains(OutOfMemoryError.class.getName()));
  }

  private static String reason(FileSystemException failure) {
    if (failure.getReason() != null) {
      return failure.getReason() + ".";
    } else if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder. Check its name.";
    } else if (failure instanceof AccessDeniedException) {
      return "access is denied. Check its permissions, and close any program that is using it.";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "this already exists, and is left as it is. Choose another name.";
    }
    return "this cannot be read or written.";
  }

  private static String internalFault(Throwable cause) {
    String place =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.drplanner."))
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .findFirst()
            .orElse("");
    return "This is a fault in "
        + Product.NAME
        + " "
        + Product.VERSION
        + ", not in your workbook. Please report it: "
        + cause
        + place;
  }
}
