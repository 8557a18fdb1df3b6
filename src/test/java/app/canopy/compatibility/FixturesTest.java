package app.canopy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.flag.Flag;
import app.canopy.testing.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fixture proves nothing about records that it does not have. */
class FixturesTest {

    @TempDir
    Path folder;

    @Test
    void eachFixtureHasAValueInEveryColumnOfEveryTableOfItsSchema() throws IOException, SQLException {
        var dumps = new ArrayList<>(List.of(Fixtures.today()));
        dumps.addAll(Fixtures.released());

        for (Dump dump : dumps) {
            assertThat(valuesByColumn(dump))
                    .containsKey("task.title")
                    .allSatisfy((column, values) -> assertThat(values)
                            .as("%s in %s; see SampleData", column, dump)
                            .isNotEmpty());
        }
        assertThat(Fixtures.released()).isNotEmpty();
    }

    @Test
    void todaysSampleHasEveryStoredConstant() throws IOException, SQLException {
        Map<String, List<String>> stored = valuesByColumn(Fixtures.today());

        assertThat(StoredEnums.BY_COLUMN).allSatisfy((column, names) -> {
            if (column.equals("feature_flag.audience")) {
                // A flag has one row, so there is room for no more audiences than there are flags.
                assertThat(stored.get(column)).hasSize(Math.min(names.size(), Flag.values().length));
            } else {
                assertThat(stored.get(column)).as(column).containsExactlyInAnyOrderElementsOf(names);
            }
        });
    }

    private Map<String, List<String>> valuesByColumn(Dump dump) throws SQLException {
        var values = new TreeMap<String, List<String>>();
        try (var pool = Engine.SQLITE.create(folder.resolve(dump.name()))) {
            dump.loadInto(pool);
            DSLContext sql = DSL.using(pool, SQLDialect.SQLITE);
            for (var column : sql.fetch(
                    "select t.name, c.name from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table' and t.name <> ?",
                    Dump.HISTORY)) {
                String name = column.get(0) + "." + column.get(1);
                values.put(
                        name,
                        sql.fetch("select distinct cast(%s as text) from %s where %s is not null"
                                        .formatted(name, column.get(0), name))
                                .getValues(0, String.class));
            }
        }
        return values;
    }
}
