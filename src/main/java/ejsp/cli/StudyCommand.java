package ejsp.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "study",
    description = "Run an experiment: compare algorithms, tune one, or size a fleet.",
    footer = {
      "%nExample:",
      "  ejsp study compare instances/6x6x3.json --evaluations 20000 --out comparison"
    })
final class StudyCommand {
  private StudyCommand() {}

  static CommandLine create(Console console) {
    return new CommandLine(new StudyCommand())
        .addSubcommand(new CompareCommand(console))
        .addSubcommand(new TuneCommand(console))
        .addSubcommand(new FleetCommand(console));
  }
}
