package io.github.binancefutures.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.common.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Holds the command line to {@code spec/released/command-line.txt}, which lists what the last release took. */
class ReleasedCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final String REQUIRED = " is required";

    private final CommandLine today = Futures.commandLine(new Console(
            OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Map.of(), Console.Terminals.NONE));

    @Test
    void everyReleasedCommandLineIsStillTaken() throws IOException {
        Files.write(Files.createDirectories(ROOT.resolve("cli/target")).resolve("command-line.txt"), facts(today));

        assertThat(breaks()).isEmpty();
    }

    @Test
    void aRemovedFlagAndANewlyRequiredOneAreBreaks() throws IOException {
        CommandSpec order = today.getSubcommands().get("order").getCommandSpec();
        order.remove(order.findOption("--round"));
        order.addOption(OptionSpec.builder("--new").required(true).build());

        assertThat(breaks()).containsExactly("gone: futures order --round", "new: futures order --new is required");
    }

    private List<String> breaks() throws IOException {
        List<String> released = Files.readAllLines(ROOT.resolve("spec/released/command-line.txt"));
        List<String> now = facts(today);
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(fact -> !fact.endsWith(REQUIRED) && !now.contains(fact))
                .forEach(fact -> breaks.add("gone: " + fact));
        now.stream()
                .filter(fact -> fact.endsWith(REQUIRED) && !released.contains(fact))
                .filter(fact -> released.contains(fact.replaceFirst("( \\S+)" + REQUIRED, "")))
                .forEach(fact -> breaks.add("new: " + fact));
        return breaks;
    }

    /** Returns a line for each command, and for each way in which a flag or a position can be given. */
    static List<String> facts(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        List<String> facts = new ArrayList<>(List.of(spec.qualifiedName()));
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                String flag = spec.qualifiedName() + " " + name;
                if (option.arity().min() == 0) {
                    facts.add(flag);
                }
                describe(flag, option, facts);
            }
        }
        for (PositionalParamSpec position : spec.positionalParameters()) {
            describe(spec.qualifiedName() + " [" + position.index().min() + "]", position, facts);
        }
        command.getSubcommands().values().forEach(subcommand -> facts.addAll(facts(subcommand)));
        return facts;
    }

    private static void describe(String name, ArgSpec argument, List<String> facts) {
        if (argument.arity().max() > 0) {
            facts.add(name + " VALUE");
        }
        if (argument.isMultiValue()) {
            facts.add(name + " VALUE...");
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(choice -> facts.add(name + " " + choice));
        }
        if (argument.required()) {
            facts.add(name + REQUIRED);
        }
    }
}
