package app.canopy.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

class SqliteDriverTest {

    private HikariDataSource pool;
    private DSLContext sql;

    @BeforeEach
    void open(@TempDir Path folder) {
        pool = DataSources.sqliteIn(folder);
        sql = DSL.using(pool, SQLDialect.SQLITE);
        sql.execute("create table thing (number integer primary key)");
        sql.execute("insert into thing values (1), (2)");
    }

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    void aHalfReadQueryIsKeptWithoutItsSnapshot() throws SQLException {
        String query = "select number from thing order by number desc";
        try (Connection connection = pool.getConnection()) {
            PreparedStatement first;
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                first = statement.unwrap(JDBC4PreparedStatement.class);
                assertThat(firstOf(statement)).isEqualTo(2);
            }
            sql.execute("insert into thing values (3)");
            try (PreparedStatement again = connection.prepareStatement(query);
                    PreparedStatement meanwhile = connection.prepareStatement(query)) {
                assertThat(again.unwrap(JDBC4PreparedStatement.class)).isSameAs(first);
                assertThat(meanwhile.unwrap(JDBC4PreparedStatement.class)).isNotSameAs(first);
                assertThat(firstOf(again)).isEqualTo(3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert into thing values (3)",
                "insert into thing values (3), (4) returning number",
                "update thing set number = number + 10",
                "update thing set number = number + 10 returning number",
                "delete from thing",
                "select number from thing"
            })
    void aKeptStatementLeavesNothingRunningThatWouldStopABackup(String kept) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            try (PreparedStatement statement = connection.prepareStatement(kept)) {
                statement.execute();
            }
            assertThatCode(() -> DSL.using(connection).execute("vacuum")).doesNotThrowAnyException();
        }
    }

    @Test
    void aStatementWorksAgainAfterItFailed() {
        String insert = "insert into thing values (abs(?))";
        assertThatThrownBy(() -> sql.execute(insert, 1)).hasMessageContaining("UNIQUE");
        assertThatThrownBy(() -> sql.execute(insert, Long.MIN_VALUE)).hasMessageContaining("overflow");
        assertThat(sql.execute(insert, 3)).isEqualTo(1);
    }

    @Test
    void aBatchThatWasNeverRunIsForgotten() throws SQLException {
        try (Connection connection = pool.getConnection()) {
            try (PreparedStatement dropped = connection.prepareStatement("insert into thing values (?)")) {
                dropped.setInt(1, 3);
                dropped.addBatch();
            }
            try (PreparedStatement next = connection.prepareStatement("insert into thing values (?)")) {
                next.setInt(1, 4);
                next.addBatch();
                next.executeBatch();
            }
        }
        assertThat(sql.fetch("select number from thing").getValues(0, Integer.class))
                .containsExactly(1, 2, 4);
    }

    private static int firstOf(PreparedStatement query) throws SQLException {
        ResultSet rows = query.executeQuery();
        assertThat(rows.next()).isTrue();
        return rows.getInt(1);
    }
}
