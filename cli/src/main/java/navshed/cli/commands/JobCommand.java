package navshed.cli.commands;

import navshed.cli.syntax.Command;
/** A command whose job the service runs too, from the same options. */
public interface JobCommand extends Command, Job {}
