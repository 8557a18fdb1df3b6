package app.canopy.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A test class that runs once on SQLite and once on PostgreSQL, each test with an empty database. */
@ParameterizedClass(name = "on {0}")
@EnumSource(Engine.class)
public abstract class OnBothDatabases {
    @Parameter
    protected Engine engine;

    protected final TestClock clock = new TestClock();
    protected Backend backend;
    protected Services services;

    /** The admin. */
    protected UUID ada;

    @BeforeEach
    final void openDatabase(@TempDir Path folder) {
        backend = new Backend(engine.migrated(folder), clock);
        services = backend.services;
        ada = backend.admin;
    }

    @AfterEach
    final void closeDatabase() {
        backend.close();
        engine.discard(backend.pool);
    }

    /** Also proves that the reason can be told in every language. */
    public static void assertRefused(String key, Runnable call) {
        assertThatThrownBy(call::run).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.reason().key()).isEqualTo(key);
            for (Language language : Language.values()) {
                assertThat(new Texts(language).get(refusal.reason())).doesNotContain("{0");
            }
        });
    }

    /** Starts the calls at the same moment, and returns how many were not refused. */
    public static long together(Runnable... calls) {
        var start = new CyclicBarrier(calls.length);
        try (var threads = Executors.newFixedThreadPool(calls.length)) {
            List<CompletableFuture<Boolean>> outcomes = Stream.of(calls)
                    .map(call -> CompletableFuture.supplyAsync(
                            () -> {
                                try {
                                    start.await();
                                    call.run();
                                    return true;
                                } catch (Refusal refused) {
                                    return false;
                                } catch (InterruptedException | BrokenBarrierException e) {
                                    throw new IllegalStateException(e);
                                }
                            },
                            threads))
                    .toList();
            return outcomes.stream().filter(CompletableFuture::join).count();
        }
    }
}
