package org.drplanner.desktop;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.FileDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileSystemView;
import org.apache.commons.io.FilenameUtils;
import org.drplanner.app.WorkbookNames;

/** The questions that the window asks. Each answer is empty if the user cancels. */
record Dialogs(JFrame owner) {
  private static final List<String> EXTENSIONS =
      Stream.concat(WorkbookNames.EXTENSIONS.stream(), Stream.of("csv")).toList();
  private static final String CHOOSE = "Choose a workbook, or your risk register";

  /** Windows and macOS have file dialogs that their users know; Java's own is better elsewhere. */
  private static final boolean SYSTEM_DIALOGS = SystemInfo.isWindows || SystemInfo.isMacOS;

  /** Documents on Windows, and the home folder elsewhere. */
  static Path usersFolder() {
    return FileSystemView.getFileSystemView().getDefaultDirectory().toPath();
  }

  Optional<Path> existingWorkbook(Path folder) {
    if (SYSTEM_DIALOGS) {
      String patterns = EXTENSIONS.stream().map("*."::concat).collect(Collectors.joining(";"));
      return ask(new FileDialog(owner, CHOOSE), folder, SystemInfo.isWindows ? patterns : "");
    }
    JFileChooser chooser = chooser(CHOOSE, folder);
    return answer(chooser, chooser.showOpenDialog(owner));
  }

  Optional<Path> newWorkbook(Path folder) {
    return newFile("Name the new workbook", folder, "recovery-plan.xlsx");
  }

  Optional<Path> boardPaper(Path workbook) {
    String name = FilenameUtils.getBaseName(String.valueOf(workbook.getFileName()));
    return newFile("Name the board paper", workbook.resolveSibling(""), name + " board paper.xlsx");
  }

  private Optional<Path> newFile(String title, Path folder, String name) {
    if (SYSTEM_DIALOGS) {
      return ask(new FileDialog(owner, title, FileDialog.SAVE), folder, name);
    }
    JFileChooser chooser = chooser(title, folder);
    chooser.setSelectedFile(folder.resolve(name).toFile());
    return answer(chooser, chooser.showSaveDialog(owner));
  }

  private static Optional<Path> ask(FileDialog dialog, Path folder, String name) {
    dialog.setDirectory(folder.toString());
    dialog.setFile(name);
    dialog.setFilenameFilter(
        (parent, file) ->
            WorkbookNames.isWorkbook(Path.of(file))
                || file.toLowerCase(Locale.ROOT).endsWith(".csv"));
    dialog.setVisible(true);
    return Arrays.stream(dialog.getFiles()).findFirst().map(File::toPath);
  }

  private static JFileChooser chooser(String title, Path folder) {
    JFileChooser chooser = new JFileChooser(folder.toFile());
    chooser.setDialogTitle(title);
    String[] extensions = EXTENSIONS.toArray(String[]::new);
    chooser.setFileFilter(new FileNameExtensionFilter("Excel workbooks and CSV files", extensions));
    return chooser;
  }

  private static Optional<Path> answer(JFileChooser chooser, int button) {
    return button == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  /** For the thread that opens the workbook, which waits for the answer. */
  Optional<String> password(Path workbook, int attempt) {
    return CompletableFuture.supplyAsync(
            () -> askPassword(workbook, attempt), SwingUtilities::invokeLater)
        .join();
  }

  private Optional<String> askPassword(Path workbook, int attempt) {
    String question =
        attempt == 1
            ? workbook.getFileName() + " is encrypted. Its password:"
            : "That is not the password. Try again:";
    JPasswordField field = new JPasswordField(24);
    JLabel label = Theme.label(question, "+0", Theme.INK);
    label.setLabelFor(field);
    JPanel form = new JPanel(new BorderLayout(0, Theme.px(8)));
    form.add(label, BorderLayout.NORTH);
    form.add(field);
    JOptionPane pane =
        new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
          @Override
          public void selectInitialValue() {
            field.requestFocusInWindow();
          }
        };
    var dialog = pane.createDialog(owner, "Password");
    dialog.setVisible(true);
    dialog.dispose();
    return Integer.valueOf(JOptionPane.OK_OPTION).equals(pane.getValue())
        ? Optional.of(new String(field.getPassword()))
        : Optional.empty();
  }
}
