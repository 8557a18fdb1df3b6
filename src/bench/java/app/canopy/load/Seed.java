package app.canopy.load;

import static app.canopy.schema.Tables.ACCOUNT;

import app.canopy.account.ActiveAccount;
import app.canopy.account.Role;
import app.canopy.list.Membership;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.testing.Backend;
import app.canopy.transfer.Imports;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jooq.DSLContext;

/**
 * The data of a run, written through the services before the server starts.
 *
 * @param small a list of 100 tasks that the whole team shares
 * @param large the same with 100,000
 * @param shared another like {@code small}, for edits that would make that one unlike {@code large}
 * @param own a list of 100 that only {@link #LONER} has
 * @param households a list of 100 for each two users of the crowd
 */
record Seed(String small, String large, String shared, String own, List<String> households) {
    static final String LONER = "loner";
    static final int TEAM = 51;

    /** In the notes of the last task of each list, and nowhere else. */
    static final String RARE_WORD = "zeppelin";

    private static final List<String> VERBS =
            List.of("Buy", "Call about", "Fix", "Clean", "Order", "Return", "Plan", "Check");
    private static final List<String> THINGS = List.of(
            "the bicycle",
            "oat milk",
            "the garden gate",
            "train tickets",
            "the tax return",
            "winter tyres",
            "the birthday present",
            "printer paper",
            "the boiler",
            "library books",
            "the quarterly report");

    static String member(int index) {
        return "member" + index;
    }

    static String resident(int index) {
        return "resident" + index;
    }

    static Seed plant(Server canopy, Server baseline, int large, int crowd) throws Exception {
        Load.say("Writing the data");
        try (var backend = new Backend(DataSources.sqliteIn(canopy.folder.resolve("data")), Clock.systemUTC())) {
            var names = new ArrayList<>(List.of(LONER));
            IntStream.range(0, TEAM).forEach(index -> names.add(member(index)));
            IntStream.range(0, crowd).forEach(index -> names.add(resident(index)));
            names.forEach(name -> backend.services.users().invite(backend.admin, name, Role.USER));
            // Everyone gets the admin's password, which saves working out a thousand hashes.
            DSLContext sql = backend.get(Database.class).sql();
            String hash = sql.fetchSingle(ACCOUNT, ACCOUNT.ID.eq(backend.admin)).getPasswordHash();
            sql.update(ACCOUNT).set(ACCOUNT.PASSWORD_HASH, hash).execute();
            addAccounts(baseline, names, hash);

            List<String> team = names.subList(1, 1 + TEAM);
            return new Seed(
                    list(backend, "Small", 100, team),
                    list(backend, "Large", large, team),
                    list(backend, "Shared", 100, team),
                    list(backend, "Own", 100, List.of(LONER)),
                    IntStream.range(0, crowd / 2)
                            .mapToObj(pair ->
                                    list(backend, "Home", 100, List.of(resident(2 * pair), resident(2 * pair + 1))))
                            .toList());
        }
    }

    private static void addAccounts(Server baseline, List<String> names, String hash) throws Exception {
        baseline.start();
        baseline.close();
        try (Connection database = baseline.database("baseline.db");
                PreparedStatement insert = database.prepareStatement("insert into account values (?, ?, 0)")) {
            database.setAutoCommit(false);
            for (String name : names) {
                insert.setString(1, name);
                insert.setString(2, hash);
                insert.execute();
            }
            database.commit();
        }
    }

    /** Gives the list's path. */
    private static String list(Backend backend, String name, int size, List<String> members) {
        UUID owner = ActiveAccount.invitedOrActive(backend.get(Database.class).sql(), members.getFirst())
                .orElseThrow();
        backend.get(Imports.class).importFile(owner, ImportFile.of(name + ".csv", tasks(size)), Answers.NONE);
        UUID list = backend.services.lists().lists(owner).getLast().list().id();
        members.stream()
                .skip(1)
                .forEach(member -> backend.services.sharing().share(owner, list, member, Membership.EDITOR));
        return "lists/" + list;
    }

    /** A shorter list is the start of a longer one, so both open with the same rows. */
    private static byte[] tasks(int size) {
        var random = new Random(1);
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        var csv = new StringBuilder("Title,Notes,Due date,Status,Priority,Tags\n");
        for (int row = 0; row < size; row++) {
            String notes = row % 5 == 0 ? "Ask for the receipt, and compare it with last year's before Friday." : "";
            csv.append(String.join(
                            ",",
                            VERBS.get(random.nextInt(VERBS.size())) + " " + THINGS.get(random.nextInt(THINGS.size()))
                                    + " " + row,
                            '"' + (row == size - 1 ? RARE_WORD : notes) + '"',
                            row % 3 == 0
                                    ? today.plusDays(random.nextInt(-7, 60)).toString()
                                    : "",
                            row % 4 == 3 ? "done" : "open",
                            row % 7 == 0 ? "high" : "",
                            row % 10 == 1 ? "errands" : ""))
                    .append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
