package app.canopy.testing;

import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A real connection pool that lists the statements it is given, and can play a database that is down. */
public final class WatchedPool extends HikariDataSource {
    private final List<String> statements = Collections.synchronizedList(new ArrayList<>());
    private volatile boolean recording;
    private volatile boolean down;

    WatchedPool(HikariDataSource settings) {
        settings.copyStateTo(this);
        setMinimumIdle(1);
    }

    public List<String> statementsOf(Runnable work) {
        statements.clear();
        recording = true;
        try {
            work.run();
        } finally {
            recording = false;
        }
        return List.copyOf(statements);
    }

    public void setDown(boolean isDown) {
        down = isDown;
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (down) {
            throw new SQLTransientConnectionException("The database is down");
        }
        Connection real = super.getConnection();
        return (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    if (recording && method.getName().equals("prepareStatement")) {
                        statements.add((String) arguments[0]);
                    }
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
