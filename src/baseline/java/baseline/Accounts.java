package baseline;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Service;

@Service
class Accounts implements UserDetailsService {
    private static final Table<?> ACCOUNT = DSL.table("account");
    private static final Field<String> USERNAME = DSL.field("username", String.class);
    private static final Field<String> PASSWORD_HASH = DSL.field("password_hash", String.class);
    private static final Field<Long> CLICKS = DSL.field("clicks", Long.class);

    private final DSLContext sql;

    /** Writers queue as in Canopy. SQLite's own polling would make this app an easier one to beat. */
    private final Lock writer = new ReentrantLock(true);

    Accounts(DataSource pool) {
        Flyway.configure().dataSource(pool).load().migrate();
        sql = DSL.using(pool, SQLDialect.SQLITE, new Settings().withExecuteLogging(false));
    }

    @Override
    public UserDetails loadUserByUsername(String name) {
        return sql.select(PASSWORD_HASH)
                .from(ACCOUNT)
                .where(USERNAME.eq(name))
                .fetchOptional(
                        row -> User.withUsername(name).password(row.value1()).build())
                .orElseThrow(() -> new UsernameNotFoundException(name));
    }

    void countClick(String name) {
        writer.lock();
        try {
            sql.update(ACCOUNT)
                    .set(CLICKS, CLICKS.plus(1))
                    .where(USERNAME.eq(name))
                    .execute();
        } finally {
            writer.unlock();
        }
    }
}
