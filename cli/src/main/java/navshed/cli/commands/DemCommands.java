package navshed.cli.commands;

import picocli.CommandLine.Command;

/** Groups the commands on elevation files. */
@Command(
        description = "Describe, sample, import or download elevation files.",
        footer = {"", "Example:", "  navshed dem info --dem data/jacksboro"},
        subcommands = {DemInfoCommand.class, DemSampleCommand.class, DemImportCommand.class, DemFetchCommand.class})
public final class DemCommands {}
