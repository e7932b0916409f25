package navshed.cli.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Describes commands, to people and to shells. */
public final class Help {
    private static final int WIDTH = 100;
    private static final int INDENT = 32;

    private Help() {}

    public static String overview(Map<String, Command> commands) {
        StringBuilder text = new StringBuilder("Usage: navshed COMMAND [OPTIONS]\n"
                + "Where a wind turbine may stand near an aviation beacon, "
                + "how tall, and what it does to the signal.\n\n");
        commands.forEach((name, command) -> text.append(entry(name, command.purpose(), 16)));
        return text + "\nExample:\n  navshed " + commands.keySet().iterator().next() + " --help\n\n"
                + "Lengths take m, km, ft or nmi. Exit status: 0 done, 1 failed, 2 bad input, 3 a violation.\n";
    }

    public static String of(String name, Command command) {
        StringBuilder text = new StringBuilder("Usage: navshed " + name
                + command.operand().map(flag -> " " + flag.label()).orElse("") + " [OPTIONS]\n");
        text.append(wrapped(command.purpose(), " ", 0, "")).append("\n\n");
        for (Flag flag : Flag.all(command.flags(), List.of(Flag.JSON, Flag.HELP))) {
            text.append(entry(flag.name() + " " + flag.label(), flag.help(), INDENT));
        }
        return text + "\nExample:\n  "
                + wrapped(("navshed " + name + " " + command.example()).strip(), " (?=-)", 4, " \\") + "\n";
    }

    /** For bash, and for zsh after {@code bashcompinit}. */
    public static String completion(Map<String, Command> commands) {
        Map<String, List<String>> next = new TreeMap<>(Comparator.reverseOrder());
        StringBuilder choices = new StringBuilder();
        commands.forEach((name, command) -> {
            String[] words = name.split(" ", -1);
            next.computeIfAbsent("", unused -> new ArrayList<>()).add(words[0]);
            if (words.length > 1) {
                next.computeIfAbsent(words[0], unused -> new ArrayList<>()).add(words[1]);
            }
            List<Flag> flags = Flag.all(command.flags(), List.of(Flag.JSON, Flag.HELP));
            for (Flag flag : flags) {
                if (flag.label().contains("|")) {
                    choices.append(match(
                            "\"" + name + " \"*\"" + flag.name() + " \"",
                            List.of(flag.label().split("\\|", -1))));
                }
            }
            choices.append(match(
                    "\"" + name + " -\"|\"" + name + " \"*\" -\"",
                    flags.stream().map(Flag::name).toList()));
        });
        next.forEach((before, words) -> choices.append(match(
                before.isEmpty() ? "\"\"" : "\"" + before + " \"",
                words.stream().distinct().toList())));
        return """
            _navshed() {
              local word=${COMP_WORDS[COMP_CWORD]} before= words= i
              for ((i = 1; i < COMP_CWORD; i++)); do before+="${COMP_WORDS[i]} "; done
              [[ $word == -* ]] && before+=-
              case $before in
            """ + choices + """
              esac
              COMPREPLY=($(compgen -W "$words" -- "$word"))
            }
            complete -o default -F _navshed navshed ./navshed
            """;
    }

    private static String match(String pattern, List<String> words) {
        return "    " + pattern + ") words='" + String.join(" ", words) + "' ;;\n";
    }

    private static String entry(String term, String meaning, int indent) {
        String head = "  " + term.strip();
        return (head.length() + 2 > indent
                        ? head + "\n" + " ".repeat(indent)
                        : head + " ".repeat(indent - head.length()))
                + wrapped(meaning, " ", indent, "") + "\n";
    }

    private static String wrapped(String text, String breaks, int indent, String lineEnd) {
        StringBuilder lines = new StringBuilder();
        int column = indent;
        for (String word : text.split(breaks, -1)) {
            if (column > indent && column + word.length() + lineEnd.length() >= WIDTH) {
                lines.append(lineEnd).append('\n').repeat(' ', indent);
                column = indent;
            }
            lines.append(column > indent ? " " : "").append(word);
            column += word.length() + 1;
        }
        return lines.toString();
    }
}
