package navshed.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Words;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.fetch.Fetcher;
import navshed.internal.io.fetch.Fetcher.Outcome;
import navshed.internal.io.fetch.Proxies;
import navshed.internal.io.fetch.Publisher;
import navshed.internal.io.fetch.TileFailure;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/** Downloads the tiles around a site. */
public final class DemFetchCommand implements Command {
    /** Ground just past the range still shapes the surface at its rim. */
    private static final double MARGIN_M = 200;

    private static final Flag SOURCE = Flag.one(
            "--source",
            "copernicus|copernicus-90|3dep-1|3dep-13",
            "The world at 30 m (the default) or 90 m, or the USA at 30 m or 10 m.");
    private static final Flag FOLDER = Flag.file("-o", "DIR", "The folder to fill (terrain).");
    private static final Flag SERVER = Flag.one("--base-url", "URL", "A mirror of the publisher's server.");
    private static final Flag DRY_RUN = Flag.toggle("--dry-run", "List the addresses, and download nothing.");

    @Override
    public String purpose() {
        return "Download the tiles around a site. No other command downloads anything.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                BeaconOptions.PLACE_FLAGS,
                List.of(SceneOptions.RANGE, SOURCE, FOLDER, SERVER, DRY_RUN),
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--site 27.4992,-97.8056 --range 25nmi --source 3dep-1 -o terrain --dry-run";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Publisher publisher = arguments.get(SOURCE, Publisher::parse).orElse(Publisher.COPERNICUS);
        Path folder = arguments.get(FOLDER, UserPaths::parse).orElse(Path.of("terrain"));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give -o a folder.");
        }
        String server = arguments.get(SERVER, DemFetchCommand::address).orElse(publisher.usualAddress());
        Fetcher fetcher = new Fetcher(publisher, server, folder, new Proxies(System.getenv()), Thread::sleep, terminal);
        LocalPlane plane = new LocalPlane(
                BeaconOptions.beacon(arguments).position(),
                arguments.get(SceneOptions.RANGE, Quantities::rangeM).orElse(Rules.USUAL_RANGE_M));
        List<DegreeTile> wanted = DegreeTile.within(plane, MARGIN_M);
        Map<DegreeTile, Outcome> outcomes = arguments.has(DRY_RUN) ? Map.of() : fetchAll(fetcher, wanted, terminal);
        TextTable table = new TextTable();
        List<Fields> tiles = new ArrayList<>();
        for (DegreeTile tile : wanted) {
            Outcome found = outcomes.get(tile);
            String outcome = found == null ? "wanted" : Words.label(found);
            boolean held = found == Outcome.FETCHED || found == Outcome.ALREADY_THERE;
            table.row(
                    tile.name(),
                    outcome,
                    held ? fetcher.file(tile).toString() : fetcher.address(tile).toString());
            tiles.add(new Fields()
                    .text("tile", tile.name())
                    .text("outcome", outcome)
                    .text("url", fetcher.address(tile).toString())
                    .text("file", fetcher.file(tile).toString()));
        }
        terminal.summarise(
                table + "\nCredit: " + publisher.credit() + "\n",
                new Fields().list("tiles", tiles).text("credit", publisher.credit()));
        return 0;
    }

    /** Trouble with one tile fails the run, but only after the rest have been fetched. */
    private static Map<DegreeTile, Outcome> fetchAll(Fetcher fetcher, List<DegreeTile> wanted, Terminal terminal) {
        Map<DegreeTile, Outcome> outcomes = new LinkedHashMap<>();
        Map<DegreeTile, IOException> failures = new LinkedHashMap<>();
        for (DegreeTile tile : wanted) {
            try {
                outcomes.put(tile, fetcher.fetch(tile));
            } catch (TileFailure e) {
                failures.put(tile, e);
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "Cannot fetch " + fetcher.address(tile)
                                + ". Check the network and the folder, and run again to resume",
                        e);
            }
        }
        reportGaps(fetcher, outcomes, wanted.size(), terminal);
        if (!failures.isEmpty()) {
            List<DegreeTile> failed = List.copyOf(failures.keySet());
            throw new UncheckedIOException(
                    "Cannot fetch " + names(failed) + ". Run again to resume, or try another --source. The first is "
                            + fetcher.address(failed.getFirst()),
                    failures.values().iterator().next());
        }
        return outcomes;
    }

    private static void reportGaps(Fetcher fetcher, Map<DegreeTile, Outcome> outcomes, int wanted, Terminal terminal) {
        List<DegreeTile> absent = tilesWith(Outcome.NOT_PUBLISHED, outcomes);
        List<DegreeTile> refused = tilesWith(Outcome.REFUSED, outcomes);
        Publisher publisher = fetcher.publisher();
        if (absent.size() == wanted) {
            throw new BadInputException(Message.of(
                    "The server has no tile in range (" + names(absent) + "). Check the site. ",
                    publisher.adviceOnAbsent(absent)));
        }
        if (!absent.isEmpty()) {
            terminal.warn(
                    Message.of("The server has no tile for " + names(absent) + ". ", publisher.adviceOnAbsent(absent)));
        }
        if (absent.size() + refused.size() == wanted) {
            throw new UncheckedIOException(
                    "Cannot fetch any tile from " + fetcher.server()
                            + ". Check the site, the address and any proxy, or try another --source",
                    new IOException("the server answered 403 for " + names(refused)));
        }
        if (!refused.isEmpty()) {
            terminal.warn(Message.of(
                    "The server refused " + names(refused) + " (403). It may withhold a tile, or lack it. ",
                    publisher.adviceOnAbsent(refused)));
        }
    }

    private static List<DegreeTile> tilesWith(Outcome outcome, Map<DegreeTile, Outcome> outcomes) {
        return outcomes.keySet().stream()
                .filter(tile -> outcomes.get(tile) == outcome)
                .toList();
    }

    private static String names(List<DegreeTile> tiles) {
        return Words.some(tiles.stream().map(DegreeTile::name).toList(), 24);
    }

    private static String address(String text) {
        if (!text.matches("https?://([a-zA-Z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new BadInputException("'" + text + "' is not a web address. Start it with https:// or http://.");
        }
        return text;
    }
}
