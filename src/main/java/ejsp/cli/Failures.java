package ejsp.cli;

import ejsp.shop.InvalidInputException;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.NoScheduleException;
import org.apache.commons.lang3.exception.ExceptionUtils;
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
    if (e instanceof InvalidInputException refusal) {
      refusal.faults().forEach(console::note);
      return Exit.BAD_INPUT;
    }
    // Libraries and thread pools wrap an OutOfMemoryError in exceptions of their own.
    if (ExceptionUtils.indexOfType(e, OutOfMemoryError.class) >= 0) {
      console.note("out of memory; allow more, for example with EJSP_JAVA_OPTS=-Xmx8g");
    } else if (e instanceof NativesUnavailableException || e instanceof NoScheduleException) {
      console.note(String.valueOf(e.getMessage()));
    } else {
      console.note("this is a fault in ejsp; please report it with the input and the lines below");
      e.printStackTrace(console.err());
    }
    return Exit.FAILED;
  }
}
