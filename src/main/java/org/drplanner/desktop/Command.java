package org.drplanner.desktop;

/** What the user can ask of the window. Each has a button, which Alt and its letter press. */
enum Command {
  CHOOSE(
      "Choose…",
      'C',
      "Choose a workbook, or a risk register to import. You can also drop one on this window."),
  RECENT("Recent", 'R', "The workbooks that you used last."),
  NEW("New from template", 'N', "Make a blank workbook, and open it."),
  SAMPLE("Open a sample", 'M', "Filled-in workbooks to try."),
  SOLVE("Solve", 'S', "Find the best plan, and write it into new sheets of the workbook."),
  STOP("Stop", 'T', "End the search, and keep the best plan so far."),
  SYNC("Sync", 'Y', "Add the names on your lists to each matrix. A backup is kept."),
  OPEN("Open workbook", 'O', "Show it in your spreadsheet program."),
  TRY("Try it", 'I', "Show what that budget would change. The workbook is not touched."),
  PAPER(
      "Board paper…",
      'B',
      "Save the summary as a file of its own, with no inputs inside. Solves first if need be."),
  HELP("Help", 'H', "Open the manual in your browser.");

  private final String label;
  private final char mnemonic;
  private final String hint;

  Command(String label, char mnemonic, String hint) {
    this.label = label;
    this.mnemonic = mnemonic;
    this.hint = hint;
  }

  String label() {
    return label;
  }

  char mnemonic() {
    return mnemonic;
  }

  String hint() {
    return hint;
  }
}
