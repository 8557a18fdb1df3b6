package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import org.jooq.Condition;
import org.jooq.SQLDialect;
import org.jooq.impl.CustomCondition;
import org.jooq.impl.DSL;

/**
 * A Bloom filter of the three-letter runs within a folded text's words. A text can hold a word only if it has all of
 * the word's bits. They are stored, so a change here needs a migration.
 */
public record SearchBits(long first, long second) {

    public static SearchBits of(String folded) {
        long first = 0;
        long second = 0;
        long run = 0;
        int length = 0;
        for (int index = 0; index < folded.length(); index++) {
            char letter = folded.charAt(index);
            run = ((run << 16) | letter) & 0xFFFF_FFFF_FFFFL;
            length = letter <= ' ' ? 0 : length + 1;
            if (length >= 3) {
                int bit = (int) ((run * 0x9E37_79B9_7F4A_7C15L) >>> 57);
                first |= bit < 64 ? 1L << bit : 0;
                second |= bit < 64 ? 0 : 1L << (bit - 64);
            }
        }
        return new SearchBits(first, second);
    }

    /** Only for SQLite. PostgreSQL fetches each row before it tests it, and would take every word for a rare one. */
    public Condition allInTask() {
        Condition all = TASK.SEARCH_BITS_1
                .bitAnd(first)
                .eq(first)
                .and(TASK.SEARCH_BITS_2.bitAnd(second).eq(second));
        return CustomCondition.of(
                query -> query.visit(query.family() == SQLDialect.SQLITE ? all : DSL.trueCondition()));
    }
}
