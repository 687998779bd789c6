package ejsp.cli;

import ejsp.command.FailureWords;
import ejsp.shop.InvalidInputException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command has failed, and picks the exit code. */
record Failures(Console console) {
  int wrongUsage(ParameterException e) {
    console.note(String.valueOf(e.getMessage()));
    CommandLine command = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException || command.getSubcommands().isEmpty()) {
      UnmatchedArgumentException.printSuggestions(e, console.err());
      console.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      // No command was named, so the list of commands is the most useful answer.
      command.usage(console.err());
    }
    return Exit.BAD_INPUT;
  }

  int explain(Throwable e) {
    List<String> causes = FailureWords.of(e);
    causes.forEach(console::note);
    if (causes.isEmpty()) {
      console.note(FailureWords.OUR_FAULT);
      e.printStackTrace(console.err());
    }
    return e instanceof InvalidInputException ? Exit.BAD_INPUT : Exit.FAILED;
  }
}
