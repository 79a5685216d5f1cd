package org.drplanner.desktop;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.TransferHandler.TransferSupport;
import org.drplanner.Main;
import org.drplanner.testing.Launch;
import org.drplanner.testing.Workbooks;

/** Everything that a user does in the window, one thing after another. {@link WindowIT} runs it. */
final class WindowTour {
  static final String LAST_WORDS = "The tour is over.";

  private final Path home = Path.of(System.getProperty("user.home"));
  private final Path clinic = home.resolve("clinic.xlsx");
  private final Hands user;

  private WindowTour(Hands user) {
    this.user = user;
  }

  public static void main(String[] arguments) throws Exception {
    Hands user = new Hands(Path.of(arguments[0]));
    try {
      Main.main(new String[0]);
      new WindowTour(user).take();
    } catch (Exception | AssertionError failure) {
      failure.printStackTrace();
      user.photograph("failure");
      System.exit(1);
    }
  }

  private void take() throws Exception {
    user.awaitText("Drop a workbook or your risk register here");
    user.awaitFocus("Choose…");
    user.photograph("start");
    choosesAndSolvesByKeyboard();
    triesABudgetAndSavesTheBoardPaper();
    seesAnErrorWithItsCell();
    seesWhichRulesClash();
    stopsAndKeepsTheBestPlanSoFar();
    givesAPassword();
    solvesOnEverySave();
    startsFromTheTemplateAndSyncs();
    importsARegister();
    triesASample();
    asksForHelp();
    System.out.println(LAST_WORDS);
    JFrame frame = Hands.frame();
    frame
        .getToolkit()
        .getSystemEventQueue()
        .postEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING));
  }

  private void choosesAndSolvesByKeyboard() throws Exception {
    Workbooks.clinicWith("<html><b>Generator", clinic);
    user.press(VK_ALT, 'C');
    user.awaitFocus(JTextField.class);
    user.enter(clinic);
    user.awaitFocus("Solve");
    user.press(VK_ENTER);

    awaitOpened(clinic);
    assertThat(user.screen()).contains("<html><b>Generator", "Backup", "uses 2 subplans");
    assertThat(Workbooks.sheetNames(clinic)).contains("Result Summary");
    user.photograph("result");
  }

  private void triesABudgetAndSavesTheBoardPaper() throws Exception {
    assertThat(user.screen()).contains("Budget used: a budget of 1,000", "as it was saved on");
    byte[] solved = Files.readAllBytes(clinic);
    user.press(VK_ALT, 'U');
    user.awaitFocus(JTextField.class);
    user.enter("2000");
    user.awaitText("With a budget of 2,000: against the recommended plan");
    assertThat(user.screen()).contains("Add Hot site", "This trial did not change it");
    user.photograph("what-if");

    user.click("Board paper…");
    user.awaitText("File Name:");
    user.awaitFocus(JTextField.class);
    user.press(VK_ENTER);
    awaitOpened(home.resolve("clinic board paper.xlsx"));
    assertThat(clinic).hasBinaryContent(solved);
  }

  private void seesAnErrorWithItsCell() throws Exception {
    Path spoilt = Workbooks.clinic(home.resolve("spoilt.xlsx"));
    String cell = Workbooks.spoil(spoilt);
    dropAndSolve(spoilt);

    awaitOpened(spoilt);
    assertThat(user.screen()).contains("1 error", "Resources, cell " + cell, "TBD");
    user.photograph("error");
    user.awaitFocus("Solve");
    user.press(VK_ALT, 'O');
    awaitOpened(spoilt);
  }

  private void seesWhichRulesClash() throws Exception {
    Path impossible = Workbooks.impossible(home.resolve("impossible.xlsx"));
    dropAndSolve(impossible);

    awaitOpened(impossible);
    assertThat(user.screen()).contains("Settings, cell ", "Hot site", "1,500");
    user.photograph("conflict");
  }

  private void stopsAndKeepsTheBestPlanSoFar() throws Exception {
    Path endless = Workbooks.endless(home.resolve("endless.xlsx"));
    dropAndSolve(endless);
    Launch.await("a plan", () -> user.screen().contains(", gap "));
    user.photograph("progress");

    user.awaitFocus("Stop");
    user.press(VK_ESCAPE);

    awaitOpened(endless);
    assertThat(user.screen()).containsIgnoringCase("not proven").containsIgnoringCase("stopped");
    assertThat(Workbooks.sheetNames(endless)).contains("Result Plan");
    user.photograph("stopped");
  }

  private void givesAPassword() throws Exception {
    Path secret = Workbooks.encrypt(Workbooks.clinic(home.resolve("secret.xlsx")), "s3cret");
    drop(secret);
    user.awaitFocus(JPasswordField.class);
    user.photograph("password");
    user.enter("guess");
    user.awaitText("That is not the password");
    user.awaitFocus(JPasswordField.class);
    user.enter("s3cret");
    user.awaitText("Ready to solve");
    user.click("Solve");

    awaitOpened(secret);
  }

  private void solvesOnEverySave() throws Exception {
    user.click("Recent");
    user.awaitText("impossible.xlsx");
    user.photograph("recent");
    user.click("clinic.xlsx");
    user.awaitText("Ready to solve");
    user.click("Solve whenever I save");
    user.awaitFocus("Solve whenever I save");

    Workbooks.setBudget(clinic, 2000);
    user.awaitText("Hot site");
    user.awaitText("The full results are in");
    byte[] solved = Files.readAllBytes(clinic);
    Thread.sleep(2500);
    assertThat(clinic).as("our own write starts no run").hasBinaryContent(solved);

    Files.write(home.resolve("~$clinic.xlsx"), new byte[165]);
    Workbooks.setBudget(clinic, 200);
    user.awaitText("Open results");
    assertThat(user.screen()).contains("uses 1 subplan", "Excel", "clinic (results).xlsx");
    assertThat(home.resolve("opened")).as("nothing opens over their work").doesNotExist();
    user.photograph("watching");
    user.click("Solve whenever I save");
  }

  private void startsFromTheTemplateAndSyncs() throws Exception {
    user.click("New from template");
    user.awaitText("Risk register");
    user.photograph("templates");
    user.click("Impact analysis");
    user.awaitFocus(JTextField.class);
    user.enter(home.resolve("mine"));
    awaitOpened(home.resolve("mine.xlsx"));

    user.click("Sync");
    user.awaitText("already in sync");
  }

  private void importsARegister() throws Exception {
    Path register =
        Files.writeString(
            Files.createDirectories(home.resolve("Documents")).resolve("register.csv"),
            """
        Ref,Risk,Owner,Likelihood,Impact,Existing controls,Proposed action,Cost,Target likelihood,Target impact
        R1,Ransomware locks the box office,IT,2,3,Antivirus,Offline backups,7000,2,2
        R2,The roof leaks onto the stage,Buildings,3,2,Yearly survey,Repair the roof,42000,1,2
        R3,A false invoice is paid,Finance,3,1,Monthly checks,Two approvers,1200,1,1
        """);
    Path draft = register.resolveSibling("register plan.xlsx");
    drop(register);
    user.awaitText("Draft a plan from register.csv?");
    assertThat(user.screen()).doesNotContain("Ready to solve");
    user.click("Cancel");
    user.awaitFocus("Solve");
    assertThat(user.screen()).contains("register.csv is not a DRP Planner workbook", "mine.xlsx");
    assertThat(draft).doesNotExist();

    drop(register);
    user.awaitText("Make the draft");
    user.photograph("import");
    user.click("Make the draft");
    awaitOpened(draft);
    assertThat(user.screen()).contains("3 risks and 3 actions", "7 cells");
    Workbooks.setBudget(draft, 10_000);
    double[] scales = {0.02, 0.1, 0.5, 8_000, 60_000, 250_000};
    Workbooks.change(
        draft,
        book ->
            IntStream.range(0, scales.length)
                .forEach(
                    i ->
                        Workbooks.blankCell(book, "Scales", "C" + (6 + i))
                            .setCellValue(scales[i])));
    user.click("Solve");
    awaitOpened(draft);
    assertThat(user.screen()).contains("Proven best", "Offline backups", "2 actions");
  }

  private void triesASample() throws Exception {
    user.click("Open a sample");
    user.awaitText("large-city.xlsx");
    user.photograph("samples");
    user.click("council.xlsx");
    user.awaitText("yours to change");
    user.click("Solve");

    awaitOpened(home.resolve("DRP Planner samples/council.xlsx"));
    user.photograph("sample");
  }

  private void asksForHelp() throws Exception {
    Path manual = home.resolve(".drp-planner/manual");
    user.click("Help");

    awaitOpened(manual.resolve("index.html"));
    assertThat(manual.resolve("index.html")).content().contains("tutorial.html");
    assertThat(manual.resolve("images/window.png")).isNotEmptyFile();
  }

  private void dropAndSolve(Path file) throws Exception {
    drop(file);
    user.awaitText("Ready to solve");
    user.click("Solve");
  }

  /** No program here can start a drag, so the drop goes straight to the window's handler. */
  private void drop(Path file) throws Exception {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
          }
        };
    JFrame frame = Hands.frame();
    assertThat(
            Hands.inSwing(
                () -> frame.getTransferHandler().importData(new TransferSupport(frame, files))))
        .isTrue();
  }

  private void awaitOpened(Path file) throws Exception {
    Path opened = home.resolve("opened");
    Launch.await(file + " to open", () -> Files.exists(opened));
    assertThat(opened).hasContent(file.toString());
    Files.delete(opened);
  }
}
